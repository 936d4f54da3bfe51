import { refuseUnknownOptions } from "@biconnect/graph/kernel";
import type { Highs, InitOptions } from "highs";

/** Where HiGHS's WebAssembly comes from, when it is not beside the `highs` module. */
export interface HighsOptions {
  /** The address of `highs.wasm`. */
  readonly wasmUrl?: string;
}

let settings: HighsOptions = {};
let loading: Promise<Highs> | undefined;

/** Says where to find HiGHS's WebAssembly. Only needed when a bundler moves it. */
export function configureHighs(options: HighsOptions): void {
  refuseUnknownOptions("configureHighs", options, ["wasmUrl"]);
  settings = options;
  loading = undefined;
}

/** HiGHS aborted, refused a call, or could not be loaded. Programs made afterwards get a fresh instance. */
export class HighsFailure extends Error {
  override name = "HighsFailure";

  constructor(cause: unknown) {
    super(`HiGHS failed: ${String(cause instanceof Error ? cause.message : cause).slice(0, 200)}`, { cause });
    loading = undefined;
  }
}

/** The shared HiGHS instance, loaded on first use. */
export function loadHighs(): Promise<Highs> {
  loading ??= instantiate().catch((cause) => {
    throw new HighsFailure(cause);
  });
  return loading;
}

async function instantiate(): Promise<Highs> {
  // The package's types describe its CommonJS build, whose default export is nested one level deeper.
  const load = (await import("highs")).default as unknown as (options: InitOptions) => Promise<Highs>;
  const { wasmUrl } = settings;
  const silent = (): void => {};
  return load({ print: silent, printErr: silent, ...(wasmUrl !== undefined && { locateFile: () => wasmUrl }) });
}
