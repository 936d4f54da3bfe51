// Latitudes and longitudes as people type them and as maps and phones show them.
import { isWkt } from "../geometry/wkt.js";

/** An angle, and the axis that its letter shows: 0 for a longitude, and 1 for a latitude. */
interface Angle {
  readonly degrees: number;
  readonly axis: number | undefined;
}

const NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
const LETTER = "([NSEW](?:ORTH|OUTH|AST|EST)?)";
const ANGLE = new RegExp(
  `^${LETTER}? ?([-+]?) ?${NUMBER}(?:(?: ?[°:] ?|[ -])${NUMBER}(?:(?: ?[':] ?|[ -])${NUMBER} ?"?| ?')?| ?°)? ?${LETTER}?$`,
);
const LONGEST_TEXT = 300;

/** The text with one spelling for each mark of degrees, minutes and seconds. */
function withPlainMarks(text: string): string {
  return text
    .toUpperCase()
    .replace(/(M ?[\d.,]+) ?S(?= ?[NSEW]|$)/g, '$1"')
    .replace(/[º˚]|(?<=\d ?)(?:DEG|D)/g, "°")
    .replace(/[′’‘´`]|(?<=\d ?)M/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[−–]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

function parseAngle(text: string): Angle | undefined {
  const [match, before, sign, whole, minutes = "0", seconds = "0", after] = ANGLE.exec(text.replace(",", ".")) ?? [];
  if (match === undefined || (before && after)) return undefined;
  const letter = (before ?? after)?.[0];
  const parts = [whole, minutes, seconds].map(Number);
  // Only the last part may have a fraction, which tells "47.2 8.6" from degrees and minutes.
  const isSound = parts.slice(1).every((part, at) => part <= 60 && (part === 0 || Number.isInteger(parts[at])));
  if (!isSound || (sign === "-" && (letter === "N" || letter === "E"))) return undefined;
  const size = parts[0] + parts[1] / 60 + parts[2] / 3600;
  const axis = letter === undefined ? undefined : Number(letter === "N" || letter === "S");
  return { degrees: sign === "-" || letter === "S" || letter === "W" ? -size : size, axis };
}

/**
 * The number in a longitude (`axis` 0) or a latitude (1) such as 52,52, 13°24′18″E or S 22 24.6. Anything else is returned
 * as it is. Degrees never reach a thousand, so a comma among their digits is the decimal mark.
 */
export function readDegrees(value: unknown, axis: number): unknown {
  if (typeof value !== "string" || value.length > LONGEST_TEXT) return value;
  const angle = parseAngle(withPlainMarks(value));
  return angle && (angle.axis ?? axis) === axis ? angle.degrees : value;
}

/** Two numbers that stood in one cell. */
export interface Pair {
  readonly numbers: [number, number];
  /** Whether letters showed which is which. The longitude is then first. */
  readonly isLettered: boolean;
}

/** The two coordinates in a text such as "47.2, 8.6" or 47°12′N 8°36′E. Undefined unless it divides in exactly one way. */
export function readPair(value: unknown): Pair | undefined {
  if (typeof value !== "string" || value.length > LONGEST_TEXT) return undefined;
  if (isWkt(value)) return undefined;
  const text = withPlainMarks(value)
    // Open-data portals put the pair in brackets below an address, and a link to a map has it as its query.
    .replace(/^GEO:|^.*(?:[([]|[?&](?:Q|QUERY|LL)=)|[)\]]$|&.*$/g, "")
    .replace(/^LAT\w*[:= ]+(.*?)[,; ]+(?:LON|LNG)\w*[:= ]+/, "$1;")
    // Two decimal commas, as in "47,2 8,6", are no dividers.
    .replace(/^([^,.]*\d),(\d[^,.]*[ ;/|][^,.]*\d),(\d[^,.]*)$/, "$1.$2.$3")
    // Survey apps add the height and the accuracy, and KML the height.
    .replace(/^(-?\d+\.\d+([, ]) ?-?\d+\.\d+)(?:\2 ?-?[\d.]+){1,2}$/, "$1")
    .trim();
  for (const divider of [/ ?[;/|] ?/g, / ?, /g, /[, ]|(?<=[NSEW])(?=\d)|(?<=[\d"'])(?=[NSEW]\d)/g]) {
    const pairs = Array.from(text.matchAll(divider)).flatMap(
      ({ 0: mark, index }) =>
        toPair(parseAngle(text.slice(0, index)), parseAngle(text.slice(index + mark.length))) ?? [],
    );
    if (pairs.length === 1 && !/^-?\d+,\d+$/.test(text)) return pairs[0];
  }
  return undefined;
}

function toPair(first: Angle | undefined, second: Angle | undefined): Pair | undefined {
  if (!first || !second) return undefined;
  const numbers: Pair["numbers"] = [first.degrees, second.degrees];
  if (first.axis === undefined && second.axis === undefined) return { numbers, isLettered: false };
  if (first.axis === 0 && second.axis === 1) return { numbers, isLettered: true };
  return first.axis === 1 && second.axis === 0 ? { numbers: [numbers[1], numbers[0]], isLettered: true } : undefined;
}
