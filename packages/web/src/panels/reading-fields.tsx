import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { CheckField, NumberField, SelectField, TextField } from "../controls/fields.js";
import { type Input, namesIn, type ReadingFlags } from "../model/input.js";
import type { Fault, Overview } from "../worker/protocol.js";

/** The flags that take text, with their labels. */
const LABELS = {
  sites: "Tag of the sites",
  layer: "Layer of streets",
  sitesLayer: "Layer of sites",
  sheet: "Sheet",
  cost: "Cost column",
  weight: "Weight column",
  existing: "Built already",
  sourceColumn: "From column",
  targetColumn: "To column",
  idColumn: "Id column",
  crs: "Coordinate system",
  sitesCrs: "System of the sites",
  encoding: "Encoding",
  delimiter: "Delimiter",
} satisfies Partial<Record<keyof ReadingFlags, string>>;

type TextFlag = keyof typeof LABELS;

const FOR_MAPS: TextFlag[] = ["layer", "sitesLayer", "crs", "sitesCrs"];
const FOR_TABLES: TextFlag[] = ["sourceColumn", "targetColumn"];

interface Props {
  readonly input: Input;
  readonly overview: Overview | undefined;
  readonly fault: Fault | undefined;
  onChange(change: ReadingFlags): void;
}

/** The reading flags. A choice that an error has asked for stands in the open, and the rest are folded away. */
export function ReadingFields({ input, overview, fault, onChange }: Props): JSX.Element {
  const { flags } = input;

  // A list stays after the planner has chosen from it, so that they can choose again.
  const files = input.files.map(({ name }) => name).join();
  const asked = useRef({ files, choices: new Map<string, string[]>() });
  if (asked.current.files !== files) asked.current = { files, choices: new Map() };
  const { choices } = asked.current;
  if (fault?.choices?.values.length) choices.set(fault.choices.option, fault.choices.values);

  const isMap = overview && overview.scene.map !== undefined;
  const suggestions: Partial<Record<TextFlag, string[]>> = {
    cost: overview?.edgeAttributes,
    existing: overview?.edgeAttributes,
  };
  const all = Object.keys(LABELS) as TextFlag[];
  const hidden = [
    ...(isMap === true ? FOR_TABLES : isMap === false ? FOR_MAPS : []),
    namesIn(input, "sites").length > 0 && "sites",
    // Once the files are read, the weight is chosen with the goal.
    overview && "weight",
  ];
  const field = (flag: TextFlag): JSX.Element => {
    const common = {
      label: LABELS[flag],
      value: flags[flag],
      onChange: (value?: string) => onChange({ [flag]: value }),
    };
    const options = choices.get(flag);
    if (options) return <SelectField key={flag} {...common} none="Choose…" options={options} />;
    return (
      <TextField
        key={flag}
        {...common}
        placeholder={flag === "sites" ? "amenity=school" : undefined}
        options={suggestions[flag]}
      />
    );
  };
  return (
    <>
      {all.filter((flag) => choices.has(flag)).map(field)}
      <details>
        <summary>How to read them</summary>
        {choices.has("sites") && (
          <TextField
            label="Another tag"
            placeholder="amenity=school,college"
            value={undefined}
            onChange={(sites) => onChange({ sites })}
          />
        )}
        {all.filter((flag) => !choices.has(flag) && !hidden.includes(flag)).map(field)}
        <SelectField
          label="Decimal mark"
          none="Automatic"
          options={["point", "comma"]}
          value={flags.decimal}
          onChange={(decimal) => onChange({ decimal } as ReadingFlags)}
        />
        {isMap !== true && (
          <>
            <SelectField
              label="Coordinates"
              none="Automatic"
              options={["geographic", "planar"]}
              value={flags.coordinates}
              onChange={(coordinates) => onChange({ coordinates } as ReadingFlags)}
            />
            <CheckField
              label="Place nodes that have no coordinates"
              value={flags.placeMissing}
              onChange={(placeMissing) => onChange({ placeMissing })}
            />
          </>
        )}
        {isMap !== false && (
          <>
            <NumberField
              label="Join ends within (m)"
              placeholder="0.5"
              value={flags.snap}
              onChange={(snap) => onChange({ snap })}
            />
            <CheckField
              label="Join lines where they cross"
              value={flags.joinCrossings}
              onChange={(joinCrossings) => onChange({ joinCrossings })}
            />
          </>
        )}
      </details>
    </>
  );
}
