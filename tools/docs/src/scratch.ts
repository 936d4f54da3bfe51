import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { ROOT } from "./documents.js";

/** A temporary folder that looks like the top of the repository, so that examples can write files. */
export class Scratch {
  readonly folder = mkdtempSync(join(tmpdir(), "biconnect-docs-"));

  constructor() {
    const link = (from: string, to = from): void => symlinkSync(join(ROOT, from), join(this.folder, to));
    const filter = (path: string): boolean => !path.endsWith("node_modules");
    cpSync(join(ROOT, "examples"), join(this.folder, "examples"), { recursive: true, filter });
    writeFileSync(join(this.folder, "package.json"), '{ "type": "module" }');
    mkdirSync(join(this.folder, "node_modules/.bin"), { recursive: true });
    for (const name of readdirSync(join(ROOT, "node_modules"))) {
      if (!name.startsWith(".") && name !== "@biconnect") link(`node_modules/${name}`);
    }
    link("packages", "node_modules/@biconnect");
    link("packages");
    link("tools");
    const command = `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, "packages/cli/bin/biconnect.js")}" "$@"\n`;
    writeFileSync(join(this.folder, "node_modules/.bin/biconnect"), command, { mode: 0o755 });
  }

  /** Runs a bash script there. The output has both streams, as a terminal shows them. */
  async run(script: string): Promise<{ status: number | null; output: string }> {
    const PATH = [join(this.folder, "node_modules/.bin"), process.env.PATH].join(delimiter);
    const child = spawn("bash", ["-c", `exec 2>&1\n${script}`], {
      cwd: this.folder,
      env: { ...process.env, PATH, FORCE_COLOR: undefined, NO_COLOR: "1" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const [chunks, [status]] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
    return { status, output: Buffer.concat(chunks).toString() };
  }

  /** Deletes the folder, and not what it links to. */
  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
