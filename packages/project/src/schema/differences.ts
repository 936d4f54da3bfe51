import { OPTIONS, type ProjectOption } from "./options.js";
import type { Project } from "./project.js";

/** An option in which two projects differ. */
export interface Difference {
  readonly option: ProjectOption;
  readonly before: unknown;
  readonly after: unknown;
}

/** The options in which two projects differ. The order of a list is no difference. */
export function differences(one: Project, other: Project): Difference[] {
  const spell = (value: unknown): string =>
    String(
      [value]
        .flat()
        .map((item) => JSON.stringify(item))
        .sort(),
    );
  return OPTIONS.map((option) => ({ option, before: one[option.name], after: other[option.name] })).filter(
    ({ before, after }) => spell(before) !== spell(after),
  );
}
