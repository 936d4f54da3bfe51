import { type BigIntStats, createReadStream, fstatSync, readFileSync, statSync } from "node:fs";
import { MAX_FILE_BYTES } from "@biconnect/formats";
import type { Host } from "../host.js";
import { fileFault } from "./faults.js";

const TOO_LARGE = `it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`;

/** What messages call the input at `path`. */
export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Reads a command's input files, and remembers which they are so that no output replaces one. */
export class Inputs {
  readonly #host: Host;
  readonly #files: BigIntStats[] = [];
  #stdinUsed = false;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The content of a file, or of standard input for "-". */
  async read(path: string): Promise<Uint8Array> {
    try {
      if (path === "-") return await collect(this.#stdin(), inputName(path));
      const stats = this.protect(path);
      if (stats.size > MAX_FILE_BYTES) throw fileFault("read", path, TOO_LARGE);
      return stats.isFile() ? readFileSync(path) : await collect(createReadStream(path), path);
    } catch (error) {
      throw fileFault("read", inputName(path), error);
    }
  }

  /** Counts the file at `path` among the inputs. */
  protect(path: string): BigIntStats {
    const stats = statSync(path, { bigint: true });
    this.#files.push(stats);
    return stats;
  }

  /** Whether `file` is an input, by whatever name or link it was reached. */
  includes(file: BigIntStats): boolean {
    return this.#files.some(({ dev, ino }) => dev === file.dev && ino === file.ino);
  }

  #stdin(): AsyncIterable<Uint8Array> {
    if (this.#stdinUsed) throw fileFault("read", "standard input twice", 'only one file can be "-"');
    this.#stdinUsed = true;
    const stream = this.#host.stdin?.();
    if (!stream) throw fileFault("read", "standard input", "nothing is piped into it");
    if (stream.fd !== undefined) this.#files.push(fstatSync(stream.fd, { bigint: true }));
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
