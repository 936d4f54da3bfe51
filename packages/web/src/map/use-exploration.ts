import { Explorer, type Finding, type Layers, NO_PLAN, type Plan, type Selection } from "@biconnect/report/kernel";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Shown } from "../client/use-solver.js";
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

/** Puts the question's own marks and the links of the pinned plan on a result. The selection lasts from one plan to the next. */
export function useExploration(shown: Shown | undefined, pinned: number[] | undefined): Exploration {
  const { overview, reading, solved } = shown ?? {};
  const { hubs = [], required = [], forbidden = [] } = reading ?? {};
  // A selection holds numbers, which mean nothing in another network.
  const [picked, setPicked] = useState<{ overview?: Overview; selection: Selection }>();
  const selection = picked && picked.overview === overview ? picked.selection : NOTHING;
  const onSelect = (next: Selection): void => setPicked({ overview, selection: next });
  useEffect(() => {
    const clear = ({ key }: KeyboardEvent): void => void (key === "Escape" && setPicked(undefined));
    addEventListener("keydown", clear);
    return () => removeEventListener("keydown", clear);
  }, []);

  // Most results only raise the bound. The plan is compared by content, so that those do not repaint the map.
  const latest = { ...(solved?.plan ?? NO_PLAN), hubs, forbidden };
  const plan = useMemo(() => latest, [overview, JSON.stringify([latest, required])]);
  const explorer = useMemo(() => overview && new Explorer({ ...overview.scene, required }, plan), [plan]);
  const explored = useMemo(() => {
    const { findings, layers } = explorer?.explore(selection) ?? { findings: [], layers: { links: {}, nodes: {} } };
    // The page knows no root but a hub.
    const { root, hub = root, ...others } = layers.nodes;
    return {
      findings,
      layers: { ...layers, links: { ...layers.links, forbidden, pinned }, nodes: { ...others, hub } },
    };
  }, [explorer, selection, pinned]);
  return { ...explored, plan, selection, onSelect };
}
