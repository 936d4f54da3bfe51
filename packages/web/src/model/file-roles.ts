// Guesses what each dropped file is for, from its name and its first bytes. The planner can correct a wrong guess.
import type { FileRole } from "../index.js";
import { createInput, type Input, type InputFile } from "./input.js";

/** `streets` are lines on the ground, and `links` are any other network, or a file that could not be told. */
type Content = "streets" | "links" | "points" | "rates" | "part";

const HEAD_BYTES = 2 ** 18;
const SHAPEFILE_TYPE_OFFSET = 32;
const SHAPEFILE_LINE_TYPES = [3, 13, 23];

async function guessContent({ name, content }: Omit<InputFile, "role">): Promise<Content> {
  if (/\.(dbf|prj|shx|cpg|qix|qmd|qpj|sb[nx]|shp\.xml)$/i.test(name)) return "part";
  if (/\.(pbf|osm)(\.\w+)?$/i.test(name)) return "streets";
  // A file that has changed since it was opened cannot be read. If it is still needed, the worker says so by name.
  const start = content.slice(0, HEAD_BYTES).arrayBuffer();
  const bytes = new Uint8Array(await start.catch(() => new ArrayBuffer(0)));
  if (/\.shp$/i.test(name)) return SHAPEFILE_LINE_TYPES.includes(bytes[SHAPEFILE_TYPE_OFFSET]) ? "streets" : "points";
  // Without its zero bytes, UTF-16 reads like any other encoding.
  const head = new TextDecoder().decode(bytes).replaceAll("\0", "").toLowerCase();
  if (/linestring|<osm\b/.test(head)) return "streets";
  if (/^sqlite format|<kml\b|"feature"|\b(point|polygon) ?z? ?\(/.test(head)) return "points";
  if (/\.(csv|tsv|txt)$/i.test(name)) {
    const columns = head.split(/[\r\n]/, 1)[0].split(/[^a-z]+/);
    const has = (...words: string[]): boolean => words.some((word) => columns.includes(word));
    if (has("attribute") && has("rate")) return "rates";
    const hasPlaces = has("lat", "latitude", "northing") || (has("x") && has("y"));
    // A list of sites may have a column such as "source" too, but not the other end of a link.
    const hasEnds =
      has("source", "from", "src", "start") && (!hasPlaces || has("target", "to", "dst", "dest", "destination", "end"));
    if (hasEnds) return "links";
    if (hasPlaces) return "points";
  }
  if (/(^|[^a-z])rates?[^a-z]/i.test(name)) return "rates";
  if (/(^|[^a-z])(sites|nodes|points)\.(csv|tsv|txt|xlsx|zip|kmz)$/i.test(name)) return "points";
  return /\.(zip|kmz)$/i.test(name) ? "streets" : "links";
}

/**
 * The input after dropping files on `current`. A network starts afresh, unless `current` still waits for one. Anything
 * else joins `current`, in place of its file in that role.
 */
export async function addFiles(current: Input | undefined, dropped: readonly File[]): Promise<Input> {
  const guess = async (file: Omit<InputFile, "role"> & { role?: FileRole }) => ({
    ...file,
    kind: file.role === "sites" ? "points" : await guessContent(file),
  });
  const isNetwork = ({ kind }: { kind: Content }): boolean => kind === "streets" || kind === "links";
  const fresh = await Promise.all(dropped.map((file) => guess({ name: file.name, content: file })));
  const old = await Promise.all((current?.files ?? []).map(guess));
  const hadNetwork = old.find(({ role }) => role === "network");
  const awaitsSites =
    hadNetwork?.kind === "streets" && !current?.flags.sites && old.every(({ kind }) => kind !== "points");
  // A workbook or an archive does not show what it holds. Streets that have no sites yet are waiting for just those.
  const packed = fresh.filter(isNetwork).length === 1 ? fresh.find(isNetwork) : undefined;
  if (awaitsSites && packed && /\.(xlsx|zip|kmz)$/i.test(packed.name)) packed.kind = "points";
  const bringsNetwork = fresh.some(isNetwork);
  const replaced = (file: (typeof old)[number]): boolean =>
    fresh.some(({ name, kind }) => name === file.name || (kind === file.kind && kind !== "part"));
  const kept = bringsNetwork && hadNetwork ? [] : old.filter((file) => !replaced(file));

  const all = [...kept, ...fresh];
  const [largest] = all.filter(isNetwork).sort((a, b) => b.content.size - a.content.size);
  const network = all.find(({ content }) => content === hadNetwork?.content) ?? largest;
  const sites = network?.kind === "links" ? "nodes" : "sites";
  const hasSites = all.some(({ kind }) => kind === "points");
  const roleOf = (file: (typeof all)[number]): FileRole => {
    if (file === network) return "network";
    if (file.kind === "rates" || file.kind === "part") return file.kind;
    // An archive does not show what it holds, and a second one is more often the sites than more lines.
    return file.kind === "streets" && (hasSites || !/\.(zip|kmz)$/i.test(file.name)) ? "lines" : sites;
  };
  const files = all.map((file) => ({ name: file.name, content: file.content, role: roleOf(file) }));
  const flags = bringsNetwork ? {} : current?.flags;
  return createInput(files, hasSites ? { ...flags, sites: undefined, sitesLayer: undefined } : flags);
}
