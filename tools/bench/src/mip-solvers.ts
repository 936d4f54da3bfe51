import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { InputError } from "@biconnect/graph";

/** How a race of the solvers ended. */
export interface MipResult {
  /** The name of the solver that proved the optimum first. With no proof, "capped" or, if both gave up early, "failed". */
  readonly outcome: string;
  /** The time that the solver itself reports, which leaves out reading the model. With no proof it is the cap. */
  readonly seconds: number;
  readonly optimum?: number;
}

/** A solver that ignores its own limit, or is still reading the model, is killed this much later. */
const SECONDS_OF_GRACE = 5;

/** Both run on one thread with their default settings, but for a gap of 0. */
const SOLVERS = [
  {
    name: "SCIP",
    program: "scip",
    args: (cap: number) => ["-c", `read model.lp set limits time ${cap} optimize quit`],
    proved: /optimal solution found/,
    seconds: /^Solving Time \(sec\) *: *(\S+)/m,
    optimum: /^Primal Bound *: *(\S+)/m,
  },
  {
    name: "HiGHS",
    program: "highs",
    args: (cap: number) => ["--options_file", "highs.txt", "--time_limit", String(cap), "model.lp"],
    proved: /^ *Status +Optimal/m,
    seconds: /^ *Timing +(\S+)/m,
    optimum: /^ *Primal bound +(\S+)/m,
  },
];

/** The names and versions of the solvers. Throws if one of them is not on the PATH. */
export function describeMipSolvers(): string {
  const versions = SOLVERS.map(({ name, program }) => {
    const { stdout, error } = spawnSync(program, ["--version"], { encoding: "utf8" });
    if (error)
      throw new InputError("bad-option", `Cannot run ${program}. tools/bench/README.md says how to install it.`);
    return `${name} ${/version (\S+)/.exec(stdout)?.[1]}`;
  });
  return versions.join(" and ");
}

/** Gives a model to both solvers at once, in `folder`, and ends the slower as soon as the other has a proof. */
export async function raceMipSolvers(model: string, folder: string, cap: number): Promise<MipResult> {
  writeFileSync(join(folder, "model.lp"), model);
  writeFileSync(join(folder, "highs.txt"), "mip_rel_gap = 0\nmip_abs_gap = 0\nthreads = 1\n");
  const start = performance.now();
  const timeout = Math.ceil(1000 * (cap + SECONDS_OF_GRACE));
  const children = SOLVERS.map(({ program, args }) =>
    spawn(program, args(cap), { cwd: folder, stdio: ["ignore", "pipe", "ignore"], timeout, killSignal: "SIGKILL" }),
  );
  const proofs = await Promise.all(
    SOLVERS.map(async (solver, index): Promise<MipResult[]> => {
      const [log] = await Promise.all([text(children[index].stdout), once(children[index], "close")]);
      if (!solver.proved.test(log)) return [];
      for (const child of children) child.kill("SIGKILL");
      const read = (pattern: RegExp): number => Number(pattern.exec(log)?.[1]);
      return [{ outcome: solver.name, seconds: Math.min(read(solver.seconds), cap), optimum: read(solver.optimum) }];
    }),
  );
  const [first] = proofs.flat().sort((a, b) => a.seconds - b.seconds);
  return first ?? { outcome: performance.now() - start >= 1000 * cap ? "capped" : "failed", seconds: cap };
}
