import { tidy } from "@biconnect/graph/kernel";
import { type Changes, optionNamed, type ProjectOption, parseOption } from "@biconnect/project";
import { formatNumber } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Segments, TextField } from "../controls/fields.js";
import { type Form, fieldOf, OptionField } from "../controls/option-field.js";

/** The slider of a quota whose weights are not whole has this many steps. */
const STEPS = 100;

const [QUOTA, BUDGET, WEIGHT] = ["k", "budget", "weight"].map(optionNamed) as ProjectOption[];

/** The objective: a quota, a budget or prizes, and what each site counts for. */
export function GoalPanel({ form }: { form: Form }): JSX.Element {
  const { project, shown, onChange } = form;
  const { totalWeight: most = 0, isWeighted = false, values = {} } = shown?.reading ?? {};
  // A budget may be the file's own, and then only `k: "all"` asks for every site.
  const asksNothing = ({ k, budget, prizes }: Changes = {}): boolean => (k ?? budget ?? prizes) === undefined;
  const budget =
    project.budget ?? (asksNothing(project) && asksNothing(shown?.reading.project) ? values.budget : undefined);
  const objective = project.prizes ? "prizes" : budget === undefined ? "quota" : "budget";
  const k = typeof project.k === "number" ? project.k : most;
  const step = shown?.overview.scene.weight.every(Number.isInteger) ? 1 : most / STEPS;

  // Each goal gets its number back when the planner returns to it.
  const last = useRef<Changes>({}).current;
  Object.assign(last, objective === "quota" && { k: project.k }, objective === "budget" && { budget });
  const goals = {
    quota: { k: last.k ?? "all" },
    budget: { budget: last.budget ?? Math.ceil(shown?.solved?.answer.cost ?? 0) },
    prizes: { prizes: true },
  } satisfies Record<string, Changes>;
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
        onChange={(next) => onChange(goals[next])}
      />
      {objective === "quota" && (
        <>
          <TextField
            {...fieldOf(QUOTA, form)}
            isLive
            value={shown ? k : project.k}
            parse={(text) => parseOption(QUOTA, text) as Changes["k"]}
            onChange={(next) => onChange({ k: next ?? "all" })}
          />
          <input
            type="range"
            aria-label="Number of sites"
            min={step}
            max={most}
            step={step}
            value={k}
            onInput={({ currentTarget: { valueAsNumber } }) =>
              onChange({ k: tidy(valueAsNumber) < most ? tidy(valueAsNumber) : "all" })
            }
          />
          <p class="quiet">
            The cheapest plan for {isWeighted ? `this much of the sites' total weight of ` : "this many of the "}
            {formatNumber(most)}
            {isWeighted ? "." : " sites."}
          </p>
        </>
      )}
      {objective === "budget" && (
        <>
          <TextField
            {...fieldOf(BUDGET, form)}
            isLive
            value={budget}
            parse={(text) => parseOption(BUDGET, text) as number}
            onChange={(next) => next !== undefined && onChange({ budget: next })}
          />
          <p class="quiet">The plan that serves most, and never costs more.</p>
        </>
      )}
      {objective === "prizes" && (
        <p class="quiet">
          A site earns its weight, such as its revenue, and is served only where that pays for its links.
        </p>
      )}
      {/* A quota counts in the weights that it was set under. */}
      <OptionField
        option={WEIGHT}
        form={{
          ...form,
          onChange: (changes) => onChange({ ...changes, ...(typeof project.k === "number" && { k: "all" }) }),
        }}
      />
    </section>
  );
}
