/** What is wrong with an input. */
export type InputErrorCode =
  "bad-cost" | "bad-weight" | "unknown-node" | "unknown-edge" | "bad-option" | "conflicting-options" | "bad-file";

/** A fault in what the caller gave. The message names the cause and the place, and can be shown as it is. */
export class InputError extends Error {
  override name = "InputError";
  readonly code: InputErrorCode;

  constructor(code: InputErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** A value as a message shows it: text in quotes, anything else bare. */
export function quote(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
