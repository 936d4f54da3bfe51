import { nodeName, type Scene } from "../scene.js";
import { byId, element } from "./dom.js";

const MOST_MATCHES = 8;

function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Makes the search box a combobox over names and keys. It ignores case and accents. */
export function bindSearch(scene: Scene, choose: (node: number) => void): void {
  const input = byId<HTMLInputElement>("search");
  const list = byId("matches");
  let names: string[][] | undefined;
  let matches: number[] = [];
  let active = 0;

  const find = (query: string): number[] => {
    names ??= scene.keys.map((key, node) => [fold(nodeName(scene, node)), fold(key)]);
    const exact: number[] = [];
    const starting: number[] = [];
    const containing: number[] = [];
    names.forEach(([name, key], node) => {
      if (name === query || key === query) exact.push(node);
      else if (name.startsWith(query)) starting.push(node);
      else if (name.includes(query)) containing.push(node);
    });
    return exact.concat(starting, containing).slice(0, MOST_MATCHES);
  };
  const setOpen = (open: boolean): void => {
    list.hidden = !open;
    input.ariaExpanded = String(open);
    if (open && matches.length > 0) input.setAttribute("aria-activedescendant", `match-${active}`);
    else input.removeAttribute("aria-activedescendant");
  };
  const accept = (node: number): void => {
    input.value = "";
    setOpen(false);
    choose(node);
  };
  const render = (): void => {
    const options = matches.map((node, index) => {
      const option = element(
        "li",
        "",
        nodeName(scene, node),
        element("span", "quiet", scene.labels[node] && ` ${scene.keys[node]}`),
      );
      // Not a click, which would come after the box has lost the focus and closed the list.
      option.addEventListener("pointerdown", (event) => {
        event.preventDefault();
        accept(node);
      });
      return Object.assign(option, { id: `match-${index}`, role: "option", ariaSelected: String(index === active) });
    });
    list.replaceChildren(...(options.length > 0 ? options : [element("li", "quiet", "No site has that name.")]));
    setOpen(input.value.trim() !== "");
  };

  input.addEventListener("input", () => {
    matches = find(fold(input.value.trim()));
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
