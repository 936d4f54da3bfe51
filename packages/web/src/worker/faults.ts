import { type Advice, type Content, isTag, optionsMentioned, type Project, withLabels } from "@biconnect/project";
import { type PageFault, plainFault } from "./protocol.js";

/** Anything that was thrown, in the page's words. The choices that an error offers become changes to `project`. */
export function toFault(error: unknown, project?: Project): PageFault {
  const { name, message, choices } = Object(error);
  if (name !== "InputError") return { ...plainFault(message ?? String(error)), isCrash: true };
  const siteFiles = project?.sites?.filter((item) => !isTag(item)) ?? [];
  const choose = (text: string): Advice => ({
    text,
    change: { [choices.option]: choices.option === "sites" ? [...siteFiles, text] : text },
  });
  const options = [...optionsMentioned(message).map((option) => option.name), choices?.option ?? []].flat();
  return { message: withLabels(message), options: [...new Set(options)], advice: choices?.values.map(choose) ?? [] };
}

/** The file that `write` makes, or what went wrong. */
export async function fileOrFault(write: () => Promise<Content>): Promise<Blob | PageFault> {
  try {
    return new Blob([(await write()) as BlobPart]);
  } catch (error) {
    return toFault(error);
  }
}
