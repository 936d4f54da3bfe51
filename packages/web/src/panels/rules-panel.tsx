import { linkFinder } from "@biconnect/formats/text";
import { linkName, nodeName } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { CheckField, NumberField, SelectField } from "../controls/fields.js";
import { Alert } from "../controls/messages.js";
import { DEFAULT_TIME_LIMIT, toggled } from "../model/question.js";
import type { QuestionProps } from "./goal-panel.js";

/** No attribute has this name, which stands for a spur limit that is a number. */
const UP_TO = " number";
/** A map's first spur limit, in metres. */
const FIRST_SPUR_METRES = 300;

/** The hubs, the design rules, and the sites and links that the planner has required or forbidden. */
export function RulesPanel({ overview, question, error, onChange }: QuestionProps): JSX.Element {
  const { scene, nodeKeys, edgeKeys, mapHubs, numberAttributes, edgeAttributes } = overview;
  const { hubs = [], hubAt = [], required = [], forbidden = [], maxSpur, length } = question;
  const name = (key: string): string => (nodeKeys.includes(key) ? nodeName(scene, nodeKeys.indexOf(key)) : key);
  // A place has the name that the map gives it, once it has joined the streets.
  const placed = mapHubs.slice(hubs.length);
  const findLinks = useMemo(() => linkFinder(edgeKeys), [edgeKeys]);
  const streets = Map.groupBy(forbidden, (key) => findLinks(key).map((link) => linkName(scene, link))[0] ?? key);
  const measure = length ?? (scene.map ? "m" : "cost");
  const unit = measure === "unit" ? "links" : measure;
  const spurs: [string, string][] = [
    scene.map ? ["0", "None"] : ["needed", "Where needed"],
    [UP_TO, "Up to a length"],
    ["any", "Any length"],
    ...numberAttributes.map((attribute): [string, string] => [attribute, `As in ${attribute}`]),
  ];
  const firstSpur = length === "unit" ? 1 : scene.map ? FIRST_SPUR_METRES : Math.ceil(scene.cost[0] ?? 1);
  const isNone = maxSpur === 0 && scene.map;
  return (
    <section aria-labelledby="rules-heading">
      <h2 id="rules-heading">Rules</h2>
      <Chips
        label="Hubs"
        empty="None. Choose Place hub, and click the map."
        items={[
          ...hubs.map((key): Chip => [name(key), () => onChange({ hubs: toggled(hubs, [key]) })]),
          ...hubAt.map(
            ({ lat, lon }, index): Chip => [
              placed.length === hubAt.length ? name(placed[index]) : `${lat}, ${lon}`,
              () => onChange({ hubAt: hubAt.toSpliced(index, 1) }),
            ],
          ),
        ]}
      />
      <CheckField
        label="Dual homing: routes to two hubs"
        value={question.dualHoming}
        onChange={(dualHoming) => onChange({ dualHoming })}
      />
      <Chips
        label="Required"
        items={required.map((key) => [name(key), () => onChange({ required: toggled(required, [key]) })])}
      />
      <Chips
        label="Forbidden"
        items={[...streets].map(([street, keys]) => [street, () => onChange({ forbidden: toggled(forbidden, keys) })])}
      />
      <NumberField
        label={`Longest ring (${unit})`}
        placeholder="No limit"
        value={question.maxRing}
        onChange={(maxRing) => onChange({ maxRing })}
      />
      <SelectField
        label="Spurs"
        none={scene.map ? "Where needed" : "None"}
        options={spurs}
        value={typeof maxSpur === "number" ? (isNone ? "0" : UP_TO) : maxSpur}
        onChange={(next) => onChange({ maxSpur: next === UP_TO ? firstSpur : next === "0" ? 0 : next })}
      />
      {typeof maxSpur === "number" && (
        <NumberField
          label={`Longest spur (${unit})`}
          value={maxSpur}
          onChange={(next) => onChange({ maxSpur: next ?? 0 })}
        />
      )}
      <SelectField
        label="Length counts"
        none={scene.map ? "Metres" : "Cost"}
        options={[["unit", "Links"], ...(scene.map ? [] : edgeAttributes.filter((attribute) => attribute !== "cost"))]}
        value={length}
        onChange={(next) => onChange({ length: next })}
      />
      <SelectField
        label="Shared ducts"
        none="None"
        options={edgeAttributes.filter((attribute) => attribute !== "cost")}
        value={question.risk}
        onChange={(risk) => onChange({ risk })}
      />
      <SelectField
        label="Survive loss of"
        none="Any link or node"
        options={[["edge", "Any link"]]}
        value={question.connectivity}
        onChange={(next) => onChange({ connectivity: next as "edge" | undefined })}
      />
      <NumberField
        label="Time limit (s)"
        placeholder={String(DEFAULT_TIME_LIMIT)}
        value={question.timeLimit}
        onChange={(timeLimit) => onChange({ timeLimit })}
      />
      <Alert message={error} />
    </section>
  );
}

/** A name, and what removes it. */
type Chip = [string, () => void];

function Chips({ label, items, empty }: { label: string; items: Chip[]; empty?: string }): JSX.Element | null {
  if (items.length === 0 && !empty) return null;
  return (
    <div class="chips">
      <span>{label}</span>
      {items.length === 0 && <span class="quiet">{empty}</span>}
      <ul aria-label={label}>
        {items.map(([text, remove], index) => (
          <li key={index}>
            {text}
            <button type="button" class="remove" aria-label={`Remove ${text}`} onClick={remove}>
              ×
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
