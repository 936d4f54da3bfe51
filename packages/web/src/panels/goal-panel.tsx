import { tidy } from "@biconnect/graph/kernel";
import { formatNumber } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { NumberField, Segments } from "../controls/fields.js";
import { Alert } from "../controls/messages.js";
import type { Question } from "../model/question.js";
import type { Overview } from "../worker/protocol.js";

/** What each panel that edits the question is given. */
export interface QuestionProps {
  readonly overview: Overview;
  readonly question: Question;
  /** The error that this panel's settings caused. */
  readonly error: string | undefined;
  onChange(change: Partial<Question>): void;
}

/** The slider of a quota whose weights are not whole has this many steps. */
const STEPS = 100;

/** The objective: a quota, a budget or prizes. `lastCost` is the first budget. */
export function GoalPanel({
  overview,
  question,
  error,
  onChange,
  lastCost,
}: QuestionProps & { lastCost: number }): JSX.Element {
  const { objective, k, budget, hubs = [] } = question;
  const { scene, nodeKeys } = overview;
  const weights = scene.weight.filter((weight, node) => weight > 0 && !hubs.includes(nodeKeys[node]));
  const most = tidy(weights.reduce((sum, weight) => sum + weight, 0));
  const weighted = weights.some((weight) => weight !== 1);
  const step = weights.every(Number.isInteger) ? 1 : most / STEPS;
  return (
    <section aria-labelledby="goal-heading">
      <h2 id="goal-heading">Goal</h2>
      <Segments
        label="Objective"
        value={objective}
        options={[
          ["quota", "Quota"],
          ["budget", "Budget"],
          ["prizes", "Prizes"],
        ]}
        onChange={(next) =>
          onChange({ objective: next, budget: budget ?? (next === "budget" ? Math.ceil(lastCost) : undefined) })
        }
      />
      {objective === "quota" && (
        <>
          <NumberField label="Sites to serve" value={k ?? most} max={most} onChange={(next) => onChange({ k: next })} />
          <input
            type="range"
            aria-label="Number of sites"
            min={step}
            max={most}
            step={step}
            value={k ?? most}
            onInput={({ currentTarget }) => onChange({ k: Math.min(most, tidy(currentTarget.valueAsNumber)) })}
          />
          <p class="quiet">
            The cheapest plan for {weighted ? `this much of the sites' total weight of ` : "this many of the "}
            {formatNumber(most)}
            {weighted ? "." : " sites."}
          </p>
        </>
      )}
      {objective === "budget" && (
        <>
          <NumberField label="Most to spend" value={budget} onChange={(next) => onChange({ budget: next })} />
          <p class="quiet">The plan that serves most, and never costs more.</p>
        </>
      )}
      {objective === "prizes" && (
        <p class="quiet">Each site earns its weight. A site is served only where that pays for its links.</p>
      )}
      <Alert message={error} />
    </section>
  );
}
