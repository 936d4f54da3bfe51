import { fold } from "../attributes.js";
import { checkLimit, MAX_CELLS } from "../limits.js";
import { badFile, show } from "../messages.js";
import { looksNumeric } from "../text/numbers.js";
import type { Header } from "./header.js";
import { type Cell, filled, isTotal, isWord, type Row } from "./rows.js";

/** A distance matrix in a table. `entries` and `lines` have an item for each of `ids`. */
export interface Matrix {
  readonly ids: string[];
  readonly entries: Cell[][];
  readonly lines: (number | undefined)[];
  /** The titles above it and the remarks below it. */
  readonly skipped: Row[];
}

const MAX_TITLES = 10;

/** Whether a cell of a matrix says that there is no link. */
export function isGap(cell: Cell): boolean {
  return (
    cell === undefined || (typeof cell === "string" && /^([-–—x.∞]+|inf(inity)?|nan?|n\/a|null|none)$/i.test(cell))
  );
}

/** The matrix in some rows, if they hold one. `header` is what would otherwise be read. `isStated` is the user's word. */
export function findMatrix(all: Row[], header: Header | undefined, isStated: boolean | undefined): Matrix | undefined {
  const width = Math.max(
    ...[...all.slice(0, 2 * MAX_TITLES), ...all.slice(-MAX_TITLES)].map((row) => row.cells.length),
  );
  let matrix: Matrix | undefined;
  if (isStated !== false && all.length <= width + 4 * MAX_TITLES) {
    checkLimit(all.length * width, MAX_CELLS, "cell");
    const rows = all.filter((row) => !row.isComment);
    const isRemark = (row: Row): boolean =>
      isTotal(filled(row)[0]) || (filled(row).length === 1 && isWord(filled(row)[0]) && !isNamedAbove(rows, row));
    const remarks = rows.splice(rows.findLastIndex((row) => !isRemark(row)) + 1);
    for (let top = 0; top < Math.min(MAX_TITLES, rows.length - 2) && !matrix; top++) matrix = byNames(rows, top);
    // A header such as "source,target,cost" is trusted, but "A,B,C" may as well name the nodes of a matrix.
    const isTelling =
      header && (header.ends ?? [0]).some((column) => String(all[header.index].cells[column]).length > 1);
    if (isStated || !isTelling) matrix ??= byPosition(rows, isStated === true, header !== undefined);
    matrix?.skipped.push(...remarks);
  }
  if (isStated && !matrix)
    throw badFile("Expected a matrix with a row and a column for each node, as `matrix: true` says.");
  return matrix;
}

/** The last row of an upper triangle has only its name. */
function isNamedAbove(rows: Row[], row: Row): boolean {
  return rows.slice(0, MAX_TITLES).some((above) => above !== row && above.cells.includes(filled(row)[0]));
}

function firstFilled(row: Row): number {
  return row.cells.findIndex((cell) => cell !== undefined);
}

/** A matrix whose row `top` has the names that start the rows below, in any order. */
function byNames(rows: Row[], top: number): Matrix | undefined {
  const [header, ...body] = rows.slice(top);
  const left = firstFilled(body[0]);
  const plain = (cell: Cell): string => fold(String(cell)) || String(cell);
  const rowOf = new Map(body.map((row) => [plain(row.cells[left]), row]));
  // R and aligned text leave the corner out, so that the names start above those of the rows.
  const corner = header.cells[left];
  const hasCorner = corner === undefined || !rowOf.has(plain(corner));
  const names = header.cells.slice(hasCorner ? left + 1 : left);
  const columnOf = new Map<string, number>();
  names.forEach((name, index) => {
    if (name !== undefined && !isTotal(name)) columnOf.set(plain(name), left + 1 + index);
  });
  const shared = [...columnOf.keys()].filter((name) => rowOf.has(name)).length;
  if (shared < 2 || shared < Math.max(columnOf.size, body.length) - 1) return undefined;
  const cells = body.flatMap((row) => row.cells.slice(left + 1)).filter((cell) => !isGap(cell));
  if (body.some((row) => firstFilled(row) !== left) || 2 * cells.filter(looksNumeric).length <= cells.length)
    return undefined;
  if (names.some(isWord)) {
    if (corner !== undefined && filled(header).some((cell) => looksNumeric(cell) && !rowOf.has(plain(cell))))
      return undefined;
  } else if (shared < Math.max(3, body.length) || !areNumbersNames(header, body, hasCorner)) return undefined;

  const keys = [...new Set([...columnOf.keys(), ...rowOf.keys()])];
  const ids = keys.map((key) => String(rowOf.get(key)?.cells[left] ?? names[(columnOf.get(key) as number) - left - 1]));
  if (rowOf.size < body.length) throw badFile("Two rows of the matrix have the same name.", header.line);
  // A triangle with no diagonal needs no row for one node, and no column for another.
  const lone = keys.findLastIndex((key) => !rowOf.has(key) || !columnOf.has(key));
  const hasDiagonal = keys.some((key) => !isGap(rowOf.get(key)?.cells[columnOf.get(key) ?? -1]));
  if (lone >= 0 && (hasDiagonal || 2 * cells.length > keys.length * (keys.length - 1))) {
    throw badFile(
      `The matrix needs both a row and a column for ${show(ids[lone])}.`,
      rowOf.get(keys[lone])?.line ?? header.line,
    );
  }
  return {
    ids,
    entries: keys.map((a) => keys.map((b) => rowOf.get(a)?.cells[columnOf.get(b) ?? -1])),
    lines: keys.map((key) => rowOf.get(key)?.line),
    skipped: rows.slice(0, top),
  };
}

