import type { JSX } from "preact";
import { Alert, Notes } from "../controls/messages.js";
import type { FileRole } from "../index.js";
import { createInput, type Input, type InputFile, type ReadingFlags } from "../model/input.js";
import { EXAMPLES, type Example } from "../model/opening.js";
import type { Fault, Overview } from "../worker/protocol.js";
import { ReadingFields } from "./reading-fields.js";

const ROLE_NAMES: Record<Exclude<FileRole, "part">, string> = {
  network: "Network",
  sites: "Sites on a map",
  nodes: "Table of nodes",
  lines: "More lines",
  rates: "Rates",
};

interface Props {
  readonly input: Input | undefined;
  readonly overview: Overview | undefined;
  readonly fault: Fault | undefined;
  onFiles(files: File[]): void;
  onExample(example: Example): void;
  onChange(input: Input): void;
  onFlags(change: ReadingFlags): void;
}

/** The open files, what each is for, how they are read, and what reading them had to say. */
export function FilesPanel({ input, overview, fault, onFiles, onExample, onChange, onFlags }: Props): JSX.Element {
  const files = input?.files ?? [];
  const setFiles = (next: InputFile[]): void => onChange(createInput(next, input?.flags));
  const setRole = (file: InputFile, role: FileRole): void => {
    // One file at most has each of the other roles, so two files swap theirs.
    const swaps = (other: InputFile): boolean => other.role === role && role !== "lines" && role !== "part";
    setFiles(files.map((other) => ({ ...other, role: other === file ? role : swaps(other) ? file.role : other.role })));
  };
  const parts = files.filter(({ role }) => role === "part");
  return (
    <section aria-labelledby="files-heading">
      <h2 id="files-heading">Files</h2>
      <label class="drop-zone">
        <input
          type="file"
          multiple
          aria-label="Open files"
          onChange={({ currentTarget }) => {
            onFiles([...(currentTarget.files ?? [])]);
            currentTarget.value = "";
          }}
        />
        <strong>Open files</strong> or drop them anywhere. They stay on this machine.
      </label>
      <ul class="files">
        {files
          .filter((file) => !parts.includes(file))
          .map((file) => (
            <li key={file.name}>
              <span class="name" title={file.name}>
                {file.name.replace(/^.*[/\\]/, "")}
              </span>
              <select
                aria-label={`Use of ${file.name}`}
                value={file.role}
                onChange={({ currentTarget }) => setRole(file, currentTarget.value as FileRole)}
              >
                {Object.entries(ROLE_NAMES).map(([role, text]) => (
                  <option key={role} value={role}>
                    {text}
                  </option>
                ))}
              </select>
              <button
                type="button"
                class="remove"
                aria-label={`Remove ${file.name}`}
                onClick={() => setFiles(files.filter((other) => other !== file))}
              >
                ×
              </button>
            </li>
          ))}
        {parts.length > 0 && (
          <li class="quiet">With {parts.map(({ name }) => name.replace(/^.*[/\\]/, "")).join(", ")}</li>
        )}
      </ul>
      <Alert message={fault?.message} isQuestion={fault?.choices !== undefined} />
      {input && <ReadingFields input={input} overview={overview} fault={fault} onChange={onFlags} />}
      <Notes notes={overview?.notes ?? []} />
      <p class="quiet examples">
        Examples:
        {EXAMPLES.map((example) => (
          <button key={example.title} type="button" class="link" onClick={() => onExample(example)}>
            {example.title}
          </button>
        ))}
      </p>
    </section>
  );
}
