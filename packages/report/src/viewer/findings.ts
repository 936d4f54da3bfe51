import type { Finding } from "../explore/finding.js";
import type { Part } from "../explore/network.js";
import { button, element } from "./dom.js";

/** The elements that show a finding. `fail` is called when the reader presses one of its choices. */
export function renderFinding(finding: Finding, fail: (part: Part) => void): HTMLElement[] {
  const { heading, outcome, legs, remarks, choices } = finding;
  const buttons = choices.map(({ text, part }) => button(text, () => fail(part)));
  return [
    element("h3", "", heading),
    ...(outcome ? [element("p", `outcome ${outcome.good ? "good" : "bad"}`, outcome.text)] : []),
    ...legs.map(({ kind, broken, facts, stops }) =>
      element(
        "div",
        `route ${kind}${broken ? " broken" : ""}`,
        element("p", "quiet", facts),
        element("p", "stops", stops),
      ),
    ),
    ...remarks.map((remark) => element("p", "quiet", remark)),
    ...(buttons.length > 0 ? [element("div", "actions", ...buttons)] : []),
  ];
}
