// The root's `prepare` script. npm runs it in the clone that it makes of a git URL, where nothing is built yet, so it
// is plain JavaScript. pnpm runs it too, at every setup of the workspace, and then there is nothing to do.
import { execSync } from "node:child_process";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  // `npm install -g` hands its own settings down, and the workspace must not be installed globally.
  const env = { ...process.env, npm_config_global: "false", npm_config_location: "project" };
  execSync("npm run setup && npm run build && node tools/packaging/dist/stage.js", { env, stdio: ["ignore", 2, 2] });
}
