import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { graphFrom } from "@biconnect/testing";
import { afterAll } from "vitest";
import { run } from "../src/index.js";

/** The path of a file in the repository. */
export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const BIN = inRepository("packages/cli/bin/biconnect.js");
export const EUROPE = inRepository("examples/europe-links.csv");
export const BOW_TIE = "ab1 bc1 ca1 cd1 de1 ec1";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "biconnect-cli-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds `files`, and the means to look into it. */
export function folder(files = {}) {
  const root = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  return {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), "utf8"),
    list: () => readdirSync(root).sort(),
  };
}

/** The path of a new file with this content, or with this value as JSON. */
export function file(content, name = "input") {
  const isText = typeof content === "string" || content instanceof Uint8Array;
  return folder({ [name]: isText ? content : JSON.stringify(content) }).path(name);
}

/** The path of a new network file, from a graph or the notation "ab1 bc1". `labels` names its nodes. */
export function network(source, labels = {}) {
  const graph = typeof source === "string" ? graphFrom(source) : source;
  for (const [node, label] of Object.entries(labels)) graph.setNodeAttribute(node, "label", label);
  return file(graph.export(), "network.json");
}

/** Runs a command line in this process. A last argument that is an object adds to the host; `input` is piped in. */
export async function biconnect(...args) {
  const { input, ...host } = typeof args.at(-1) === "object" ? args.pop() : {};
  const result = { stdout: "", stderr: "" };
  const status = await run(args.map(String), {
    out(text) {
      result.stdout += text;
    },
    err(text) {
      result.stderr += text;
    },
    stdin: () => (input === undefined ? undefined : Readable.from([Buffer.from(input)])),
    ...host,
  });
  return { ...result, status };
}

/** The same with `--json`. The printed object is returned, with the exit status as `exit`. */
export async function json(command, ...args) {
  const { status, stdout, stderr } = await biconnect(command, "--json", ...args);
  if (stdout === "") throw new Error(`Exit status ${status}, and no result. ${stderr}`);
  return { ...JSON.parse(stdout), exit: status };
}
