import fc from "fast-check";

/** One property of a conformance suite. Hand both parts to any test runner: `test(name, run)`. */
export interface Check {
  readonly name: string;
  /** Rejects with an error that shows the shrunk counterexample and says what is wrong with the result. */
  readonly run: () => Promise<void>;
}

/** Options of every conformance suite. */
export interface SuiteOptions {
  /** The number of cases for each check. Default: fast-check's global setting, which is 100 unless changed. */
  readonly numRuns?: number;
  /** Picks the cases. Default: fast-check's global setting, or else new cases each time. */
  readonly seed?: number;
}

/** Says what is wrong in a case, or gives undefined if nothing is. */
export type Complaint<Case> = (input: Case) => Promise<string | undefined>;

/** An input, and how to print it. */
export interface Example<Case> {
  readonly input: Case;
  readonly text: string;
}

/** The piece under test, and what the suite asks of it. */
export interface Subject<Case, Result> {
  readonly cases: fc.Arbitrary<Example<Case>>;
  /** Calls the piece. Each call gets its own copy of the input, so that one that changes it cannot hide the fact. */
  call(input: Case): Promise<Result>;
  /** What each check is called, and what it finds wrong with a result. */
  readonly rules: Record<string, (input: Case, result: Result) => string | undefined>;
  /** Checks that make their own calls. */
  readonly more?: Record<string, Complaint<Case>>;
}

/** The checks of `subject`, and the two that every piece must pass. */
export function suite<Case, Result>(subject: Subject<Case, Result>, options: SuiteOptions): Check[] {
  const complaints: Record<string, Complaint<Case>> = {};
  for (const [name, rule] of Object.entries(subject.rules)) {
    complaints[name] = async (input) => rule(input, await subject.call(structuredClone(input)));
  }
  Object.assign(complaints, subject.more);
  complaints["leaves its input unchanged"] = async (input) => {
    const given = structuredClone(input);
    await subject.call(given);
    return print(given) === print(input) ? undefined : "The input was changed.";
  };
  complaints["gives the same result twice"] = async (input) => {
    const first = print(await subject.call(structuredClone(input)));
    const second = print(await subject.call(structuredClone(input)));
    return first === second ? undefined : `The first call gave ${first}, and the second ${second}.`;
  };
  return Object.entries(complaints).map(([name, complaint]) => ({
    name,
    run: () => search(subject.cases, complaint, options),
  }));
}

function print(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, part) => {
    if (ArrayBuffer.isView(part)) return Array.from(part as Float64Array);
    return typeof part === "number" && !Number.isFinite(part) ? String(part) : part;
  });
}

async function search<Case>(
  cases: fc.Arbitrary<Example<Case>>,
  complaint: Complaint<Case>,
  options: SuiteOptions,
): Promise<void> {
  const property = fc.asyncProperty(cases, async ({ input }) => {
    const fault = await complaint(input);
    if (fault !== undefined) throw new Error(fault);
  });
  const { numRuns, seed } = options;
  const outcome = await fc.check(property, { ...(numRuns && { numRuns }), ...(seed !== undefined && { seed }) });
  if (!outcome.failed) return;
  if (outcome.counterexample === null)
    throw new Error("Too few of the generated cases were accepted to test anything.");
  const cause = outcome.errorInstance;
  const lines = [
    cause instanceof Error ? cause.message : String(cause),
    `Counterexample: ${outcome.counterexample[0].text}`,
    `Found at case ${outcome.numRuns} with seed ${outcome.seed}, and shrunk ${outcome.numShrinks} times.`,
  ];
  throw new Error(lines.join("\n"), { cause });
}

/** Whether `a` is above `b` by more than rounding explains. */
export function exceeds(a: number, b: number): boolean {
  return a > b + 1e-9 * Math.abs(b);
}
