import {
  type BigIntStats,
  createReadStream,
  existsSync,
  fstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { MAX_FILE_BYTES } from "@biconnect/formats";
import { inFile, isZip, unzip } from "@biconnect/formats/kernel";
import type { NamedBytes } from "@biconnect/project";
import type { Host } from "../host.js";
import { fileFault } from "./faults.js";

const TOO_LARGE = `it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`;

/** The name of the input that is given as "-". */
export const STANDARD_INPUT = "standard input";

/** The files in which SQLite keeps the edits that a GeoPackage does not hold yet. */
export const JOURNAL_ENDINGS = ["-wal", "-journal"];

/** Reads a command's input files, each once, and remembers which they are so that no output replaces one. */
export class Inputs {
  readonly #host: Host;
  readonly #stats: BigIntStats[] = [];
  readonly #contents = new Map<string, Uint8Array>();
  #stdinNamed = false;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The name by which the input that was given as `path` is read, and is called in messages. */
  readonly name = (path: string): string => {
    if (path !== "-") return path;
    if (this.#stdinNamed) throw fileFault("read", "standard input twice", 'only one file can be "-"');
    this.#stdinNamed = true;
    return STANDARD_INPUT;
  };

  /** A file. Its path may lead into a zip, as "town.zip/sites.csv" does. */
  async read(name: string): Promise<NamedBytes> {
    try {
      const bytes = this.#contents.get(name) ?? (await this.#load(name));
      this.#contents.set(name, bytes);
      return { name, bytes };
    } catch (error) {
      throw fileFault("read", name, error);
    }
  }

  /** A file, and then those beside it that belong to it: the parts of a Shapefile, or the journal of a GeoPackage. */
  async readWithCompanions(name: string): Promise<NamedBytes[]> {
    const files = [await this.read(name)];
    for (const [companion, path] of this.#companionsOf(name))
      files.push({ ...(await this.read(path)), name: companion });
    return files;
  }

  /** Takes files that came in a zip, so that they are read by their names. */
  hold(files: Iterable<NamedBytes>): void {
    for (const { name, bytes } of files) this.#contents.set(name, bytes);
  }

  /** Counts the file at `path` among the inputs. */
  protect(path: string): BigIntStats {
    const stats = statSync(path, { bigint: true });
    this.#stats.push(stats);
    return stats;
  }

  /** Whether `file` is an input, by whatever name or link it was reached. */
  includes(file: BigIntStats): boolean {
    return this.#stats.some(({ dev, ino }) => dev === file.dev && ino === file.ino);
  }

  async #load(name: string): Promise<Uint8Array> {
    if (name === STANDARD_INPUT) return collect(this.#stdin(), name);
    const member = existsSync(name) ? undefined : await this.#loadMember(name);
    if (member) return member;
    const stats = this.protect(name);
    if (stats.size > MAX_FILE_BYTES) throw fileFault("read", name, TOO_LARGE);
    return stats.isFile() ? readFileSync(name) : collect(createReadStream(name), name);
  }

  async #loadMember(name: string): Promise<Uint8Array | undefined> {
    const path = /^.*?\.zip(?=[/\\])/i.exec(name)?.[0];
    if (path === undefined || !statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
    const { bytes } = await this.read(path);
    const members = isZip(bytes) ? await inFile(path, () => unzip(bytes, /[^/]$/)) : [];
    this.hold(Array.from(members, ([member, content]) => ({ name: join(path, member), bytes: content })));
    if (!this.#contents.has(join(name))) throw fileFault("read", name, "the zip holds no such file");
    return this.#contents.get(join(name));
  }

  /** The name and the path of each companion. */
  #companionsOf(name: string): [string, string][] {
    if (!/\.shp$/i.test(name)) {
      if (!existsSync(name) || !statSync(name).isFile()) return [];
      const journals = JOURNAL_ENDINGS.map((ending): [string, string] => [name + ending, realpathSync(name) + ending]);
      return journals.filter(([, path]) => existsSync(path));
    }
    const folder = dirname(name);
    const paths = existsSync(name)
      ? readdirSync(folder).map((entry) => join(folder, entry))
      : [...this.#contents.keys()];
    const stem = join(folder, basename(name).slice(0, -4)).toLowerCase();
    const parts = paths.filter(
      (path) => path.slice(0, -4).toLowerCase() === stem && /\.(dbf|prj|cpg|shx)$/i.test(path),
    );
    return parts.map((path) => [name.slice(0, -4) + path.slice(-4), path]);
  }

  #stdin(): AsyncIterable<Uint8Array> {
    const stream = this.#host.stdin?.();
    if (!stream) throw fileFault("read", STANDARD_INPUT, "nothing is piped into it");
    if (stream.fd !== undefined) this.#stats.push(fstatSync(stream.fd, { bigint: true }));
    return stream;
  }
}

async function collect(stream: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw fileFault("read", name, TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
