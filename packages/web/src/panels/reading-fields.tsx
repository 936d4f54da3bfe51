// The fields that say how files are read, for those that are open and for those that could not be.
import { type Changes, isTag, OPTIONS, optionsIn } from "@biconnect/project";
import type { JSX } from "preact";
import { TextField } from "../controls/fields.js";
import { AdviceButtons } from "../controls/messages.js";
import { type Form, OptionFields } from "../controls/option-field.js";
import type { FileOpener } from "../work/use-files.js";
import type { Draft, PageFault } from "../worker/protocol.js";

/** The tags that pick sites from the map itself. They count together with any files of sites. */
export function TagField({ form: { project, faulty, onChange } }: { form: Form }): JSX.Element {
  const { sites = [] } = project;
  const parse = (text: string): string => {
    if (text.split(";").every((tag) => isTag(tag.trim()))) return text;
    throw new Error("Expected a key and its values, such as amenity=school,college. Put a semicolon between two keys.");
  };
  const setTags = (text?: string): void =>
    onChange({
      sites: [...sites.filter((item) => !isTag(item)), ...(text?.split(";").map((tag) => tag.trim()) ?? [])],
    });
  return (
    <TextField
      label="Tag of the sites"
      placeholder="amenity=school"
      isFaulty={faulty?.includes("sites")}
      value={sites.filter(isTag).join("; ") || undefined}
      parse={parse}
      onChange={setTags}
    />
  );
}

/** The options of reading, folded away unless an error is about one of them. */
export function ReadingFields({ form }: { form: Form }): JSX.Element {
  const options = optionsIn("map", "table");
  return (
    <details open={options.some(({ name }) => form.faulty?.includes(name)) || undefined}>
      <summary>How to read them</summary>
      <OptionFields {...{ options, form }} />
    </details>
  );
}

interface RemediesProps {
  readonly fault: PageFault;
  readonly draft: Draft;
  readonly project?: Changes;
  readonly opener: FileOpener;
}

/** The choices that a draft's error offers and the fields that it names. Each reads the draft again. */
export function Remedies({ fault: { options, advice }, draft, project, opener }: RemediesProps): JSX.Element {
  const { changes = {} } = draft;
  const onChange = (more: Changes): void => opener.tryDraft(() => ({ ...draft, changes: { ...changes, ...more } }));
  const form = { project: { ...project, ...changes }, onChange };
  const [offered] = Object.keys(advice[0]?.change ?? {});
  const typed = OPTIONS.filter(
    ({ name, part }) => part !== "files" && name !== offered && (options.includes(name) || name in changes),
  );
  return (
    <>
      <AdviceButtons {...{ advice, onChange }} />
      {options.includes("sites") && <TagField form={form} />}
      {options.includes("sites") && (
        <p>Or open a file of sites: a spreadsheet with latitudes and longitudes, or a layer of points.</p>
      )}
      <OptionFields options={typed} form={form} />
    </>
  );
}
