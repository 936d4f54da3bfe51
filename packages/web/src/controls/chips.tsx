import type { JSX } from "preact";

/** A name, and what removes it. */
export type Chip = [string, () => void];

/** A list of names that can each be removed. An empty one is shown only if it has a text for that. */
export function Chips({ label, items, empty }: { label: string; items: Chip[]; empty?: string }): JSX.Element | null {
  if (items.length === 0 && !empty) return null;
  return (
    <div class="chips">
      <span>{label}</span>
      {items.length === 0 && <span class="quiet">{empty}</span>}
      <ul aria-label={label}>
        {/* With places as keys, the next item takes over the button of one that is removed, and so the focus. */}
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
