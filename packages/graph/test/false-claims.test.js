import { expect, test } from "vitest";
import { falseFields } from "../src/verify/false-claims.js";

const leadIn = { hub: "Hub", edges: ["drop"], length: 3.3476187586665 };
const faultsOf = (leadIns) => falseFields("its hubs", { leadIns }, { leadIns: [leadIn] }, ["leadIns"]);

test("a length within a record may differ by rounding", () => {
  expect(faultsOf([{ ...leadIn, length: 3.3476187587578 }])).toEqual([]);
});

test.each([
  ["length", [{ ...leadIn, length: 3.35 }]],
  ["edge", [{ ...leadIn, edges: ["other"] }]],
  ["number of records", [leadIn, leadIn]],
  ["shape", { 0: leadIn }],
])("another %s is a false claim", (_, leadIns) => {
  expect(faultsOf(leadIns)).toHaveLength(1);
});
