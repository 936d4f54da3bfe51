// A table may hold a position in one column, or spread it over six. Here it gets one column for each axis.
import { findNames, fold } from "../attributes.js";
import { isWkt } from "../geometry/wkt.js";
import { expected, show } from "../messages.js";
import { readPair } from "../text/degrees.js";
import { findAxes, findDegrees, PAIR_NAMES, SHAPE_NAMES } from "./column-names.js";
import type { Cell } from "./rows.js";
import type { Table } from "./table.js";

/** What follows the degrees, in columns of their own. */
const PART_NAMES = ["min(ute)?s?", "sec(ond)?s?", "hem(isphere)?|dir(ection)?|ref"];

/** A table with a column for each axis. */
export interface AxisTable extends Table {
  /** The column that held both, where nothing but custom tells which of the two is first. */
  readonly presumedOrder?: string;
}

/** The table with a column for each axis, where it has its positions in another way. Its rows are changed in place. */
export function withAxisColumns(table: Table): AxisTable {
  const degrees = findDegrees(table.names);
  for (const name of degrees ?? []) joinParts(table, name);
  const name = findAxes(table.names) ? undefined : findPairColumn(table);
  return name === undefined ? table : splitPairs(table, name);
}

/** Moves the cells of "lat min", "lat sec" and "lat hem" into "lat deg". */
function joinParts({ names, rows }: Table, name: string): void {
  const [stem, column] = [fold(name).replace(/ (deg|degrees)$/, ""), names.indexOf(name)];
  // Beside a plain "lat", "lat min" is the edge of a box.
  const parts = PART_NAMES.slice(stem === fold(name) ? -1 : 0).flatMap((part) =>
    findNames(names, [new RegExp(`^${stem} (${part})$`)]).map((found) => names.indexOf(found)),
  );
  for (const { cells } of parts.length > 0 ? rows : []) {
    cells[column] = [column, ...parts].flatMap((part) => cells[part] ?? []).join(" ") || undefined;
    for (const part of parts) cells[part] = undefined;
  }
}

/** The column that is named like one of pairs and has some, or else the only one that has nothing but pairs of decimals. */
function findPairColumn({ names, rows }: Table): string | undefined {
  const cellsOf = (name: string): Cell[] => rows.slice(0, 100).map(({ cells }) => cells[names.indexOf(name)]);
  const isPair = (cell: Cell): boolean => readPair(cell) !== undefined;
  if (rows.length === 0 || rows[0].cells.some(isWkt)) return undefined;
  const named = PAIR_NAMES.flatMap((pattern) => findNames(names, [pattern])).find((name) => cellsOf(name).some(isPair));
  const others = names
    .filter((name) => findNames([name], SHAPE_NAMES).length === 0)
    .filter((name) => cellsOf(name).every((cell) => /\.\d{3}|°/.test(String(cell)) && isPair(cell)));
  return named ?? (others.length === 1 ? others[0] : undefined);
}

function splitPairs({ names, rows }: Table, name: string): AxisTable {
  const column = names.indexOf(name);
  const pairs = rows.map(({ cells, line }) => {
    const pair = readPair(cells[column]);
    if (pair) return pair;
    throw expected(`two coordinates such as "47.21, 8.61" in the column ${show(name)}`, cells[column], line);
  });
  const open = pairs.filter(({ isLettered }) => !isLettered).map(({ numbers }) => numbers);
  const firstNamed = /\b(lat|lon|lng|x ?y\b)/.exec(fold(name))?.[0];
  const isPlanar = firstNamed?.[0] === "x" || open.some((numbers) => numbers.some((number) => Math.abs(number) > 360));
  // Only a longitude goes beyond 90, and a list in square brackets is GeoJSON's.
  const isList = String(rows[0].cells[column]).startsWith("[");
  const beyond = [0, 1].find((axis) => open.some((numbers) => Math.abs(numbers[axis]) > 90));
  const isLatitudeFirst =
    !isPlanar && (firstNamed ? firstNamed === "lat" : beyond === undefined ? !isList : beyond === 1);
  rows.forEach(({ cells }, row) => {
    const { numbers, isLettered } = pairs[row];
    [cells[column], cells[names.length]] = isLatitudeFirst && !isLettered ? numbers.toReversed() : numbers;
  });
  const [x, y] = isPlanar ? ["x", "y"] : ["longitude", "latitude"];
  const isPresumed = open.length > 0 && !isPlanar && !firstNamed && beyond === undefined;
  return { names: [...names.with(column, x), y], rows, presumedOrder: isPresumed ? name : undefined };
}
