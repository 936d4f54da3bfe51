import type { RuleSettings } from "../problem/answer.js";
import { quote } from "../problem/errors.js";
import type { DesignRule, Instance } from "../problem/instance.js";
import { cable } from "./cable.js";
import { drop } from "./drop.js";
import { dualHoming } from "./dual-homing.js";
import { forbidden } from "./forbidden.js";
import { hubs } from "./hubs.js";
import { length } from "./length.js";
import { maxDrop } from "./max-drop.js";
import { maxRing } from "./max-ring.js";
import { maxSpur } from "./max-spur.js";
import type { OptionSpec } from "./option.js";
import { required } from "./required.js";
import { ringCapacity } from "./ring-capacity.js";
import { risk } from "./risk.js";
import type { Assumption, Rule } from "./rule.js";
import { approach, separation } from "./separation.js";
import { survivability } from "./survivability.js";

/** Every rule, in the order of compiling. Spurs come late, since `needed` depends on which nodes can be protected. */
export const RULES: readonly Rule[] = [
  survivability,
  required,
  length,
  hubs,
  dualHoming,
  forbidden,
  maxRing,
  risk,
  drop,
  maxDrop,
  approach,
  separation,
  maxSpur,
  ringCapacity,
  cable,
];

/** Those of `options` that an answer records as its `rules`. Anything else, of any type, is passed over. */
export function readRuleSettings(options: unknown): RuleSettings {
  const entries = RULES.flatMap(({ name, describeSetting }) => {
    const value: unknown = Object(options)[name];
    const isPlain = value === true || typeof value === "string" || typeof value === "number";
    return describeSetting && isPlain ? [[name, value]] : [];
  });
  return Object.fromEntries(entries);
}

/** Each of the recorded rules in words, but those named in `untold`. `show` gives a number of the option's kind with its unit. */
export function describeRuleSettings(
  settings: RuleSettings,
  show: (value: number, option: OptionSpec) => string,
  untold: readonly string[] = [],
): string[] {
  return RULES.flatMap(({ name, option, describeSetting }) => {
    const value: string | number | boolean | undefined = Object(settings)[name];
    if (value === undefined || untold.includes(name)) return [];
    const shown = typeof value === "number" && option ? show(value, option) : String(value);
    return describeSetting?.(value, shown, settings) || [];
  });
}

/** Whether a reduction, a bound or an algorithm that rests on `assumptions` is right for `instance`. */
export function holdsUnder(instance: Instance, ...assumptions: Assumption[]): boolean {
  return !instance.rules || !RULES.some((rule) => rule.breaks?.(instance).some((one) => assumptions.includes(one)));
}

/** A sentence that names the design rules of `instance` that `algorithm` does not support, if there are any. */
export function findUnsupportedRule(
  algorithm: { readonly name: string; readonly rules?: readonly DesignRule[] },
  { rules }: Instance,
): string | undefined {
  const supported: readonly string[] = ["length", ...(algorithm.rules ?? [])];
  const missing = RULES.filter(({ name }) => rules && name in rules && !supported.includes(name));
  if (missing.length === 0) return undefined;
  const names = missing.map(({ title, name }) => `${title} (\`${name}\`)`);
  return `The algorithm ${quote(algorithm.name)} does not support ${names.join(" or ")}. Use auto, search or exact.`;
}
