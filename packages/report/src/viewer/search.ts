import type { Named } from "../explore/name-index.js";
import type { Part } from "../explore/network.js";
import { byId, element } from "./dom.js";

/** Makes the search box a combobox over what `find` returns. */
export function bindSearch(find: (query: string) => Named[], choose: (part: Part) => void): void {
  const input = byId<HTMLInputElement>("search");
  const list = byId("matches");
  let matches: Named[] = [];
  let active = 0;

  const setOpen = (open: boolean): void => {
    list.hidden = !open;
    input.ariaExpanded = String(open);
    if (open && matches.length > 0) input.setAttribute("aria-activedescendant", `match-${active}`);
    else input.removeAttribute("aria-activedescendant");
  };
  const accept = ({ part }: Named): void => {
    input.value = "";
    setOpen(false);
    choose(part);
  };
  const render = (): void => {
    const options = matches.map((match, index) => {
      const option = element("li", "", match.name, element("span", "quiet", match.detail && ` ${match.detail}`));
      // A click would come too late, after the box has lost the focus and closed the list.
      option.addEventListener("pointerdown", (event) => {
        event.preventDefault();
        accept(match);
      });
      return Object.assign(option, { id: `match-${index}`, role: "option", ariaSelected: String(index === active) });
    });
    list.replaceChildren(...(options.length > 0 ? options : [element("li", "quiet", "Nothing has that name.")]));
    setOpen(input.value.trim() !== "");
  };

  input.addEventListener("input", () => {
    matches = find(input.value);
    active = 0;
    render();
  });
  input.addEventListener("blur", () => setOpen(false));
  input.addEventListener("keydown", (event) => {
    if (list.hidden || matches.length === 0) return;
    if (event.key === "Enter") accept(matches[active]);
    else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      active = (active + (event.key === "ArrowDown" ? 1 : matches.length - 1)) % matches.length;
      render();
    }
  });
}
