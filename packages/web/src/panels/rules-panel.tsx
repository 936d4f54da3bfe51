import { optionsIn, type ProjectOption } from "@biconnect/project";
import type { JSX } from "preact";
import { type Form, OptionField, OptionFields } from "../controls/option-field.js";
import { ForbiddenChips, HubChips, RequiredChips, SpurFields } from "./rule-widgets.js";

/** The options that have a widget of their own. Every other gets its field from its description. */
const WIDGETS: Partial<Record<string, (props: { option: ProjectOption; form: Form }) => JSX.Element | null>> = {
  hubs: HubChips,
  required: RequiredChips,
  forbidden: ForbiddenChips,
  maxSpur: SpurFields,
};

/** These are set with the hubs or with the goal. */
const ELSEWHERE = ["root", "hubAt", "weight"];
/** These are in the open, and the other options that are no design rules are folded away. */
const COMMON = ["connectivity", "timeLimit"];

/** A planner sets the hubs first, then the limits, and seldom the columns that the rules read. */
const KINDS = ["nodes", "edges", "switch", "length", "node-length", "metres", "number", "count"];
const RULES = optionsIn("rules").sort((a, b) => rank(a) - rank(b));

/** Of one kind, the hubs and the rules that every map has come first. */
function rank({ name, kind, onMap }: ProjectOption): number {
  const isFirst = name === "hubs" || onMap !== undefined;
  return (KINDS.includes(kind) ? KINDS.indexOf(kind) : KINDS.length) + (isFirst ? 0 : 0.5);
}

/** The design rules, and how to solve. */
export function RulesPanel({ form }: { form: Form }): JSX.Element {
  const others = optionsIn("sites", "method").filter(({ name }) => !ELSEWHERE.includes(name));
  const [common, rare] = [true, false].map((wanted) => others.filter(({ name }) => COMMON.includes(name) === wanted));
  return (
    <section aria-labelledby="rules-heading">
      <h2 id="rules-heading">Rules</h2>
      {RULES.map((option) => {
        const Field = WIDGETS[option.name] ?? OptionField;
        return <Field key={option.name} {...{ option, form }} />;
      })}
      <OptionFields options={common} form={form} />
      <details open={rare.some(({ name }) => form.faulty?.includes(name)) || undefined}>
        <summary>More settings</summary>
        <OptionFields options={rare} form={form} />
      </details>
    </section>
  );
}
