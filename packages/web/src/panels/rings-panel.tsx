import { listRings, toggleRing } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Exploration } from "../map/use-exploration.js";

/** The plan's rings, each a button that picks it out on the map. */
export function RingsPanel({ exploration }: { exploration: Exploration }): JSX.Element | null {
  const { plan, selection, onSelect } = exploration;
  const rings = useMemo(() => listRings(plan), [plan]);
  if (rings.length === 0) return null;
  return (
    <section aria-label="Rings">
      <h2>Rings</h2>
      <div class="rings">
        {rings.map(({ name, facts, sample }, index) => (
          <button
            key={name}
            type="button"
            class="ring-entry"
            aria-pressed={selection.ring === index}
            onClick={() => onSelect(toggleRing(selection, index))}
          >
            <span dangerouslySetInnerHTML={{ __html: sample }} /> <b>{name}</b> {facts}
          </button>
        ))}
      </div>
    </section>
  );
}
