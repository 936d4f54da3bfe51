import { linkFinder } from "@biconnect/formats/text";
import { Explorer, type Finding, type Layers, NO_PLAN, type Plan, type Selection } from "@biconnect/report/kernel";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Solved } from "../client/use-solver.js";
import type { Question } from "../model/question.js";
import type { Overview } from "../worker/protocol.js";

/** What the map shows, and what follows from the planner's picks on it. */
export interface Exploration {
  readonly plan: Plan;
  readonly layers: Layers;
  readonly findings: Finding[];
  readonly selection: Selection;
  onSelect(selection: Selection): void;
}

const NOTHING: Selection = {};

/** Puts the question's own marks and the pinned plan on a result. The selection lasts from one plan to the next. */
export function useExploration(
  overview: Overview | undefined,
  question: Question,
  solved?: Solved,
  pinned?: Solved,
): Exploration {
  const { hubs, required, forbidden } = question;
  // A selection holds numbers, which mean nothing in another network.
  const [picked, setPicked] = useState<{ overview?: Overview; selection: Selection }>();
  const selection = picked && picked.overview === overview ? picked.selection : NOTHING;
  const onSelect = (next: Selection): void => setPicked({ overview, selection: next });
  useEffect(() => {
    const clear = ({ key }: KeyboardEvent): void => void (key === "Escape" && setPicked(undefined));
    addEventListener("keydown", clear);
    return () => removeEventListener("keydown", clear);
  }, []);

  const nodes = useMemo(() => numberer(overview?.nodeKeys), [overview]);
  const findLinks = useMemo(() => linkFinder(overview?.edgeKeys ?? []), [overview]);
  const links = (keys: readonly string[] = []): number[] => keys.flatMap(findLinks);
  // Most results only raise the bound. The plan is compared by content, so that those do not repaint the map.
  const latest = { ...(solved?.plan ?? NO_PLAN), hubs: nodes(overview?.scene.map ? overview.mapHubs : hubs) };
  const plan = useMemo(() => latest, [overview, JSON.stringify(latest)]);
  const explorer = useMemo(
    () => overview && new Explorer({ ...overview.scene, required: nodes(required) }, plan),
    [plan, required],
  );
  const explored = useMemo(() => {
    const { findings, layers } = explorer?.explore(selection) ?? { findings: [], layers: { links: {}, nodes: {} } };
    const marks = { forbidden: links(forbidden), pinned: links(pinned?.answer.edges.map(({ key }) => key)) };
    // The page knows no root but a hub.
    const { root, hub = root, ...others } = layers.nodes;
    return { findings, layers: { ...layers, links: { ...layers.links, ...marks }, nodes: { ...others, hub } } };
  }, [explorer, selection, forbidden, pinned]);
  return { ...explored, plan, selection, onSelect };
}

/** A function that gives the numbers of those keys that are among `all`. */
function numberer(all: string[] = []): (keys?: readonly string[]) => number[] {
  let numbers: Map<string, number> | undefined;
  return (keys = []) =>
    keys.flatMap((key) => {
      numbers ??= new Map(all.map((other, index) => [other, index]));
      return numbers.get(key) ?? [];
    });
}
