// The library's sentences name options. The command shows those as flags, and the page as its fields.
import { flagOf, OPTIONS, optionNamed, type ProjectOption } from "../schema/options.js";

/**
 * Quoted text, which is the user's and stays; an option in backticks, or as the subject of a complaint; or a flag, as
 * the notes of a stored answer have.
 */
const MENTION = /"(?:[^"\\]|\\.)*"|`(\w+)`|^(\w+)(?= must )|(?<![\w-])(--[a-z-]*[a-z]|-k\b)/g;

function findMentioned(name: string | undefined, flag: string | undefined): ProjectOption | undefined {
  if (name !== undefined) return optionNamed(name);
  return OPTIONS.find((option) => flag !== undefined && (flagOf(option) === flag || option.off?.flag === flag));
}

/** A sentence with each option that it mentions as `show` names it. `show` is also given the mention as it stood. */
export function nameOptions(sentence: string, show: (option: ProjectOption, mention: string) => string): string {
  return sentence.replace(MENTION, (mention, marked, subject, flag) => {
    const option = findMentioned(marked ?? subject, flag);
    return option ? show(option, mention) : mention;
  });
}

/** A sentence that names the command's flags. */
export function withFlags(sentence: string): string {
  return nameOptions(sentence, (option, mention) => (mention.startsWith("-") ? mention : flagOf(option)));
}

/** A sentence that names the page's fields. */
export function withLabels(sentence: string): string {
  return nameOptions(sentence, ({ label, off }, mention) => (mention === off?.flag ? `“${label}” off` : `“${label}”`));
}

/** The options that a sentence mentions, in order. */
export function optionsMentioned(sentence: string): ProjectOption[] {
  const mentioned = [...sentence.matchAll(MENTION)].flatMap(
    ([, marked, subject, flag]) => findMentioned(marked ?? subject, flag) ?? [],
  );
  return [...new Set(mentioned)];
}
