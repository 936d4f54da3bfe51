import type { Named } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";

interface Props<Item extends Named> {
  readonly label: string;
  find(query: string): Item[];
  onChoose(item: Item): void;
}

/** A combobox that finds things by name. It is how the keyboard does what a click on the map does. */
export function Search<Item extends Named>({ label, find, onChoose }: Props<Item>): JSX.Element {
  const id = useId();
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const open = query.trim() !== "";
  const matches = open ? find(query) : [];
  const accept = (item: Item): void => {
    setQuery("");
    onChoose(item);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (matches.length === 0 || (step === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (step === undefined) accept(matches[active] ?? matches[0]);
    else setActive((active + step) % matches.length);
  };
  return (
    <div class="search">
      <input
        type="text"
        role="combobox"
        aria-label={label}
        placeholder={label}
        autocomplete="off"
        aria-autocomplete="list"
        aria-controls={id}
        aria-expanded={open}
        aria-activedescendant={matches.length > 0 ? `${id}-${active}` : undefined}
        value={query}
        onInput={({ currentTarget }) => {
          setQuery(currentTarget.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => setQuery("")}
      />
      <div id={id} role="listbox" aria-label="Matches" hidden={!open}>
        {matches.map((item, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            // A click would come too late, after the field has lost the focus and closed the list.
            onPointerDown={(event) => {
              event.preventDefault();
              accept(item);
            }}
          >
            {item.name} <span class="quiet">{item.detail}</span>
          </div>
        ))}
        {matches.length === 0 && <div class="quiet">Nothing has that name.</div>}
      </div>
    </div>
  );
}
