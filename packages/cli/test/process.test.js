import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, cpSync, existsSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { BIN, file, folder, network } from "./harness.js";

const RING_SIZE = 3000;
const RING = file(
  `source,target,cost\n${Array.from({ length: RING_SIZE }, (_, i) => `n${i},n${(i + 1) % RING_SIZE},1\n`).join("")}`,
);
const K4 = network("ab1 ac1 ad1 bc1 bd1 cd9");

const start = (args, stdio = "pipe", bin = BIN) => spawn(process.execPath, [bin, ...args], { stdio });

async function finish(child) {
  const read = (stream) => (stream && !stream.destroyed ? text(stream) : "");
  const [stdout, stderr, [status]] = await Promise.all([read(child.stdout), read(child.stderr), once(child, "exit")]);
  return { stdout, stderr, status };
}

test("an answer larger than a pipe holds arrives whole", async () => {
  const { stdout, status } = await finish(start(["solve", RING, "--json", "--threads", "1"]));
  expect(stdout.length).toBeGreaterThan(2 ** 18);
  expect([status, JSON.parse(stdout).edges.length]).toEqual([0, RING_SIZE]);
});

test("a reader that goes away is no error, and the files are still written", async () => {
  const out = folder();
  const child = start(["solve", RING, "--json", "--quiet", "--threads", "1", "-o", out.path("a.json")]);
  child.stdout.destroy();
  expect(await finish(child)).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(JSON.parse(out.read("a.json")).cost).toBe(RING_SIZE);
});

test.skipIf(!existsSync("/dev/full"))("a result that cannot be printed is an error", async () => {
  const full = openSync("/dev/full", "w");
  const result = await finish(start(["inspect", K4], ["ignore", full, "pipe"]));
  closeSync(full);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/Cannot write to standard output/) });
});

test("a file that is redirected into standard input is never overwritten", async () => {
  const input = openSync(K4, "r");
  const result = await finish(start(["solve", "-", "-o", K4], [input, "pipe", "pipe"]));
  closeSync(input);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/it is an input/) });
});

test("Ctrl-C gives the best answer so far, whatever a module logs or leaves running", async () => {
  const module = file(
    `export default {
      name: "chatty",
      async solve({ graph }, run) {
        setInterval(() => {}, 1000);
        run.offer([...graph.cost.keys()]);
        console.log("ready");
        while (!run.stopped) await run.pause();
      },
    };`,
    "chatty.mjs",
  );
  const child = start(["solve", K4, "--json", "--algorithm", module, "--time-limit", "1000"]);
  child.stderr.once("data", () => child.kill("SIGINT"));
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  const answer = JSON.parse(stdout);
  expect([status, answer.weight, answer.notes.at(-1)]).toEqual([0, 4, "The run was interrupted."]);
});

test("the command starts from its saved bytecode, and without it where Node rejects that", async () => {
  // The flag changes how V8 compiles, so the bytecode does not fit it, as it does not fit another version of Node.
  const spy = file(
    `const vm = require("node:vm");
    vm.Script = class extends vm.Script {
      runInThisContext() { console.error(this.cachedDataRejected); return super.runInThisContext(); }
    };`,
    "spy.cjs",
  );
  const solve = async (...flags) => {
    const { stdout, stderr } = await finish(spawn(process.execPath, [...flags, "-r", spy, BIN, "solve", K4, "--json"]));
    return { cost: JSON.parse(stdout).cost, rejected: [...new Set(stderr.trim().split("\n"))] };
  };
  expect(await solve()).toEqual({ cost: 4, rejected: ["false"] });
  expect(await solve("--no-opt")).toEqual({ cost: 4, rejected: ["true"] });
});

test("a checkout that is not built says how to build it", async () => {
  const bare = folder({ "package.json": '{ "type": "module" }' });
  cpSync(dirname(BIN), bare.path("bin"), { recursive: true });
  const result = await finish(start(["--help"], "pipe", bare.path("bin/biconnect.js")));
  expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^[^\n]*"npm run build"\.\n$/) });
});
