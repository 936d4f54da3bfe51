import { type Changes, OPTIONS, ROLE_LABELS } from "@biconnect/project";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { AdviceButtons, Alert } from "../controls/messages.js";
import { OptionFields } from "../controls/option-field.js";
import type { FileOpener } from "../work/use-files.js";
import type { Draft } from "../worker/protocol.js";
import { TagField } from "./files-panel.js";

const QUESTIONS: Partial<Record<string, string>> = {
  sites: "Which sites should the network serve?",
  layer: "Which layer holds the streets?",
  sitesLayer: "Which layer holds the sites?",
  sheet: "Which sheet should be read?",
  cost: "Which column holds the costs?",
};

/** Asks what new files need before they can be opened. The work lies behind it, unchanged. */
export function DraftDialog({ opener }: { opener: FileOpener }): JSX.Element | null {
  const { waiting, isReading, cancel } = opener;
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.focus(), [waiting !== undefined]);
  if (!waiting) return null;

  const { draft, unclear, fault, project } = waiting;
  const retry = (more: Partial<Draft>): void => opener.tryDraft(() => ({ ...draft, ...more }));
  const onChange = (changes: Changes): void => retry({ changes: { ...draft.changes, ...changes } });
  const faulty = fault?.options ?? [];
  const form = { project: { ...project, ...draft.changes }, onChange };
  const [asked] = Object.keys(fault?.advice[0]?.change ?? {});
  const typed = OPTIONS.filter(
    ({ name, part }) => part !== "files" && name !== asked && (faulty.includes(name) || name in (draft.changes ?? {})),
  );
  const roleText = (role: string): string => {
    if (role !== "network") return ROLE_LABELS[role];
    return unclear?.isPlaces ? "A new network of straight lines between its places" : "A new network";
  };
  return (
    <dialog
      ref={dialog}
      open
      tabIndex={-1}
      aria-labelledby="draft-heading"
      aria-busy={isReading}
      onKeyDown={({ key }) => key === "Escape" && cancel()}
    >
      <h2 id="draft-heading">
        {unclear ? `What is ${unclear.name} for?` : (QUESTIONS[asked] ?? "The files cannot be opened yet")}
      </h2>
      {unclear && (
        <div class="actions">
          {unclear.roles.map((role) => (
            <button key={role} type="button" onClick={() => retry({ roles: { ...draft.roles, [unclear.name]: role } })}>
              {roleText(role)}
            </button>
          ))}
        </div>
      )}
      {unclear && unclear.roles.length < 2 && (
        <p>It does not fit the network that is open. If it goes with other streets or links, open those now.</p>
      )}
      <Alert message={fault?.message} isQuestion />
      <AdviceButtons advice={fault?.advice ?? []} onChange={onChange} />
      {faulty.includes("sites") && <TagField form={form} />}
      {faulty.includes("sites") && (
        <p>Or open a file of sites: a spreadsheet with latitudes and longitudes, or a layer of points.</p>
      )}
      <OptionFields options={typed} form={form} />
      <div class="actions">
        <button type="button" onClick={cancel}>
          Cancel
        </button>
        <span class="quiet">Nothing changes until the files have been read.</span>
      </div>
    </dialog>
  );
}
