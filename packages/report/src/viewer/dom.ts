/** The element of the page that has this id. */
export function byId<Kind extends Element = HTMLElement>(id: string): Kind {
  return document.querySelector(`#${id}`) as Kind;
}

/** A new element. Strings among `children` become text, never markup. */
export function element(name: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** A button that does `action`. */
export function button(words: string, action: () => void): HTMLElement {
  const made = element("button", "", words);
  made.addEventListener("click", action);
  return made;
}
