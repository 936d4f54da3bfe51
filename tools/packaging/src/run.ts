import { execFileSync } from "node:child_process";

/** What `npm run` adds to the environment to say which project it is in. A user's shell has none of it. */
const NPM_PROJECT = /^npm_(package|lifecycle|config_(local_prefix|user_agent))/;

/** Runs a command in `cwd` and returns its output. Throws, with its error output, if it fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NPM_PROJECT.test(name)));
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", timeout: 1_200_000 });
}
