import { useState } from "preact/hooks";
import type { Pin, Work } from "../work/work.js";
import type { Compared, Overview } from "../worker/protocol.js";
import { useLatest } from "./use-latest.js";
import type { Shown } from "./use-solver.js";
import { mainWorker } from "./worker-client.js";

/** How the plan that is shown differs from the pinned one. It may be that of the plan before, for a moment. */
export function useComparison(
  pin: Pin | undefined,
  job: Work | undefined,
  shown: Shown | undefined,
): Compared | undefined {
  const [last, setLast] = useState<{ pin: Pin; overview: Overview; compared: Compared }>();
  const { overview, solved } = shown ?? {};
  // Most results only raise the bound.
  const links = solved?.answer.edges.map(({ key }) => key).join();
  useLatest(
    async (outdated) => {
      const source = solved?.job ?? job;
      if (!pin || !overview || !source || source.task === "audit") return;
      const work = { ...source, pin: undefined, earlier: undefined, answer: solved?.answer };
      const compared = await mainWorker.run((jobs) => jobs.compare(pin, work));
      if (!outdated.aborted && "pinned" in compared) setLast({ pin, overview, compared });
    },
    [pin, overview, links, solved?.job],
  );
  return last && last.pin === pin && last.overview === overview ? last.compared : undefined;
}
