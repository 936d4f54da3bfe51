import { truncateSync } from "node:fs";
import { MAX_FILE_BYTES, NETWORK_FORMATS } from "@biconnect/formats";
import { expect, test } from "vitest";
import { BOW_TIE, biconnect, file, folder, network } from "./harness.js";

const NET = network(BOW_TIE, { a: "Aachen" });
const module = (text) => ["--algorithm", file(text, "mine.mjs")];

async function refusal(...args) {
  const { status, stdout, stderr } = await biconnect(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr;
}

test.each([
  [["-k", 3, "--budget", 5], /-k.*cannot be used with.*--budget/],
  [["-k", 3, "--prizes"], /-k.*cannot be used with.*--prizes/],
  [["--budget", 3, "--prizes"], /--budget.*cannot be used with.*--prizes/],
  [["--directed", "--undirected"], /--directed.*cannot be used with.*--undirected/],
  [["-k", "three"], /-k.*'three'.*Expected a number/],
  [["-k", ""], /-k.*Expected a number/],
  [["-k", "0x3"], /-k.*Expected a number/],
  [["-k", -1], /-k.*'-1'/],
  [["-k", 0], /^error: -k must be .* above 0/],
  [["--budget", "1e999"], /--budget.*'1e999'/],
  [["--time-limit", "5s"], /--time-limit.*'5s'/],
  [["--gap", 5], /--gap.*0\.05 for 5%/],
  [["--seed", 1.5], /--seed.*whole number/],
  [["--threads", 0], /--threads.*at least 1/],
  [["--threads", 1e6], /^error: --threads must be/],
  [["--connectivity", "node"], /--connectivity.*vertex, edge/],
  [["--format", "pdf"], /format.*"pdf"/],
  [["--rooot", "a"], /Did you mean --root\?/],
  [["extra"], /too many arguments/],
  [["--root", "Achen"], /The root "Achen".*Did you mean "Aachen"\?/],
  [["--terminals", "a,z"], /The terminal "z"/],
  [["--require", "@absent.txt"], /Cannot read absent.txt: there is no such file/],
  [["--cost", "price"], /"price"/],
  [["--weight", "people"], /"people"/],
  [["--existing", "built"], /"built"/],
  [["--start", file({ edges: ["0"] })], /start from.*\(Aachen – b\) is a bridge/],
  [["--algorithm", "fast"], /--algorithm must be auto, approx, paper, search, exact, or the path/],
  [["--algorithm", "./absent.js"], /Cannot load .\/absent.js: there is no such file/],
  [module("export const solve = () => {};"), /Cannot load .*mine.mjs: its default export must be/],
  [module('throw new Error("no licence");'), /Cannot load .*mine.mjs: Error: no licence/],
  [module('export default { name: "x", solve() {}, refuses: () => "x needs a root." };'), /x needs a root/],
])("solve refuses flags with $1", async (flags, message) => {
  expect(await refusal("solve", NET, ...flags)).toMatch(message);
});

test.each([
  [[], /^Usage: biconnect/],
  [["slove"], /Did you mean solve\?/],
  [["solve"], /missing required argument 'file'/],
  [["solve", "absent.csv"], /Cannot read absent.csv: there is no such file/],
  [["solve", folder().root], /it is a folder/],
  [["solve", "-"], /nothing is piped into it/],
  [["verify", "-", "-", { input: "[]" }], /standard input twice/],
  [["solve", "-", { input: "source,target,cost\na,b,1\nb,c,-2\n" }], /standard input, line 3: .*-2/],
  [["frontier", NET, "-k", 3], /k is what is swept/],
  [["frontier", NET, "--from", 3, "--to", 2], /--from 3 is above --to 2/],
  [["frontier", NET, "--csv", "--json"], /--csv.*cannot be used with.*--json/],
  [["paths", NET, "a", "Aachen"], /The source "Aachen"/],
  [["cycle", NET, "--time-limit", 1], /--time-limit is for --method lp/],
  [["verify", NET, file("{ not json", "plan.json")], /plan.json, line 1/],
])("a command line is refused with $1", async (args, message) => {
  expect(await refusal(...args)).toMatch(message);
});

test("a file above the size limit is refused", async () => {
  const huge = file("");
  truncateSync(huge, MAX_FILE_BYTES + 1);
  expect(await refusal("inspect", huge)).toMatch(/larger than the limit of 256 MiB/);
});

test("a failure that is not the user's gets status 1 and no stack trace", async () => {
  const out = () => {
    throw new TypeError("broken");
  };
  const { status, stderr } = await biconnect("inspect", NET, { out });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: TypeError: broken\nThis is a bug\.[^\n]*\n$/)]);
});

test("help and the version go to standard output, and help names every format", async () => {
  expect(await biconnect("--version")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  const { status, stdout, stderr } = await biconnect("help", "solve");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout.replace(/\s+/g, " ")).toContain(NETWORK_FORMATS.join(", "));
});
