// Two faults that any button can have, guarded against once for the whole page.

const FOCUSABLE = "button:enabled, input, select, summary, [tabindex]";

/** A double click presses a button once, unless it has `data-repeats`. The second click would meet another button. */
export function ignoreSecondClicks(root: HTMLElement): void {
  const ignore = (event: MouseEvent): void => {
    if (event.detail > 1 && (event.target as Element).closest("button:not([data-repeats])")) event.stopPropagation();
  };
  root.addEventListener("click", ignore, { capture: true });
}

/** When the control that has the focus is removed or disabled, the next of its section takes it, or else the last before. */
export function keepFocus(root: HTMLElement): void {
  /** The control that has the focus, and then those that may follow it. */
  let controls: HTMLElement[] = [];
  root.addEventListener("focusin", ({ target }) => {
    const all = [...root.querySelectorAll<HTMLElement>(FOCUSABLE)];
    const place = all.indexOf(target as HTMLElement);
    const section = all[place]?.closest("section, header");
    const after = all.slice(place).filter((control, index) => index === 0 || section?.contains(control));
    controls = place < 0 ? [] : [...after, ...all.slice(0, place).reverse()];
  });
  const isUsable = (control: HTMLElement): boolean =>
    control.isConnected && control.matches(FOCUSABLE) && control.checkVisibility();
  const restore = (): void => {
    const [last] = controls;
    const isLost = last && !isUsable(last) && [document.body, last].includes(document.activeElement as HTMLElement);
    if (isLost) controls.find(isUsable)?.focus({ preventScroll: true });
  };
  new MutationObserver(restore).observe(root, { subtree: true, childList: true, attributeFilter: ["disabled"] });
}
