import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { edgesOf, readEdges, readNotes, refusal, sheetXml, workbook } from "./support.js";

const CLEAN = ["a-b:1234.5", "a-c:3", "b-c:0.25"];
const LINKS = "source,target,cost\na,b,1234.5\nb,c,0.25\nc,a,3\n";
const HEADER = ["from", "to", "cost"];

describe("a workbook", () => {
  const links = [["Plan"], [], ["From", "To", "Cost"], ["a", "b", 1234.5], ["b", "c", "0,25"], ["c", "a", 3]];

  test("gives its sheet of links, with its sheet of nodes", async () => {
    const network = await readNetwork(
      workbook({
        About: [["Hello"]],
        Sites: [
          ["id", "weight"],
          ["b", 4],
        ],
        Plan: links,
      }),
    );
    expect([network.format, edgesOf(network)]).toEqual(["xlsx", CLEAN]);
    expect(network.graph.getNodeAttribute("b", "weight")).toBe(4);
  });

  test("with two sheets of links needs `sheet`", async () => {
    const bytes = workbook({ Old: links.slice(0, 4), New: links });
    expect(await refusal(bytes)).toMatch(/"Old", "New".*`sheet`/);
    expect(await readEdges(bytes, { sheet: "new" })).toEqual(CLEAN);
  });

  test("does not take an error cell for a blank", async () => {
    const nodes = workbook({
      Sheet1: [
        ["id", "weight"],
        ["a", 1],
        ["b", "#N/A"],
      ],
    });
    expect(await refusal(LINKS, { nodes })).toMatch(/line 3: Node "b" has the weight "#N\/A"/);
  });

  test("that is cut short is refused", async () => {
    expect(await refusal(workbook({ Plan: links }).subarray(0, 500))).toMatch(/damaged/);
  });
});

describe("what programs write into a workbook", () => {
  const rows = [HEADER, ["a", "b", 1234.5], ["b", "c", 0.25], ["c", "a", 3]];

  test.each([
    ["a chart sheet", { Chart: "", Plan: rows }],
    ["cells with no address", { Plan: sheetXml(rows).replace(/ r="\w+"/g, "") }],
    [
      "a far cell with a style alone",
      { Plan: sheetXml(rows).replace("</sheetData>", '<row r="1048576"><c r="XFD1048576" s="0"/></row>$&') },
    ],
    ["a remark beside a row", { Plan: rows.with(2, ["b", "c", 0.25, undefined, "ask the council"]) }],
    [
      "a merged source",
      {
        Plan: `${sheetXml([HEADER, ["c", "a", 3], [undefined, "b", 0.25], ["a", "b", 1234.5]])}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`,
      },
    ],
    ["a total that was never calculated", { Plan: [...rows, ["Total", undefined, { xml: "<f>SUM(C2:C4)</f><v/>" }]] }],
    [
      "a matrix beside a cover sheet",
      { About: [["Hello"]], Km: [[undefined, "a", "b", "c"], ["a", 0, 1234.5, 3], ["b", undefined, 0, 0.25], ["c"]] },
    ],
  ])("%s gives the clean answer", async (_, sheets) => {
    expect(await readEdges(workbook(sheets))).toEqual(CLEAN);
  });

  test("a far value is skipped with a note", async () => {
    const bytes = workbook({
      Plan: sheetXml(rows).replace("</sheetData>", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&'),
    });
    expect(await readEdges(bytes)).toEqual(CLEAN);
    expect(await readNotes(bytes)).toMatch(/Skipped 1 row .* line 1048576/);
  });

  test("shared strings are joined from their runs, without phonetic guides", async () => {
    const sharedStrings =
      "<sst><si><r><t>New</t></r><r><t> </t></r><r><t>York</t></r><rPh><t>nyu</t></rPh></si><si><t>R_x0026_D</t></si></sst>";
    const [first, second] = [0, 1].map((index) => ({ attributes: 't="s"', xml: `<v>${index}</v>` }));
    expect(await readEdges(workbook({ Plan: [HEADER, [first, second, 2]] }, { parts: { sharedStrings } }))).toEqual([
      "New York-R&D:2",
    ]);
  });

  test("a cost that became a date is refused, and one with a currency format is not", async () => {
    const styles =
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.00 &quot;DM&quot;;[Red]0.00"/></numFmts><cellXfs><xf numFmtId="164"/><xf numFmtId="16"/></cellXfs></styleSheet>';
    const styled = (style) =>
      workbook(
        { Plan: [HEADER, ["a", "b", { attributes: `s="${style}"`, xml: "<v>45415</v>" }]] },
        { parts: { styles } },
      );
    expect(await readEdges(styled(0))).toEqual(["a-b:45415"]);
    expect(await refusal(styled(1))).toMatch(/the cost "2024-05-03"/);
  });

  test("a changed digit fails the checksum", async () => {
    const bytes = Buffer.from(workbook({ Plan: rows }, { level: 0 }));
    bytes.write("9", bytes.indexOf("1234.5"));
    expect(await refusal(bytes)).toMatch(/damaged/);
  });
});

describe("a formula", () => {
  const settings = '<calcPr fullCalcOnLoad="1"/>';
  const formula = (value) => ({ xml: `<f>2*3</f>${value}` });

  test.each([
    ["with no value", [HEADER, ["a", "b", formula("")]], ""],
    ["of text with no value", [HEADER, ["a", "b", { ...formula(""), attributes: 't="str"' }]], ""],
    ["with an empty value", [HEADER, ["a", "b", formula("<v></v>")]], ""],
    ["with 0 for a value that awaits calculation", [HEADER, ["a", "b", formula("<v>0</v>")]], settings],
    ["for an end", [HEADER, ["a", formula("<v>0</v>"), 1]], settings],
    [
      "in a table with no header",
      [
        ["b", "c", 1],
        ["a", "b", formula("")],
      ],
      "",
    ],
  ])("%s is refused at its row", async (_, rows, settings) => {
    expect(await refusal(workbook({ Plan: rows }, { settings }))).toMatch(/^Line 2: .*never calculated/);
  });

  test("that was calculated gives its value, even 0", async () => {
    expect(await readEdges(workbook({ Plan: [HEADER, ["a", "b", formula("<v>0</v>")]] }))).toEqual(["a-b:0"]);
    expect(await readEdges(workbook({ Plan: [HEADER, ["a", "b", formula("<v>6</v>")]] }, { settings }))).toEqual([
      "a-b:6",
    ]);
  });

  test("in a column that is not used is mentioned", async () => {
    expect(
      await readNotes(
        workbook({
          Plan: [
            [...HEADER, "built"],
            ["a", "b", 1, formula("")],
          ],
        }),
      ),
    ).toMatch(/"built".*never calculated/);
  });
});

test("a hidden row is read, with a note", async () => {
  const row = (flags, ...cells) =>
    `<row ${flags}>${cells.map((text) => `<c t="str"><v>${text}</v></c>`).join("")}</row>`;
  const rows = row("", "from", "to", "cost") + row("", "a", "b", 3) + row('hidden="1"', "b", "c", 4);
  const network = await readNetwork(workbook({ Links: `<sheetData>${rows}</sheetData>` }));
  expect(edgesOf(network)).toEqual(["a-b:3", "b-c:4"]);
  expect(network.notes).toEqual(["Read 1 row that the sheet hides, from line 3."]);
});
