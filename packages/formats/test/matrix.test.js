import { describe, expect, test } from "vitest";
import { readEdges, readNotes, refusal } from "./support.js";

const named = (a, b, c, d) => [
  `${a}-${b}:3`,
  `${a}-${c}:20`,
  `${a}-${d}:6`,
  `${b}-${c}:4`,
  `${b}-${d}:21`,
  `${c}-${d}:5`,
];
const LETTERS = named("A", "B", "C", "D");
const FULL = "0,3,20,6\n3,0,4,21\n20,4,0,5\n6,21,5,0";
const withNames = (text, names = "ABCD") =>
  text
    .split("\n")
    .map((row, i) => `${names[i]},${row}`)
    .join("\n");

describe("a distance matrix", () => {
  test.each([
    ["with an empty corner", `,A,B,C,D\n${withNames(FULL)}`],
    [
      "with a word in its corner, a title and a remark",
      `Distances\nFrom/To,A,B,C,D\n${withNames(FULL)}\nMeasured in May`,
    ],
    ["as R writes it", `"A" "B" "C" "D"\n${withNames(FULL).replaceAll(",", " ")}`],
    ["with a margin", `,,A,B,C,D\n${withNames(FULL).replace(/^/gm, ",")}`],
    ["with names above alone", `A,B,C,D\n${FULL}`],
    ["with names beside alone", withNames(FULL)],
    ["as PHYLIP has it", `4\n${withNames(FULL).replaceAll(",", " ")}`],
    ["with its columns in another order", ",D,C,B,A\nA,6,20,3,0\nB,21,4,0,3\nC,5,0,4,20\nD,0,5,21,6"],
    ["as an upper triangle", ",A,B,C,D\nA,-,3,20,6\nB,,-,4,21\nC,,,-,5\nD,,,,"],
    ["as a triangle filled up with zeros", ",A,B,C,D\nA,0,3,20,6\nB,0,0,4,21\nC,0,0,0,5\nD,0,0,0,0"],
    [
      "with totals",
      ",A,B,C,D,Total\nA,0,3,20,6,29\nB,3,0,4,21,28\nC,20,4,0,5,29\nD,6,21,5,0,32\nTotal,29,28,29,32,118",
    ],
    ["as a road atlas has it", ",A,B,C\nB,3\nC,20,4\nD,6,21,5"],
    ["with decimal commas and a large diagonal", ";A;B;C;D\nA;999;3,0;20;6\nB;3;999;4;21\nC;20;4;999;5\nD;6;21;5;999"],
  ])("%s gives a link for each pair", async (_, text) => {
    expect(await readEdges(text)).toEqual(LETTERS);
  });

  test.each([
    ["with commas", FULL],
    ["as NumPy writes it", FULL.replace(/\d+/g, (digits) => Number(digits).toExponential(3)).replaceAll(",", " ")],
    ["in JSON", `[[${FULL.replaceAll("\n", "],[")}]]`],
    ["with an empty diagonal", ",3,20,6\n3,,4,21\n20,4,,5\n6,21,5,"],
    ["as a lower triangle", "0\n3 0\n20 4 0\n6 21 5 0"],
    ["as an upper triangle between blanks", "0 3 20 6\n0 4 21\n0 5\n0"],
    ["with numbers as names", `,1,2,3,4\n${withNames(FULL, "1234")}`],
  ])("%s numbers its nodes from 1", async (_, text) => {
    expect(await readEdges(text)).toEqual(named(1, 2, 3, 4));
  });

  test.each([`,0,1,2,3\n${withNames(FULL, "0123")}`, `0,1,2,3\n${FULL}`])(
    "from pandas keeps its numbers: %j",
    async (text) => {
      expect(await readEdges(text)).toEqual(named(0, 1, 2, 3));
    },
  );

  test.each(["0", "", "inf", "NaN"])("has no link where it has %j, and says so", async (gap) => {
    const text = `,A,B,C,D\n${withNames(FULL.replace(/2\d/g, gap))}`;
    expect(await readEdges(text)).toEqual(["A-B:3", "A-D:6", "B-C:4", "C-D:5"]);
    expect(await readNotes(text)).toMatch(/no link for 2 pairs/);
  });

  test("links two sites at one place for nothing", async () => {
    expect(await readEdges("0,0,3,4\n0,0,3,4\n3,3,0,5\n4,4,5,0")).toContain("1-2:0");
  });

  test("that is not symmetric gives the cheaper direction", async () => {
    const text = ",p,q,r\np,0,9,2\nq,1,0,3\nr,2,3,0";
    expect(await readEdges(text)).toEqual(["p-q:1", "p-r:2", "q-r:3"]);
    expect(await readNotes(text)).toMatch(/not symmetric/);
  });

  test("whose row and column spell a name differently is refused", async () => {
    expect(await refusal(`,A,B,C,D\n${withNames(FULL, "ABCE")}`)).toMatch(/^Line 5: .*a row and a column for "E"/);
  });

  test("with a word among its numbers is refused at that line", async () => {
    expect(await refusal(",p,q,r\np,0,1,2\nq,1,0,far\nr,2,3,0")).toMatch(/^Line 3: .*"far"/);
  });
});

test("three rows that could be either need a flag", async () => {
  const text = "0,1,5\n2,0,4\n1,2,0";
  expect(await refusal(text)).toMatch(/`matrix: true` or `matrix: false`/);
  expect(await readEdges(text, { matrix: true })).toEqual(["1-2:1", "1-3:1", "2-3:2"]);
  expect(await readEdges(text, { matrix: false })).toEqual(["0-1:5", "0-2:4", "1-2:0"]);
});

test.each([
  ["1 2 3\n2 3 1\n3 1 2", ["1-2:3", "1-3:2", "2-3:1"]],
  ["1 2 3\n2 1 4\n3 4 1\n4 1 1", ["1-2:3", "1-2:4", "1-4:1", "3-4:1"]],
  ["source,target,cost\n0,1,2\n1,0,3\n2,3,0", ["0-1:2", "0-1:3", "2-3:0"]],
])("the links %j are no matrix", async (text, edges) => {
  expect(await readEdges(text)).toEqual(edges);
});
