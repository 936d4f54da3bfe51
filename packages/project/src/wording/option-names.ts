// The library's sentences name options. The command shows those as flags, and the page as its fields.
import { flagOf, OPTIONS, optionNamed, type ProjectOption } from "../schema/options.js";

/**
 * Quoted text, which is the user's and stays; an option in backticks, which may be a switch with its value, as
 * `header: false` is; an option as the subject of a complaint; or a flag, as the notes of a stored answer have.
 */
const MENTION = /"(?:[^"\\]|\\.)*"|`(\w+)(?:: (true|false))?`|^(\w+)(?= must )|(?<![\w-])(--[a-z-]*[a-z]|-k\b)/g;

/** A sentence with each option that it mentions as `show` names it. `isOff` says that the value false is meant. */
export function nameOptions(sentence: string, show: (option: ProjectOption, isOff: boolean) => string): string {
  return sentence.replace(MENTION, (mention, marked, value, subject, flag = "") => {
    const option =
      optionNamed(marked ?? subject) ?? OPTIONS.find((other) => [flagOf(other), other.off?.flag].includes(flag));
    return option ? show(option, value === "false" || flag === option.off?.flag) : mention;
  });
}

/** A sentence that names the command's flags. */
export function withFlags(sentence: string): string {
  return nameOptions(sentence, (option, isOff) => (isOff && option.off?.flag) || flagOf(option));
}

/** A sentence that names the page's fields. */
export function withLabels(sentence: string): string {
  return nameOptions(sentence, ({ label }, isOff) => `“${label}”${isOff ? " off" : ""}`);
}

/** The options that a sentence mentions, in order. */
export function optionsMentioned(sentence: string): ProjectOption[] {
  const mentioned = new Set<ProjectOption>();
  nameOptions(sentence, (option) => {
    mentioned.add(option);
    return "";
  });
  return [...mentioned];
}
