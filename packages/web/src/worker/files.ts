// The bytes of the page's files, and the project that was read last. Reading skips what it has done for the same bytes.
import { MAX_FILE_BYTES } from "@biconnect/formats";
import { type Answer, editionOf, InputError } from "@biconnect/graph";
import type { NamedBytes } from "@biconnect/maps";
import { type OpenProject, openProject } from "@biconnect/project";
import { type HeldFile, type HeldProject, hold } from "../work/work.js";

const contents = new Map<string, WeakRef<Uint8Array>>();
const holders = new WeakMap<Uint8Array, HeldFile>();
let previous: OpenProject | undefined;

/** Reads a project, by the rules that `answer` was made under if there is one. */
export async function open(source: HeldProject & { answer?: Answer }): Promise<OpenProject> {
  previous = await openAside(source);
  return previous;
}

/** The same, for a project that the next job is not likely to need again. */
export async function openAside({
  project,
  files,
  task,
  answer,
}: HeldProject & { answer?: Answer }): Promise<OpenProject> {
  const pairs = answer?.edges.map(({ source, target }) => [source, target]);
  return openProject(project, await toBytes(files), {
    previous,
    pairs,
    edition: answer && editionOf(answer),
    asDrawn: task === "audit" || undefined,
  });
}

/** The files' bytes. They are the same objects for as long as anything holds on to them. */
export function toBytes(files: readonly HeldFile[]): Promise<NamedBytes[]> {
  return Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: contents.get(file.id)?.deref() ?? (await load(file)) })),
  );
}

/** Files as the page holds them. Bytes that came from one of its files keep its id. */
export function toHeld(files: readonly NamedBytes[]): HeldFile[] {
  return files.map(({ name, bytes }) => ({
    ...(holders.get(bytes) ?? remember(hold(name, new Blob([bytes as BlobPart])), bytes)),
    name,
  }));
}

async function load(file: HeldFile): Promise<Uint8Array> {
  const { name, content } = file;
  const refusal = (reason: string): InputError => new InputError("bad-file", `Cannot read ${name}: ${reason}.`);
  if (content.size > MAX_FILE_BYTES) throw refusal(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
  const buffer = await content
    .arrayBuffer()
    .catch(() => Promise.reject(refusal("it is a folder, or it has just changed")));
  const bytes = new Uint8Array(buffer);
  // A `File` stands for what is on the disk, and cannot be read once that has changed. So the page keeps a copy.
  remember(content instanceof File ? { ...file, content: new Blob([buffer]) } : file, bytes);
  return bytes;
}

function remember(file: HeldFile, bytes: Uint8Array): HeldFile {
  contents.set(file.id, new WeakRef(bytes));
  holders.set(bytes, file);
  return file;
}
