import { type Part, toggleFailure } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Exploration } from "../map/use-exploration.js";

/** The routes of the picked site, and who is cut off by the failure. */
export function FindingsPanel({ exploration }: { exploration: Exploration }): JSX.Element {
  const { findings, selection, onSelect } = exploration;
  const fail = (part: Part): void => onSelect(toggleFailure(selection, part));
  const section = useRef<HTMLElement>(null);
  const headings = findings.map(({ heading }) => heading).join();
  useEffect(() => {
    if (headings) section.current?.scrollIntoView({ block: "nearest" });
  }, [headings]);
  return (
    <section ref={section} aria-label="Routes and failures" aria-live="polite">
      {findings.length === 0 && (
        <>
          <h2>Routes and failures</h2>
          <p class="quiet">Click a site to see its two routes, or a link to see who depends on it.</p>
        </>
      )}
      {findings.map(({ heading, outcome, legs, remarks, choices }) => (
        <div key={heading} class="finding">
          <h2>{heading}</h2>
          {outcome && <p class={`box ${outcome.good ? "good" : "bad"}`}>{outcome.text}</p>}
          {legs.map(({ kind, broken, facts, stops }) => (
            <div key={kind} class={`route ${kind}${broken ? " broken" : ""}`}>
              <p class="quiet">{facts}</p>
              <p>{stops}</p>
            </div>
          ))}
          <p class="quiet">{remarks.join(" ")}</p>
          <div class="actions">
            {choices.map(({ text, part }, index) => (
              <button key={index} type="button" onClick={() => fail(part)}>
                {text}
              </button>
            ))}
          </div>
        </div>
      ))}
      {findings.length > 0 && (
        <button type="button" onClick={() => onSelect({})}>
          Clear
        </button>
      )}
    </section>
  );
}
