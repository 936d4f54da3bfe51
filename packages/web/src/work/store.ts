// Keeps the planner's work in the browser. Each tab has a record of its own, which names its steps. Steps and files are
// stored apart and never change, so that a change writes only what is new.
import { clear, createStore, delMany, getMany, keys, setMany } from "idb-keyval";
import type { History } from "./history.js";
import { type HeldFile, makeId, type Work } from "./work.js";

/** A history, and which `opening.json` the page had last opened. */
export interface Kept {
  readonly history: History<Work>;
  readonly opening: string;
}

interface TabRecord {
  readonly savedAt: number;
  readonly opening: string;
  /** The keys of the steps, in order, and the place of the present one among them. */
  readonly steps: string[];
  readonly present: number;
  readonly files: string[];
}

/** The work of this many tabs is kept, and the oldest is let go. */
const MOST_TABS = 8;
const TAB = "tab/";

const store = createStore("biconnect", "work");
const stepKeys = new WeakMap<Work, string>();

let writing = Promise.resolve();

/** Keeps the work of this tab. */
export function keep(kept: Kept): Promise<void> {
  writing = write(kept);
  return writing;
}

async function write({ history: { past, present, future }, opening }: Kept): Promise<void> {
  const steps = new Map([...past, present, ...future].map((step) => [keyOf(step), step]));
  const held = [...steps.values()].flatMap(({ files, pin }) => [...files, ...(pin?.files ?? [])]);
  const files = new Map(held.map(({ id, content }) => [fileKey(id), content]));
  const stored = await keys<string>(store);
  const isNew = ([key]: [string, unknown]): boolean => !stored.includes(key);
  const record: TabRecord = {
    savedAt: Date.now(),
    opening,
    steps: [...past, present, ...future].map(keyOf),
    present: past.length,
    files: [...files.keys()],
  };
  const newSteps = [...steps]
    .filter(isNew)
    .map(([key, step]): [string, Work] => [key, withContents(step, () => undefined)]);
  await setMany([...[...files].filter(isNew), ...newSteps, [tabKey(), record]], store);
  const tabs = (await readTabs()).slice(0, MOST_TABS);
  const needed = new Set(tabs.flatMap(([key, tab]) => [key, ...tab.steps, ...tab.files]));
  await delMany(
    stored.filter((key) => !needed.has(key)),
    store,
  );
}

/** The work of this tab, or in a new tab that of the one which was used last. */
export async function recall(): Promise<Kept | undefined> {
  const tabs = await readTabs();
  const [, record] = tabs.find(([key]) => key === tabKey()) ?? tabs[0] ?? [];
  if (!record) return undefined;
  const [steps, blobs] = await Promise.all([getMany<Work>(record.steps, store), getMany<Blob>(record.files, store)]);
  const whole = steps.map((step) => withContents(step as Work, (id) => blobs[record.files.indexOf(fileKey(id))]));
  for (const [index, step] of whole.entries()) stepKeys.set(step, record.steps[index]);
  const { present, opening } = record;
  return {
    opening,
    history: { past: whole.slice(0, present), present: whole[present], future: whole.slice(present + 1) },
  };
}

/** Erases all that any tab has kept. */
export async function forget(): Promise<void> {
  await Promise.allSettled([writing]);
  await clear(store);
}

/** The tabs' records with their keys, the latest first. */
async function readTabs(): Promise<[string, TabRecord][]> {
  const tabKeys = (await keys<string>(store)).filter((key) => key.startsWith(TAB));
  const records = await getMany<TabRecord | undefined>(tabKeys, store);
  const tabs = records.flatMap((record, index): [string, TabRecord][] => (record ? [[tabKeys[index], record]] : []));
  return tabs.sort(([, a], [, b]) => b.savedAt - a.savedAt);
}

function tabKey(): string {
  sessionStorage.biconnectTab ??= makeId();
  return TAB + sessionStorage.biconnectTab;
}

function fileKey(id: string): string {
  return `file/${id}`;
}

function keyOf(step: Work): string {
  const key = stepKeys.get(step) ?? `step/${makeId()}`;
  stepKeys.set(step, key);
  return key;
}

function withContents(step: Work, contentOf: (id: string) => Blob | undefined): Work {
  const fill = (files: readonly HeldFile[]): HeldFile[] =>
    files.map((file) => ({ ...file, content: contentOf(file.id) as Blob }));
  return { ...step, files: fill(step.files), pin: step.pin && { ...step.pin, files: fill(step.pin.files) } };
}
