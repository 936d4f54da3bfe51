// The rules that need more than a field: those that are set on the map, and the spur limit.
import { linkFinder } from "@biconnect/formats/text";
import { formatOption, type ProjectOption, parseOption } from "@biconnect/project";
import { linkName, nodeName } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Shown } from "../client/use-solver.js";
import { type Chip, Chips } from "../controls/chips.js";
import { SelectField, TextField } from "../controls/fields.js";
import { choicesOf, describeDefault, type Form, fieldOf } from "../controls/option-field.js";
import { hubKeys, placeOfHub, toggled, withHubs } from "../map/tools.js";

interface Props {
  readonly option: ProjectOption;
  readonly form: Form;
}

/** No attribute has this name, which stands for a spur limit that is a length. */
const UP_TO = " length";
/** A map's first spur limit, in metres. */
const FIRST_SPUR_METRES = 300;

export function HubChips({ option, form: { project, shown, onChange } }: Props): JSX.Element {
  const keys = hubKeys(project, shown?.reading);
  const { hubAt = [] } = project;
  const atSites = keys.map(
    (key): Chip => [nameOf(key, shown), () => onChange(withHubs(toggled(keys, [key]), shown?.reading))],
  );
  const atPlaces = hubAt.map((place, index): Chip => {
    // A place has the name that the map gives it, once it has joined the streets.
    const node = shown?.reading.hubs.find((hub) => placeOfHub(hubAt, shown.reading, hub) === index);
    const name =
      shown && node !== undefined ? nodeName(shown.overview.scene, node) : formatOption({ kind: "places" }, place);
    return [name, () => onChange({ hubAt: hubAt.toSpliced(index, 1) })];
  });
  return (
    <Chips label={option.label} empty="None. Choose Place hub, and click the map." items={[...atSites, ...atPlaces]} />
  );
}

export function RequiredChips({ option, form: { project, shown, onChange } }: Props): JSX.Element {
  const { required = [] } = project;
  return (
    <Chips
      label={option.label}
      items={required.map((key) => [nameOf(key, shown), () => onChange({ required: toggled(required, [key]) })])}
    />
  );
}

/** The stretches of one street share a chip. */
export function ForbiddenChips({ option, form: { project, shown, onChange } }: Props): JSX.Element {
  const { forbidden = [] } = project;
  const { scene, edgeKeys = [] } = shown?.overview ?? {};
  const findLinks = useMemo(() => linkFinder(edgeKeys), [edgeKeys]);
  const names = Map.groupBy(forbidden, (item) => {
    const [link] = findLinks(item);
    if (!scene || link === undefined) return item;
    return scene.map?.names[link] ? `Part of ${linkName(scene, link)}` : linkName(scene, link);
  });
  return (
    <Chips
      label={option.label}
      items={Array.from(names, ([name, items]) => [name, () => onChange({ forbidden: toggled(forbidden, items) })])}
    />
  );
}

/** A spur limit is a word, a column or a length. */
export function SpurFields({ option, form }: Props): JSX.Element {
  const field = fieldOf(option, form);
  const { shown, project } = form;
  const scene = shown?.overview.scene;
  const unit = shown?.reading.units[option.name];
  const isLength = /^[\d.]/.test(String(field.value));
  const first = project.length === "unit" ? 1 : scene?.map ? FIRST_SPUR_METRES : Math.ceil(scene?.cost[0] ?? 1);
  const none = describeDefault(option, form) ?? (scene?.map ? "Where needed" : "None");
  const choices = choicesOf(option, form).filter(([, text]) => text !== none);
  return (
    <>
      <SelectField
        {...field}
        label={option.label}
        none={none}
        choices={[[UP_TO, "Up to a length"], ...choices]}
        value={isLength ? UP_TO : field.value}
        onChange={(next) => field.onChange(next === UP_TO ? first : next)}
      />
      {isLength && (
        <TextField
          {...field}
          label={unit ? `Longest spur (${unit})` : "Longest spur"}
          isLive
          parse={(text) => parseOption({ kind: "length" }, text)}
          onChange={(next) => field.onChange(next ?? 0)}
        />
      )}
    </>
  );
}

function nameOf(key: string, shown: Shown | undefined): string {
  const node = shown?.overview.nodeKeys.indexOf(key) ?? -1;
  return shown && node >= 0 ? nodeName(shown.overview.scene, node) : key;
}
