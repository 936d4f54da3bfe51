import type { ComponentChildren, JSX } from "preact";
import { useId, useRef, useState } from "preact/hooks";

/** What every field is given. */
export interface FieldProps<Value> {
  readonly label: string;
  readonly help?: string;
  /** Whether an error on the page is about this field. */
  readonly isFaulty?: boolean;
  readonly value: Value | undefined;
  onChange(value: Value | undefined): void;
}

/** A label beside its control. */
function Row({
  id,
  label,
  help,
  children,
}: {
  id: string;
  label: string;
  help?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="row" title={help}>
      <label for={id}>{label}</label>
      {children}
    </div>
  );
}

interface TextProps<Value> extends FieldProps<Value> {
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
  /** Whether each keystroke counts. Otherwise the value changes on Enter, and on leaving the field. */
  readonly isLive?: boolean;
  /** The value of what was typed. Throws an error that says what was expected. */
  parse(text: string): Value;
}

/** A value that is typed, and is undefined while the field is empty. Text that is no value changes nothing. */
export function TextField<Value>(props: TextProps<Value>): JSX.Element {
  const { label, help, isFaulty, value, onChange, placeholder, suggestions = [], isLive, parse } = props;
  const id = useId();
  // The field keeps the planner's own text, such as "1." or "5km", for as long as the value is the one that it gave.
  const [typed, setTyped] = useState<{ text: string; value: Value | undefined; error?: string }>();
  const before = useRef(value);
  const commit = (text: string): void => {
    try {
      const next = text.trim() === "" ? undefined : parse(text.trim());
      setTyped({ text, value: next });
      onChange(next);
    } catch (error) {
      // On the way to "5 miles" the text was "5", which must not stay the value.
      setTyped({ text, value: before.current, error: (error as Error).message });
      onChange(before.current);
    }
  };
  const own = typed && (typed.value === value || typed.text === "") ? typed : undefined;
  return (
    <Row {...{ id, label, help }}>
      <input
        id={id}
        type="text"
        list={suggestions.length > 0 ? `${id}-suggestions` : undefined}
        autocomplete="off"
        placeholder={placeholder}
        aria-invalid={isFaulty || own?.error !== undefined}
        value={own?.text ?? String(value ?? "")}
        onFocus={() => {
          before.current = value;
        }}
        onInput={({ currentTarget: { value: text } }) => (isLive ? commit(text) : setTyped({ text, value }))}
        onChange={({ currentTarget }) => isLive || commit(currentTarget.value)}
        onBlur={() => setTyped((last) => (last?.error ? last : undefined))}
      />
      <datalist id={`${id}-suggestions`}>
        {suggestions.map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
      {own?.error && (
        <p role="alert" class="box bad">
          {own.error}
        </p>
      )}
    </Row>
  );
}

/** A choice among values, each with its text. `none` is the text for no choice. */
export function SelectField<Value>(
  props: FieldProps<Value> & { none: string; choices: [Value, string][] },
): JSX.Element {
  const { label, help, isFaulty, value, onChange, none } = props;
  const id = useId();
  const choices = new Map(props.choices);
  if (value !== undefined && !choices.has(value)) choices.set(value, String(value));
  const choose = (text: string): void => onChange([...choices.keys()].find((choice) => String(choice) === text));
  return (
    <Row {...{ id, label, help }}>
      <select
        id={id}
        aria-invalid={isFaulty}
        value={String(value ?? "")}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        <option value="">{none}</option>
        {Array.from(choices, ([choice, text]) => (
          <option key={String(choice)} value={String(choice)}>
            {text}
          </option>
        ))}
      </select>
    </Row>
  );
}

/** A box to tick. It is undefined when it is not ticked. */
export function CheckField({ label, help, isFaulty, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="check" title={help}>
      <input
        type="checkbox"
        aria-invalid={isFaulty}
        checked={value === true}
        onChange={({ currentTarget }) => onChange(currentTarget.checked || undefined)}
      />
      {label}
    </label>
  );
}

interface SegmentsProps<Value> {
  readonly label: string;
  readonly value: Value | undefined;
  readonly options: [Value, string][];
  onChange(value: NoInfer<Value>): void;
}

/** Radio buttons that look like one strip. */
export function Segments<Value extends string>({ label, value, options, onChange }: SegmentsProps<Value>): JSX.Element {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {text}
        </label>
      ))}
    </div>
  );
}
