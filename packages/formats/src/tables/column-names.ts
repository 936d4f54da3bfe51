import { findNames, fold } from "../attributes.js";

/** Words for the two ends of a link, most telling first. */
const END_WORDS = [
  ["source", "target"],
  ["from", "to"],
  ["source|src|origin|orig", "destination|dest|dst|tgt|trg|sink"],
  ["start|begin", "end|stop|finish"],
  ["von", "nach|bis|zu"],
  ["quelle|start", "ziel"],
  ["de|desde|da|origen|origine|origem|depart", "a|vers|hasta|para|destino|destination|destinazione|arrivee"],
  ["van", "naar"],
  ["tail", "head"],
  ["init", "term"],
  ["u", "v"],
  ["a", "b|z"],
  ["1", "2"],
  ["i", "j"],
  ["f|s", "t"],
  ["0", "1"],
];
const NOUNS = "node|site|city|town|vertex|point|endpoint|end|station|bus|location|place|junction|pop|knoten|n|v".split(
  "|",
);
const NOUN = `(?:${NOUNS.join("|")})`;

/** What may follow the name of an end, in order of preference. */
const END_SUFFIXES = [[""], ["id"], ["name", "code", "no"]];

/**
 * For each kind of suffix, the words for an end that a name could hold, as "from node id" holds "from". A pattern for
 * each word would be shorter, but compiling them all takes longer than reading a small file.
 */
