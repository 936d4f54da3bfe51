import { InputError } from "@biconnect/graph";
import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { NETWORK_FORMATS, readAnswer, readNetwork, readNodeList, writeAnswer } from "../src/index.js";
import { parseJson } from "../src/text/json.js";
import { SAMPLES } from "./samples.js";
import { wholeAnswer, workbook } from "./support.js";

const PIECES = [
  ..."\"'[]{}()<>,;:#\n\t -",
  "-1",
  "0",
  "1e999",
  "null",
  "[]",
  "{}",
  '""',
  "__proto__",
  "constructor",
  "END",
  "99999999999",
];

/** A text with a few of its tokens replaced, repeated, dropped or moved. */
function damaged(text) {
  const tokens = text.match(/"[\w ]*"|[\w.]+|[^\w]/g);
  const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...tokens), fc.constant(""));
  const edit = fc.tuple(fc.noBias(fc.nat(tokens.length)), fc.nat(3), piece);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((list, change) => list.toSpliced(...change), tokens).join(""));
}

/** A parsed document with one value, at any depth, replaced by any other. */
function mistyped(text) {
  return fc
    .tuple(fc.noBias(fc.nat(60)), fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant({ toString: 1 })))
    .map(([place, other]) => {
      let seen = 0;
      return JSON.stringify(JSON.parse(text, (_, value) => (seen++ === place ? other : value)));
    });
}

async function unlessRefused(reading) {
  try {
    return await reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object/);
    return undefined;
  }
}

async function givesGraphOrOurError(input, options) {
  const network = await unlessRefused(readNetwork(input, options));
  if (!network) return;
  expect(network.graph.order).toBeGreaterThan(0);
  const isAmount = (value) => Number.isFinite(value) && value >= 0;
  expect(network.graph.everyEdge((_, { cost }, source, target) => source === target || isAmount(cost))).toBe(true);
  expect(network.graph.everyNode((_, { weight = 0, x = 0, y = 0 }) => isAmount(weight) && Number.isFinite(x + y))).toBe(
    true,
  );
}

test("any bytes, in any format, give a graph or our error", async () => {
  const format = fc.constantFrom(undefined, ...NETWORK_FORMATS);
  const input = fc.oneof(fc.uint8Array(), fc.string({ unit: fc.constantFrom(...PIECES, "a", "1"), maxLength: 30 }));
  await fc.assert(
    fc.asyncProperty(input, format, (bytes, name) => givesGraphOrOurError(bytes, { format: name })),
    { numRuns: runs(500) },
  );
});

test.each(SAMPLES)("%s gives a graph or our error when it is damaged", async (_, format, text) => {
  const input = format.endsWith("json") ? fc.oneof(damaged(text), mistyped(text)) : damaged(text);
  await fc.assert(fc.asyncProperty(input, (changed) => givesGraphOrOurError(changed)));
});

test("a damaged workbook gives a graph or our error", async () => {
  const bytes = workbook({
    Plan: [
      ["from", "to", "cost"],
      ["a", "b", 1],
    ],
  });
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => givesGraphOrOurError(bytes.with(at, byte))),
  );
});

test("a damaged node table, node list or answer gives a result or our error", async () => {
  const network = await readNetwork(SAMPLES[0][2]);
  const answer = writeAnswer(network, wholeAnswer(network.graph), "json");
  const table = damaged("id,name,lat,lon,weight,terminal\n1,a,1.5,2,3,yes\n2,b,2,3,,no\n");
  await fc.assert(
    fc.asyncProperty(table, fc.oneof(damaged(answer), mistyped(answer)), async (nodes, text) => {
      await givesGraphOrOurError(SAMPLES[0][2], { nodes });
      await unlessRefused(readNodeList(nodes, network.graph));
      await unlessRefused(readAnswer(text, network.graph));
    }),
  );
});

test("the JSON scan accepts just what JSON.parse accepts", () => {
  const outcome = (parse) => {
    try {
      return { value: parse() };
    } catch {
      return "refused";
    }
  };
  const text = '{"a": [1, -2.5e3, true, null, {}], "b\\n\\u00e9": {"c": [[]], "d": "x"}}';
  fc.assert(
    fc.property(damaged(text), (changed) => {
      fc.pre(!/\d{16}/.test(changed));
      expect(outcome(() => parseJson(changed).value)).toEqual(outcome(() => JSON.parse(changed)));
    }),
  );
});
