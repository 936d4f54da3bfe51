import { capitalise } from "@biconnect/graph/kernel";
import { type Changes, formatOption, isList, type ProjectOption, parseOption } from "@biconnect/project";
import type { JSX } from "preact";
import type { Shown } from "../client/use-solver.js";
import { Chips } from "./chips.js";
import { CheckField, type FieldProps, SelectField, TextField } from "./fields.js";

/** A project as the panels edit it. */
export interface Form {
  readonly project: Changes;
  /** Undefined until the files have been read. */
  readonly shown?: Shown;
  /** The names of the options that an error on the page mentions. */
  readonly faulty?: readonly string[];
  onChange(changes: Changes): void;
}

/** The texts of those words of options that would say too little. */
const WORDS: Partial<Record<string, string>> = {
  needed: "Where needed",
  any: "Any length",
  unit: "1 for each link",
  vertex: "Any link or node",
  edge: "Any link",
  metres: "Metres",
};

/** The field of any option, made from its description alone. */
export function OptionField({ option, form }: { option: ProjectOption; form: Form }): JSX.Element | null {
  const { name, kind, off } = option;
  const field = fieldOf(option, form);
  const columns = form.shown?.overview.columns[name];
  if (kind === "switch") {
    const flag = field as FieldProps<boolean>;
    if (!off) return <CheckField {...flag} />;
    return (
      <SelectField
        {...flag}
        none="Automatic"
        choices={[
          [true, "Yes"],
          [false, "No"],
        ]}
      />
    );
  }
  if (isList(option)) return <ListField {...{ option, field }} />;
  if (kind === "choice" || (columns && kind.endsWith("attribute"))) {
    const none = describeDefault(option, form) ?? "Not set";
    const choices = choicesOf(option, form).filter(([, text]) => text !== none);
    if (choices.length === 0 && field.value === undefined) return null;
    return <SelectField {...field} none={none} choices={choices} />;
  }
  const isText = kind === "text" || kind === "node" || kind.endsWith("attribute");
  return (
    <TextField
      {...field}
      isLive={!isText}
      placeholder={describeDefault(option, form) ?? "Not set"}
      suggestions={option.words}
      parse={(text) => parseOption(option, text)}
    />
  );
}

/** Those of `options` that are for the kind of network at hand, as fields. */
export function OptionFields({ options, form }: { options: readonly ProjectOption[]; form: Form }): JSX.Element {
  const kind = form.shown && (form.shown.overview.scene.map ? "map" : "graph");
  const applies = ({ name, only }: ProjectOption): boolean =>
    !kind || !only || only === kind || form.project[name] !== undefined;
  return (
    <>
      {options.filter(applies).map((option) => (
        <OptionField key={option.name} {...{ option, form }} />
      ))}
    </>
  );
}

/** What ties a field to an option of the project. */
export function fieldOf(
  { name, label, help }: ProjectOption,
  { project, shown, faulty, onChange }: Form,
): FieldProps<unknown> {
  const unit = shown?.reading.units[name];
  return {
    label: unit ? `${label} (${unit})` : label,
    help: capitalise(help),
    isFaulty: faulty?.includes(name),
    value: project[name],
    onChange: (value) => onChange({ [name]: value }),
  };
}

/** An option's words, and the columns that it could name. */
export function choicesOf({ name, words = [] }: ProjectOption, { shown }: Form): [unknown, string][] {
  return (shown?.overview.columns[name] ?? words).map((value) => [
    value,
    (words.includes(value) && WORDS[value]) || value,
  ]);
}

/** The value that an option has while the project gives it none, where that is known. */
export function describeDefault({ name, help }: ProjectOption, { shown }: Form): string | undefined {
  const implied = shown?.reading.project[name] === undefined ? shown?.reading.values[name] : undefined;
  const value = implied ?? /\(default: (.*)\)/.exec(help)?.[1];
  return value === undefined || value === Infinity ? undefined : (WORDS[String(value)] ?? String(value));
}

/** A list whose items are typed one by one. */
function ListField({ option, field }: { option: ProjectOption; field: FieldProps<unknown> }): JSX.Element {
  const items = (field.value ?? []) as unknown[];
  const add = (item: unknown): void => field.onChange(item === undefined ? items : [...items, item]);
  return (
    <>
      <TextField
        key={items.length}
        {...field}
        value={undefined}
        onChange={add}
        placeholder="Add"
        parse={(text) => parseOption(option, text)}
      />
      <Chips
        label={option.label}
        items={items.map((item, index) => [
          formatOption(option, item),
          () => field.onChange(items.toSpliced(index, 1)),
        ])}
      />
    </>
  );
}
