import type { Advice, Changes } from "@biconnect/project";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** An error or a question, which scrolls into sight and which a screen reader announces. It shows nothing without a message. */
export function Alert({ message, isQuestion }: { message?: string; isQuestion?: boolean }): JSX.Element | null {
  const box = useRef<HTMLParagraphElement>(null);
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [message]);
  return message === undefined ? null : (
    <p ref={box} role="alert" class={isQuestion ? "box" : "box bad"}>
      {message}
    </p>
  );
}

/** What was assumed, or what qualifies a result. */
export function Notes({ notes }: { notes: readonly string[] }): JSX.Element | null {
  return notes.length === 0 ? null : (
    <ul class="notes">
      {notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}

/** A button for each piece of advice, which applies it. */
export function AdviceButtons({
  advice,
  onChange,
}: {
  advice: readonly Advice[];
  onChange(changes: Changes): void;
}): JSX.Element {
  return (
    <div class="actions">
      {advice.map(({ text, change }) => (
        <button key={text} type="button" class={advice.length > 3 ? "" : "primary"} onClick={() => onChange(change)}>
          {text}
        </button>
      ))}
    </div>
  );
}