/** Numbers along the sides may instead be the ends of links, or the entries of a matrix with an empty diagonal. */
function areNumbersNames(header: Row, body: Row[], hasCorner: boolean): boolean {
  const left = firstFilled(body[0]);
  if (hasCorner ? looksNumeric(header.cells[left]) : body[0].cells.length <= header.cells.length) return false;
  const increase = body.every(
    (row, index) => index === 0 || Number(row.cells[left]) > Number(body[index - 1].cells[left]),
  );
  return increase || body[0].cells[left + 1] !== undefined;
}

/** A square or a triangle with nothing on its diagonal, and with names above it, beside it or nowhere. */
function byPosition(rows: Row[], isStated: boolean, hasHeader: boolean): Matrix | undefined {
  let top = rows.findIndex((row) => row.cells.some(looksNumeric));
  if (top < 0) return undefined;
  // A first line of numbers may state the number of nodes, or count the columns as pandas does.
  const first = filled(rows[top]).map(Number);
  const isCounting = first[0] <= 1 && first.every((number, index) => number === first[0] + index);
  if (rows.length - top - 1 === (first.length === 1 ? first[0] : isCounting && first.length > 3 && first.length)) top++;
  const body = rows.slice(top);
  const size = body.length;
  const margin = Math.min(...body.map(firstFilled));
  const hasRowNames = body.every(({ cells }) => isWord(cells[margin]) && !isGap(cells[margin]));
  let entries = body.map(({ cells }) =>
    Array.from(cells.slice(hasRowNames ? margin + 1 : margin, cells.findLastIndex((cell) => cell !== undefined) + 1)),
  );
  // Between blanks, the rows of an upper triangle all start at the left.
  if (entries.every((row, index) => row.length === size - index))
    entries = entries.map((row, index) => [...Array(index), ...row]);
  const width = Math.max(...entries.map((row) => row.length));
  if (size < 3 || width !== size || entries.some((row) => row.some((cell) => !isGap(cell) && !looksNumeric(cell))))
    return undefined;
  const isEmpty = (cell: Cell): boolean => isGap(cell) || /^0*[.,]?0*(e[+-]?0+)?$/i.test(String(cell));
  const isSymmetric = entries.every((row, a) => row.every((cell, b) => cell === (entries[b][a] ?? cell)));
  const hasEmptyDiagonal = entries.every((row, a) => isEmpty(row[a]));
  const hasEqualDiagonal = entries.every((row, a) => row[a] === entries[0][0]);
  if (!isStated && !hasEmptyDiagonal && !(isSymmetric && hasEqualDiagonal)) return undefined;
  if (!isStated && !isSymmetric && hasHeader && size === 3) return undefined;
  if (!isStated && !isSymmetric && !hasRowNames && size === 3 && top === 0) {
    throw badFile(
      "The three rows could be a distance matrix or three links. Give `matrix: true` or `matrix: false`.",
      body[0].line,
    );
  }
  const above = top > 0 ? filled(rows[top - 1]) : [];
  const names = hasRowNames ? body.map((row) => row.cells[margin]) : above.length === size ? above : undefined;
  return {
    ids: body.map((_, index) => String(names?.[index] ?? index + 1)),
    entries,
    lines: body.map((row) => row.line),
    skipped: rows.slice(0, above.length >= size ? top - 1 : top),
  };
}
