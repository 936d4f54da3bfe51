import type { ProblemOptions } from "@biconnect/graph";
import type { DesignRule } from "@biconnect/graph/kernel";
import fc from "fast-check";
import type { AbstractGraph } from "graphology-types";
import type { ProblemCase } from "./cases.js";
import { ask, graphsAndDraws, type ProblemsOptions } from "./problems.js";

/** Which problems with design rules to generate. */
export interface RuleProblemsOptions extends ProblemsOptions {
  /** The rules to mix. Each problem asks for one of them or more. Default: all. */
  readonly rules?: readonly DesignRule[];
}

/** The choices that give a graph its rules. The lists have an entry for each edge or node, and wrap around. */
interface RuleDraw {
  asked: DesignRule[];
  hubs: number[];
  measure: "cost" | "unit" | "length";
  lengths: number[];
  /** Bit i puts an edge in the i-th risk group. */
  groups: number[];
  spurKind: "number" | "spur" | "needed" | "any";
  spurs: (number | "any")[];
  /** The ring limit, in percent of the length of all edges. */
  ringShare: number;
}

const ALL_RULES: readonly DesignRule[] = ["hubs", "dualHoming", "maxRing", "maxSpur", "risk"];

/** Whole problems that mix design rules, on graphs of up to 11 edges unless `maxEdges` is given. */
export function problemsWithRules(options: RuleProblemsOptions = {}): fc.Arbitrary<ProblemCase> {
  const { rules = ALL_RULES } = options;
  const list = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> => fc.array(item, { minLength: 12, maxLength: 12 });
  const draws = fc.record<RuleDraw>({
    asked: fc.subarray([...rules], { minLength: 1 }),
    hubs: fc.array(fc.nat(999), { minLength: 2, maxLength: 3 }),
    measure: fc.constantFrom("cost", "unit", "length"),
    lengths: list(fc.constantFrom(1, 2, 3, 5, 0, 0.1, 0.2)),
    groups: list(fc.constantFrom(0, 0, 1, 1, 2, 2, 4, 3, 6)),
    spurKind: fc.constantFrom("number", "spur", "needed", "any"),
    spurs: list(fc.constantFrom<number | "any">(1, 2, 4, 0, 0.3, "any")),
    ringShare: fc.integer({ min: 15, max: 80 }),
  });
  return fc.tuple(graphsAndDraws({ maxEdges: 11, ...options }), fc.noBias(draws)).map(([[drawn, draw], ruleDraw]) => {
    const graph = drawn.graph.copy();
    const asked = setRules(graph, ruleDraw);
    return ask(graph, asked.hubs ? { ...draw, root: undefined } : draw, asked);
  });
}

/** Gives `graph` the attributes that the rules read, and returns the options that ask for them. */
function setRules(graph: AbstractGraph, draw: RuleDraw): ProblemOptions {
  const { asked, spurKind } = draw;
  const at = <T>(values: T[], index: number): T => values[index % values.length];
  const measure = graph.size === 0 ? "unit" : draw.measure;
  let allLength = 0;
  graph.edges().forEach((edge, index) => {
    const risk = ["x", "y", "z"].filter((_, bit) => at(draw.groups, index) & (1 << bit)).join(";");
    if (risk && asked.includes("risk")) graph.setEdgeAttribute(edge, "risk", risk);
    if (measure === "length") graph.setEdgeAttribute(edge, "length", at(draw.lengths, index));
    allLength += measure === "unit" ? 1 : graph.getEdgeAttribute(edge, measure);
  });
  const names = graph.nodes();
  const hasSpurs = asked.includes("maxSpur");
  if (hasSpurs && spurKind === "spur") {
    for (const [index, node] of names.entries()) graph.setNodeAttribute(node, "spur", at(draw.spurs, index));
  }
  const several = [...new Set(draw.hubs.map((pick) => at(names, pick)))];
  const dualHoming = asked.includes("dualHoming") && several.length > 1;
  const hubs = dualHoming || asked.includes("hubs") ? several : several.slice(0, 1);
  // With few lengths to choose from, a limit often equals a sum of them, which is where mistakes show.
  const round = (value: number): number => (value > 2 ? Math.round(value) : Number(value.toPrecision(1)));
  const spur = round((allLength / Math.max(1, graph.size)) * (1 + (draw.ringShare % 3)) * 0.7);
  return {
    ...(asked.some((rule) => rule !== "maxSpur") && { hubs }),
    ...(dualHoming && { dualHoming }),
    ...(asked.includes("maxRing") && { maxRing: round((allLength * draw.ringShare) / 100) }),
    ...(hasSpurs && { maxSpur: spurKind === "number" ? spur : spurKind }),
    ...(graph.someEdge((_edge, { risk }) => risk) && { risk: "risk" }),
    ...(measure !== "cost" && { length: measure }),
  };
}
