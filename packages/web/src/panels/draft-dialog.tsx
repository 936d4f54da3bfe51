import { ROLE_LABELS } from "@biconnect/project";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Alert } from "../controls/messages.js";
import type { FileOpener } from "../work/use-files.js";
import { Remedies } from "./reading-fields.js";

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

  const { draft, unclear, fault, source } = waiting;
  const question = fault?.options.map((name) => QUESTIONS[name]).findLast(Boolean);
  const choose = (name: string, role: string): void =>
    opener.tryDraft(() => ({ ...draft, roles: { ...draft.roles, [name]: role } }));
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
        {unclear ? `What is ${unclear.name} for?` : (question ?? "The files cannot be opened yet")}
      </h2>
      {unclear && (
        <div class="actions">
          {unclear.roles.map((role) => (
            <button key={role} type="button" onClick={() => choose(unclear.name, role)}>
              {roleText(role)}
            </button>
          ))}
        </div>
      )}
      {unclear && unclear.roles.length < 2 && (
        <p>It fits no network that is open. If it goes with other streets or links, open those now.</p>
      )}
      <Alert message={fault?.message} isQuestion />
      {fault && <Remedies {...{ fault, draft, opener }} project={source?.project} />}
      <div class="actions">
        <button type="button" onClick={cancel}>
          Cancel
        </button>
        <span class="quiet">Nothing changes until the files have been read.</span>
      </div>
    </dialog>
  );
}
