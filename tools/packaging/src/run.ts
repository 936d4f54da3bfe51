import { execFileSync } from "node:child_process";

/** The environment of a user's shell: without what `npm run` adds to say which project it is in. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|user_agent))/.test(name),
  ),
);

/** Runs a command in `cwd` and returns its output. Throws, with its error output, if it fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", timeout: 1_200_000 });
}
