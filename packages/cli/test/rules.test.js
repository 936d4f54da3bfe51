import { describe, expect, test } from "vitest";
import { biconnect, file, json } from "./harness.js";

const SQUARE = file("source,target,cost,duct\nh,a,1,east\na,b,1,\nb,c,1,\nc,h,1,east\nh,b,3,\n", "links.csv");
const solve = (...flags) => json("solve", SQUARE, "--cost", "cost", "--hub", "h", ...flags);
const words = (text) => text.split(" ");

test.each([
  ["-k 3", 4],
  ["-k 3 --length unit --max-ring 3", 7],
  ["-k 2 --length unit --max-ring 3", 5],
  ["-k 2 --max-spur 1", 2],
  ["-k 3 --max-spur any", 3],
  ["-k 3 --risk duct", 7],
  ["-k 2 --hub c --dual-homing", 3],
  ["-k 1 --hub b", 2],
  ["-k 2 --forbid 0", 5],
  ["-k 3 --length unit --ring-capacity 2 --cable 1", 12],
])("a square with one diagonal under %s costs %d, and its answer verifies unaided", async (flags, cost) => {
  const answer = await solve(...words(flags));
  expect(answer).toMatchObject({ status: "optimal", cost });
  expect(await json("verify", SQUARE, file(answer))).toMatchObject({ valid: true, cost });
  expect(await json("report", SQUARE, file(answer))).toEqual({ ...answer, project: expect.anything() });
});

test("one hub alone gives the answer of --root", async () => {
  const timeless = ({ seconds: _seconds, history: _history, project: _project, ...rest }) => rest;
  expect(timeless(await solve("-k", 3))).toEqual(
    timeless(await json("solve", SQUARE, ...words("--cost cost --root h -k 3"))),
  );
});

test("an answer lists its rules, its sites and the role of each link", async () => {
  const net = file("source,target,cost\nh,a,2\na,b,2\nb,h,2\nb,s,4\n", "links.csv");
  const answer = await json("solve", net, ...words("--hub h --max-spur needed --max-ring 6"));
  expect(answer).toMatchObject({ root: "h", hubs: ["h"], rules: { maxRing: 6, maxSpur: "needed" } });
  expect(answer.sites).toMatchObject([
    { id: "a", protected: true, ringLength: 6, spurLength: 0 },
    { id: "b", protected: true, ringLength: 6, spurLength: 0 },
    { id: "s", protected: false, ringLength: null, spurLength: 4 },
  ]);
  expect(answer.edges.map(({ role }) => role)).toEqual(["ring", "ring", "ring", "spur"]);
  const { stdout } = await biconnect("routes", net, file(answer), "s");
  expect(stdout).toMatch(/one unprotected route as far as b.*length 6\n {2}s – b – h\n.*length 8\n {2}s – b – a – h/s);
});

describe("verify", () => {
  const RING = file(["0", "1", "2", "3"]);
  test.each([
    ["--max-ring 3", 'The site "a" is not served. It needs a ring of length 4, which is over the ring limit'],
    ["--risk duct", 'The site "b" is not served. It is cut off if the risk group "east" fails'],
    ["--risk duct --max-spur 1 --require b", 'required node "b" is not served.*"east".* a spur of length 2'],
  ])("names the site and the rule that fail under %s", async (flags, fault) => {
    const verdict = await json("verify", SQUARE, RING, ...words(`--cost cost --hub h -k 3 ${flags}`));
    expect(verdict).toMatchObject({ exit: 1, faults: expect.arrayContaining([expect.stringMatching(fault)]) });
  });

  test("refuses an answer that calls a site on a spur protected", async () => {
    const answer = await solve(...words("-k 2 --max-spur 1"));
    answer.sites[0].protected = true;
    const { faults } = await json("verify", SQUARE, file(answer));
    expect(faults).toEqual(['The answer lists the site "a" as protected, and it is not.']);
  });

  test("holds an answer to a stricter rule than its own", async () => {
    const answer = await solve(...words("-k 3 --max-ring 4"));
    expect(await json("verify", SQUARE, file(answer), "--max-ring", 3.9)).toMatchObject({ valid: false });
  });
});

describe("an infeasible question", () => {
  test("names the sites, the rule and the least ring limit", async () => {
    const answer = await solve("--max-ring", 3);
    expect(answer).toMatchObject({ exit: 3, obstacles: [{ cause: "max-ring", least: 4, sites: ["a", "b", "c"] }] });
    expect(answer.notes).toContain("The least --max-ring that would do is 4.");
  });

  test("names the duct that all routes share", async () => {
    const { obstacles } = await solve(...words("--risk duct --forbid 4"));
    expect(obstacles).toEqual([{ cause: "risk", groups: ["east"], sites: ["a", "b", "c"] }]);
  });

  test("names the one hub that a site can reach", async () => {
    const net = file("h g 1\nh a 1\na b 1\nb h 1\n");
    const { obstacles } = await json("solve", net, ...words("--hub h,g --dual-homing"));
    expect(obstacles).toEqual([{ cause: "dual-homing", node: "h", sites: ["a", "b"] }]);
  });
});

test("a frontier sweeps the ring limit from the least that will do", async () => {
  const flags = words("--cost cost --hub h --length unit --sweep max-ring");
  const { points, sweep } = await json("frontier", SQUARE, ...flags);
  expect([sweep, ...points.map(({ rules, cost }) => [rules.maxRing, cost])]).toEqual(["maxRing", [3, 7], [4, 4]]);
  expect((await biconnect("frontier", SQUARE, ...flags, "--csv")).stdout).toMatch(/^max_ring,k,cost.*\n3,3,7,/);
});

test.each([
  ["--hub h --max-ring -1", /--max-ring.*at least 0/],
  ["--hub h --max-spur -1", /--max-spur.*at least 0/],
  ["--hub h --max-ring 5km", /"5km" has a unit/],
  ["--hub h --max-spur reach", /No node has the attribute "reach"/],
  ["--hub h --risk dukt", /No edge has the attribute "dukt".*"duct"/],
  ["--hub h --max-ring 4 --length metres", /No edge has the attribute "metres"/],
  ["--hub h --max-ring 4 --length duct", /Edge "0" \(h – a\) has the length "east"/],
  ["--hub h --dual-homing", /needs two hubs or more, and only one is given/],
  ["--hub z", /The hub "z"/],
  ["--max-ring 4", /A ring limit needs a hub/],
  ["--risk duct", /A risk group needs a hub/],
  ["--forbid 9", /no link has the key "9"/],
  ["--hub h --max-ring 4 --algorithm paper", /"paper" does not support a ring limit.*--max-ring/],
  ["--hub h,c --max-spur 1 --algorithm approx", /"approx" does not support several hubs.* or spurs/],
])("%s is refused", async (flags, message) => {
  const { status, stderr } = await biconnect("solve", SQUARE, "--cost", "cost", ...words(flags));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