function endWordsIn(name: string): string[][] {
  // A table that was flattened from JSON has names such as "spans/0/start".
  const folded = fold(name.replace(/^\w+\/\d+\//, ""));
  const before = (text: string, suffix: string): string[] =>
    text.endsWith(suffix) ? [text.slice(0, text.length - suffix.length).trim()] : [];
  const after = (text: string, prefix: string): string[] =>
    text.startsWith(prefix) ? [text.slice(prefix.length).trim()] : [];
  // A bare digit is a number, so it names an end only beside a noun.
  const words = (core: string): string[] => [
    ...(/^\d$/.test(core) ? [] : [core]),
    ...NOUNS.flatMap((noun) => [...before(core, noun), ...after(core, noun)]),
  ];
  return END_SUFFIXES.map((suffixes) => [
    ...suffixes.flatMap((suffix) => before(folded, suffix)).flatMap(words),
    ...(suffixes[0] === "id" ? after(folded, "id") : []),
  ]);
}

/** The names that stand for the two ends of a link, if there are two such. */
export function findEnds(names: readonly string[]): [string, string] | undefined {
  const byWord = END_SUFFIXES.map(() => new Map<string, string>());
  for (const name of names.toReversed()) {
    for (const [rank, words] of endWordsIn(name).entries()) for (const word of words) byWord[rank].set(word, name);
  }
  for (const pair of END_WORDS) {
    const [first, second] = pair.map(
      (words) => byWord.flatMap((found) => words.split("|").flatMap((word) => found.get(word) ?? []))[0],
    );
    if (first !== undefined && second !== undefined && first !== second) return [first, second];
  }
  return undefined;
}

const COST_WORDS = ["costs?", "weight", "length", "dist", "distance"];
const OTHER_COST_WORDS =
  "price|capex|kosten|preis|cout|prix|coste|costo|custo|lange|laenge|longueur|lengte|len|entfernung|distanz|distancia|afstand|gewicht";
const UNITS =
  "km|m|mi|ft|kms|miles|met(?:er|re)s|kilomet(?:er|re)s|feet|k? ?(?:eur|euros?|usd|gbp|chf|cad|aud|inr|jpy|sek|nok|dkk|pln|dollars)";

/** Names of costs, in order of preference. A unit may follow, as in "Length (km)". */
export const COST_NAMES = [...COST_WORDS, OTHER_COST_WORDS, "km|miles|w"].flatMap((word) => [
  new RegExp(`^(?:${word})$`),
  new RegExp(`^(?:(?:link|edge|total|build|route|shape) )?(?:${word}) ?(?:in )?(?:${UNITS})?$`),
]);

/** The name of the cost in the other direction, as "reverse_cost" is for "cost". */
export function findReverse(names: readonly string[], cost: string): string | undefined {
  // In an answer that we wrote, the cost has been settled already.
  if (names.includes(`original_${cost}`)) return undefined;
  const [word, back] = [fold(cost), "(?:reverse|rev|r|back|backward|return)"];
  return findNames(names, [new RegExp(`^(?:${back} ?${word}|${word} ${back})$`)])[0];
}

/** Whether a name is that of a length, as opposed to a price. */
export function isLengthName(name: string): boolean {
  return /length|dist|^len\b/.test(fold(name));
}

const LONGITUDE = "longitude|long?|lng|langengrad|laengengrad|longitud|longitudine|lengtegraad";
const LATITUDE = "latitude|lat|breitengrad|latitud|latitudine|breedtegraad";
const DEGREES = "(?: (?:deg|degrees|dd|wgs ?84|[ne]))?";
const DEGREES_OF = "(?:(?:gps|geo|site|wgs ?84|decimal) )?";
const LONGITUDE_NAMES = [new RegExp(`^${DEGREES_OF}(?:${LONGITUDE})${DEGREES}$`)];
const LATITUDE_NAMES = [new RegExp(`^${DEGREES_OF}(?:${LATITUDE})${DEGREES}$`)];
const X_NAMES = [/^x$/, /^(?:(?:pos|coord|point) ?x|x ?(?:coord|coordinate|pos|m|km)|easting(?: m)?)$/];
const Y_NAMES = [/^y$/, /^(?:(?:pos|coord|point) ?y|y ?(?:coord|coordinate|pos|m|km)|northing(?: m)?)$/];
export const SHAPE_NAMES = [
  /^geometry$/,
  /^(?:wkt|e?wkt geom(?:etry)?|geom(?:etry)? wkt|geom|the geom|geom way|st as(?:text|ewkt|geojson)|shape)$/,
  /^route$/,
];
/** Names of a column that may hold both coordinates, in order of preference. */
export const PAIR_NAMES = [
  /\b(?:lat(?:itude)? ?(?:and )?(?:long?(?:itude)?|lng)|(?:long?(?:itude)?|lng) ?(?:and )?lat(?:itude)?|x ?y)\b/,
  /\b(?:coord[ei]?n?[a-z]*|koordinat[a-z]*|gps|geo ?(?:point|location|code|position))\b/,
  /^(?:site )?(?:position|location|point|geo|standort|lage|ubicacion|localisation)$/,
];
export const LABEL_NAMES = [/^label$/, /^name$/, /^(?:(?:site|node|city|station) ?name|title|nom|nombre)$/];
export const WEIGHT_NAMES = [/^weight$/, /^prize$/];
export const TERMINAL_NAMES = [/^(?:is ?)?terminal$/];
export const KEY_NAMES = [/^key$/, /^(?:(?:link|edge) ?)?id$/, /^(?:link|edge)$/];
export const ID_NAMES = [
  /^id$/,
  new RegExp(`^(?:${NOUN} ?(?:id|code|no|number)|key|osmid)$`),
  /^(?:node|site|vertex|code)$/,
  ...LABEL_NAMES,
  /^(?:city|town|station|location|place|ort|stadt|standort|ville)$/,
];

/** Names of which a table of nodes, and one of links, may not have two differing columns, since either could be meant. */
export const SINGLE_NODE_NAMES = [[/^id$/], LONGITUDE_NAMES, LATITUDE_NAMES, X_NAMES, Y_NAMES, WEIGHT_NAMES].flat();
export const SINGLE_LINK_NAMES = [/^(?:source|target|from|to)$/];

function findPair(
  names: readonly string[],
  first: RegExp[],
  second: RegExp[],
  folded = names.map(fold),
): [string, string] | undefined {
  const [[a], [b]] = [findNames(names, first, folded), findNames(names, second, folded)];
  return a === undefined || b === undefined ? undefined : [a, b];
}

/** The names of the longitude and the latitude, if both are there. */
export function findDegrees(names: readonly string[]): [string, string] | undefined {
  return findPair(names, LONGITUDE_NAMES, LATITUDE_NAMES) ?? (findPlanar(names) ? undefined : findTwins(names));
}

/**
 * The one pair of names that differ only in the word for the axis, as "location.latitude" and "location.longitude" do.
 * "Länge" is a length too, unless "Breite" is beside it.
 */
function findTwins(names: readonly string[]): [string, string] | undefined {
  const [longitudes, latitudes] = [
    `(?:x )?(?:${LONGITUDE}|lange|laenge)(?: x)?`,
    `(?:y )?(?:${LATITUDE}|breite)(?: y)?`,
  ].map((words) => {
    const word = new RegExp(`\\b${words}\\b`);
    return new Map(names.filter((name) => word.test(fold(name))).map((name) => [fold(name).replace(word, "*"), name]));
  });
  const twins = [...longitudes].flatMap(([rest, name]) => (latitudes.has(rest) ? [[name, latitudes.get(rest)]] : []));
  return twins.length === 1 ? (twins[0] as [string, string]) : undefined;
}

/** The names of x and y, if both are there. */
export function findPlanar(names: readonly string[]): [string, string] | undefined {
  return findPair(names, X_NAMES, Y_NAMES);
}

/**
 * The columns that hold the coordinates of the end in column `end`, as "from_lat" and "lat1" do, each with the name of
 * its axis.
 */
export function findEndAxes(names: readonly string[], end: string): { column: string; axis: string }[] {
  const word = fold(end)
    .replace(new RegExp(`^${NOUN} ?(?=\\d|\\b.)| (?:${NOUN}|id|name|code)$`, "g"), "")
    .trim();
  const axes = names.map((name) => {
    const folded = fold(name);
    if (folded.startsWith(word)) return folded.slice(word.length).trim();
    return folded.endsWith(word) ? folded.slice(0, -word.length).trim() : "";
  });
  const findPlainAxes = (found: string[]): string[] | undefined =>
    findPair(found, LONGITUDE_NAMES, LATITUDE_NAMES) ?? findPlanar(found);
  const named = findPlainAxes(axes)?.map((axis) => ({ column: names[axes.indexOf(axis)], axis }));
  // Two columns right after an end, as in "From,Lat,Lon,To,Lat,Lon", are its coordinates.
  const next = names.slice(names.indexOf(end) + 1).slice(0, 2);
  const bare = next.map((name) => fold(name.replace(/ \(\d+\)$|\.1$/, "")));
  return named ?? findPlainAxes(bare)?.map((axis) => ({ column: next[bare.indexOf(axis)], axis })) ?? [];
}

/** The names of two coordinates of either kind. */
export function findAxes(names: readonly string[]): [string, string] | undefined {
  return findDegrees(names) ?? findPlanar(names);
}
