import { type Advice, isTag, optionsMentioned, type Project, withLabels } from "@biconnect/project";
import type { Fault } from "./protocol.js";

/** Anything that was thrown, in the page's words. The choices that an error offers become changes to `project`. */
export function toFault(error: unknown, project?: Project): Fault {
  const { name, message, choices } = Object(error);
  if (name !== "InputError") return { message: message ?? String(error), isCrash: true, options: [], advice: [] };
  const siteFiles = project?.sites?.filter((item) => !isTag(item)) ?? [];
  const choose = (text: string): Advice => ({
    text,
    change: { [choices.option]: choices.option === "sites" ? [...siteFiles, text] : text },
  });
  const options = [...optionsMentioned(message).map((option) => option.name), choices?.option ?? []].flat();
  return { message: withLabels(message), options: [...new Set(options)], advice: choices?.values.map(choose) ?? [] };
}
