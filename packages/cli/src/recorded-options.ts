import type { StreetMap } from "@biconnect/maps";
import type { Flags } from "./flags.js";
import type { Setting } from "./question.js";

/** The flags that an answer depends on and has no field for. They are its `options`, for commands that read it. */
export interface RecordedOptions {
  readonly cost?: string;
  readonly weight?: string;
  readonly existing?: string;
  readonly terminals?: string[];
  readonly required?: string[];
  readonly forbidden?: string[];
  readonly map?: StreetMap["options"];
}

/** What to record in an answer; undefined when none of these flags was given. */
export function recordOptions(
  { cost, weight, existing }: Flags,
  { terminals, required, forbidden }: Setting,
  map: StreetMap | undefined,
): RecordedOptions | undefined {
  const options = { cost, weight, existing, terminals, required, forbidden, map: map?.options };
  return Object.values(options).some((value) => value !== undefined) ? options : undefined;
}

/** What an answer's `options` field holds. The answer may be anybody's, so what has another shape is passed over. */
export function recallOptions(field: unknown): RecordedOptions {
  const { cost, weight, existing, terminals, required, forbidden } = Object(field);
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  const list = (value: unknown): string[] | undefined =>
    Array.isArray(value) && value.every((item) => typeof item === "string") ? value : undefined;
  return {
    cost: text(cost),
    weight: text(weight),
    existing: text(existing),
    terminals: list(terminals),
    required: list(required),
    forbidden: list(forbidden),
  };
}
