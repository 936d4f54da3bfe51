import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value | undefined;
  onChange(value: Value | undefined): void;
}

/** A label beside its control. */
function Row({ id, label, children }: { id: string; label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="row">
      <label for={id}>{label}</label>
      {children}
    </div>
  );
}

/** A number, which is undefined while the field is empty. */
export function NumberField(props: FieldProps<number> & { placeholder?: string; max?: number }): JSX.Element {
  const { label, value, onChange, ...attributes } = props;
  const id = useId();
  // While the planner types, the field keeps their text, such as "1." or nothing.
  const [typed, setTyped] = useState<{ text: string; value: number | undefined }>();
  const onInput = ({ currentTarget: { value: text, validity } }: { currentTarget: HTMLInputElement }): void => {
    const next = text === "" ? undefined : Number(text);
    setTyped({ text, value: next });
    if (!validity.badInput) onChange(next);
  };
  const shown = typed && (typed.value === value || typed.text === "") ? typed.text : (value ?? "");
  return (
    <Row id={id} label={label}>
      <input
        id={id}
        type="number"
        min={0}
        step="any"
        {...attributes}
        value={shown}
        onInput={onInput}
        onBlur={() => setTyped(undefined)}
      />
    </Row>
  );
}

/** A line of text, with suggestions. It changes on Enter, on leaving the field, and on taking a suggestion. */
export function TextField(props: FieldProps<string> & { placeholder?: string; options?: string[] }): JSX.Element {
  const { label, value = "", onChange, placeholder, options = [] } = props;
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const commit = (text: string): void => {
    setTyped(undefined);
    if (text.trim() !== value) onChange(text.trim() || undefined);
  };
  return (
    <Row id={id} label={label}>
      <input
        id={id}
        type="text"
        list={`${id}-options`}
        placeholder={placeholder}
        value={typed ?? value}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onChange={({ currentTarget }) => commit(currentTarget.value)}
      />
      <datalist id={`${id}-options`}>
        {options.map((option) => (
          <option key={option} value={option} />
        ))}
      </datalist>
    </Row>
  );
}

/** A choice among values, each alone or with its text. `none` is the text for no choice. */
export function SelectField(
  props: FieldProps<string> & { none: string; options: (string | [string, string])[] },
): JSX.Element {
  const { label, value, onChange, none } = props;
  const id = useId();
  const options = new Map(props.options.map((option) => (typeof option === "string" ? [option, option] : option)));
  if (value !== undefined && !options.has(value)) options.set(value, value);
  return (
    <Row id={id} label={label}>
      <select id={id} value={value ?? ""} onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}>
        <option value="">{none}</option>
        {[...options].map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </Row>
  );
}

/** A box to tick. It is undefined when it is not ticked. */
export function CheckField({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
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
