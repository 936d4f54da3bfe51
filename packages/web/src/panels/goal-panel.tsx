import { tidy } from "@biconnect/graph/kernel";
import { formatNumber } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { NumberField, Segments, SelectField } from "../controls/fields.js";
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

interface Props extends QuestionProps {
  /** The first budget. */
  readonly lastCost: number;
  /** The attribute that holds the sites' weights. */
  readonly weight: string | undefined;
  onWeight(weight: string | undefined): void;
}

/** The objective: a quota, a budget or prizes, and what each site counts for. */
export function GoalPanel({ overview, question, error, onChange, lastCost, weight, onWeight }: Props): JSX.Element {
  const { objective, k, budget, hubs = [] } = question;
  const { scene, nodeKeys, numberAttributes } = overview;
  const weights = scene.weight.filter((amount, node) => amount > 0 && !hubs.includes(nodeKeys[node]));
  const most = tidy(weights.reduce((sum, amount) => sum + amount, 0));
  const weighted = weights.some((amount) => amount !== 1);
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
        <p class="quiet">
          A site earns its weight, such as its revenue, and is served only where that pays for its links.
        </p>
      )}
      {(numberAttributes.length > 0 || weight) && (
        <SelectField
          label="Weight of a site"
          none={weighted && !weight ? "As in the file" : "1 each"}
          options={numberAttributes}
          value={weight}
          onChange={onWeight}
        />
      )}
      <Alert message={error} />
    </section>
  );
}
