import { describeStatus } from "../comparison.js";
import { type ReferenceCase, readReference } from "../data.js";
import { runCases } from "../processes.js";
import type { Settings } from "../settings.js";
import { geometricMean, mean, most, sum } from "../statistics.js";
import { amount, fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, excess, type Method, runTrial, type Trial } from "../trial.js";

const SEEDS = [1, 2, 3];
/** Search runs until the last of these times, in seconds. What it had at the others is read from its history. */
const MOMENTS = [3, 10];

interface Row {
  readonly best: number;
  readonly auto: Trial;
  /** `auto` on one thread. It runs only where two threads have proved the case. */
  readonly single: Trial | undefined;
  /** For each moment, the excess of search with each seed. The lists are empty with no root. */
  readonly search: number[][];
}

/** Networks of a town's size: `auto` on two threads and on one, and search alone on the rooted cases. */
export async function towns(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30, 2);
  const searchHeadings = MOMENTS.flatMap((moment) => SEEDS.map((seed) => `search at ${moment} s, seed ${seed}`));
  const table = new Table([
    "case",
    "best known",
    "cost",
    "bound",
    "status",
    "s",
    "MB",
    "one thread: status",
    "one thread: s",
    ...searchHeadings,
  ]);
  const rows = await runCases(
    settings.select(readReference(settings)),
    1,
    (item) => measure(item, method),
    ({ name }, { best, auto, single, search }) =>
      table.row([
        name,
        ...[best, auto.value, auto.answer?.bound].map(amount),
        ...[describeStatus(auto), fixed(auto.seconds, 1), fixed(auto.megabytes, 0)],
        ...[single && describeStatus(single), single && fixed(single.seconds, 1)],
        ...search.flatMap((runs) => SEEDS.map((_, index) => percent(runs[index]))),
      ]),
  );
  const gap = ({ auto }: Row): number => auto.gap;
  const proved = `${sum(rows, ({ auto }) => auto.proved)} of ${rows.length} proved`;
  summarise(
    `${describeMethod(method)}: ${proved}, mean gap ${percent(mean(rows, gap))}, worst ${percent(most(rows, gap))}`,
  );
  const both = rows.flatMap(({ auto, single }) => (single ? [{ single, ratio: single.seconds / auto.seconds }] : []));
  summarise(
    `On the proved cases one thread takes ${fixed(geometricMean(both, ({ ratio }) => ratio))} times as long, by geometric mean. ` +
      `It reached the limit with no proof in ${sum(both, ({ single }) => !single.proved)} of ${both.length}`,
  );
  MOMENTS.forEach((moment, index) => {
    const runs = rows.flatMap(({ search }) => search[index]);
    summarise(
      `\`search\`, one thread, at ${moment} s, ${runs.length} runs: mean excess ${percent(mean(runs, Number))}, worst ${percent(most(runs, Number))}`,
    );
  });
}

async function measure(item: ReferenceCase, method: Method): Promise<Row> {
  const auto = await runTrial(item, method);
  const seeds = item.question.root === undefined ? [] : SEEDS;
  const methods = [
    ...(auto.proved ? [{ ...method, threads: 1 }] : []),
    ...seeds.map((seed) => ({ algorithm: "search", timeLimit: Math.max(...MOMENTS), threads: 1, seed })),
  ];
  // Runs on one thread share the cores that the first run had to itself.
  const trials = await runCases(
    methods,
    method.threads ?? 1,
    (one) => runTrial(item, one),
    () => {},
  );
  const best = Math.min(item.best, auto.value, ...trials.map(({ value }) => value));
  const single = auto.proved ? trials.shift() : undefined;
  const search = MOMENTS.map((moment) => trials.map((trial) => excess(valueAt(trial, moment), best)));
  return { best, auto, single, search };
}

/** The cost of the best network that a run had by this time, counted from the start of its process. */
function valueAt({ answer, value }: Trial, moment: number): number {
  if (moment === Math.max(...MOMENTS)) return value;
  return answer?.history?.findLast(({ seconds }) => seconds <= moment)?.value ?? Infinity;
}
