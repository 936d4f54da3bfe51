import { baseName, changeUse, type FileUse, listUses, optionNamed, ROLE_LABELS } from "@biconnect/project";
import type { JSX } from "preact";
import { Alert, Notes } from "../controls/messages.js";
import type { Form } from "../controls/option-field.js";
import { EXAMPLES } from "../work/opening.js";
import type { FileOpener } from "../work/use-files.js";
import type { Work } from "../work/work.js";
import { ReadingFields, Remedies, TagField } from "./reading-fields.js";

interface Props {
  readonly work: Work | undefined;
  readonly form: Form;
  readonly opener: FileOpener;
}

/** The open files, what each is for, how they are read, and what reading them had to say. */
export function FilesPanel({ work, form, opener }: Props): JSX.Element {
  const { refusal } = opener;
  const uses = work ? listUses(work.project) : [];
  const parts = work?.files.filter((file) => uses.every(({ name }) => name !== file.name)) ?? [];
  const isMap = form.shown?.overview.scene.map !== undefined;
  const roles = Object.entries(ROLE_LABELS).filter(([role]) => !isMap || optionNamed(role)?.only !== "graph");
  const setRole = (use: FileUse, role?: string): void =>
    work && opener.tryDraft(() => ({ dropped: [], base: { ...work, project: changeUse(work.project, use, role) } }));
  return (
    <section aria-labelledby="files-heading">
      <h2 id="files-heading">Files</h2>
      <label class="drop-zone">
        <input
          type="file"
          multiple
          aria-label="Open files"
          onChange={({ currentTarget }) => {
            opener.openFiles([...(currentTarget.files ?? [])]);
            currentTarget.value = "";
          }}
        />
        {opener.isReading ? (
          "Reading the files…"
        ) : (
          <>
            <strong>Open files</strong> or drop them anywhere. They stay on this machine.
          </>
        )}
      </label>
      <Alert message={refusal?.fault.message} />
      {refusal?.draft && <Remedies fault={refusal.fault} draft={refusal.draft} opener={opener} />}
      {refusal && work && <p class="quiet">Nothing has changed.</p>}
      <Alert message={opener.notice} isQuestion />
      <ul class="files">
        {uses.map((use) => (
          <li key={`${use.name} ${uses.find(({ name }) => name === use.name) === use || use.role}`}>
            <span class="name" title={use.name}>
              {baseName(use.name)}
            </span>
            <select
              aria-label={`Use of ${use.name}`}
              value={use.role}
              onChange={({ currentTarget }) => setRole(use, currentTarget.value)}
            >
              {roles.map(([role, text]) => (
                <option key={role} value={role}>
                  {text}
                </option>
              ))}
            </select>
            <button
              type="button"
              class="remove"
              aria-label={`Remove ${use.name}`}
              disabled={use.role === "network"}
              onClick={() => setRole(use)}
            >
              ×
            </button>
          </li>
        ))}
        {parts.length > 0 && <li class="quiet">With {parts.map(({ name }) => baseName(name)).join(", ")}</li>}
      </ul>
      {work && (isMap || work.project.sites) && <TagField form={form} />}
      {work && <ReadingFields form={form} />}
      <Notes notes={form.shown?.reading.notes ?? []} />
      <p class="quiet examples">
        Examples:
        {EXAMPLES.map((example) => (
          <button key={example.title} type="button" class="link" onClick={() => opener.openExample(example)}>
            {example.title}
          </button>
        ))}
      </p>
    </section>
  );
}
