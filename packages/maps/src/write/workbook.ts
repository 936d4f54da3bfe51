import type { Attributes } from "graphology-types";
import writeXlsx, { type Cell, type Sheet } from "write-excel-file/universal";
import type { GisPlan } from "./plan.js";
import { sumLinks } from "./quantities.js";
import { RING_FIELDS, SCHEDULE_COLUMNS, type TracedRing } from "./rings.js";

const AMOUNT = "#,##0.00";
const NUMBER_FORMATS: Record<string, string | undefined> = {
  metres: AMOUNT,
  cost: AMOUNT,
  ringLength: AMOUNT,
  spurLength: AMOUNT,
  dropLength: AMOUNT,
  runningMetres: AMOUNT,
  spurMetres: AMOUNT,
  closestApproach: AMOUNT,
};

/** A plan as a bill of quantities. No sheet of quantities has a row of totals, so each column can be summed as it is. */
export async function writeWorkbook({ links, sites, rings, bill, summary }: GisPlan): Promise<Uint8Array> {
  const places = sites.map(({ values, points: [[lon, lat]] }) => ({ ...values, lat, lon }));
  // The cable lies in the streets, so it adds to their cost and not to their length.
  const cable = bill.flatMap(({ role, cost }) => (role === "cable" && cost > 0 ? { role, metres: 0, cost } : []));
  const streets = [...sumLinks(links, ["name", "role"]), ...cable];
  const facts = Object.entries(summary).map(([fact, value]) => ({ fact, value }));
  const blob = await writeXlsx([
    sheet("Bill", ["item", "role", "metres", "rate", "cost"], bill),
    sheet("Sites", Object.keys(places[0] ?? {}), places),
    sheet("Streets", ["name", "role", "metres", "cost"], streets),
    sheet("Summary", ["fact", "value"], facts),
    ...(rings.length > 0 ? ringSheets(rings) : []),
  ]).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function ringSheets(rings: readonly TracedRing[]): Sheet<Blob>[] {
  const columns = Object.keys(RING_FIELDS).filter((field) => field !== "name");
  return [
    sheet(
      "Rings",
      columns,
      rings.map(({ values }) => values),
    ),
    sheet(
      "Schedule",
      SCHEDULE_COLUMNS,
      rings.flatMap(({ schedule }) => schedule),
    ),
  ];
}

function sheet(name: string, columns: string[], rows: Attributes[]): Sheet<Blob> {
  const header = columns.map((column): Cell => ({ value: column, fontWeight: "bold" }));
  const widthOf = (column: string): number =>
    rows.reduce((most, row) => Math.max(most, typeof row[column] === "string" ? row[column].length : 0), 12);
  return {
    sheet: name,
    data: [header, ...rows.map((row) => columns.map((column) => cell(row[column], NUMBER_FORMATS[column])))],
    columns: columns.map((column) => ({ width: Math.min(60, widthOf(column) + 2) })),
    stickyRowsCount: 1,
  };
}

/** Text is stored as text, so a name that starts with "=" is never a formula. */
function cell(value: unknown, format: string | undefined): Cell {
  if (typeof value === "number") return { type: Number, value, format };
  if (typeof value === "boolean") return { type: Boolean, value };
  return typeof value === "string" ? { type: String, value, format: "@" } : null;
}
