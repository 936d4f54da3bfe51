import { attributeNames, findDegrees, findPlanar, get, readFlag, readNumbers } from "@biconnect/formats/kernel";
import { isAmount } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { OPTIONS, type ProjectOption } from "../schema/options.js";
import type { OpenProject } from "./open.js";

/** The attributes that the readers set themselves. */
const OWN = /^(x|y|label|site|weight|cost|shape|geometry|drop|metres|rate|item|extra|siteCost|original_.*)$/;

/** What the values of an edge attribute must be like, for the options that cannot take just any. */
const EDGE_VALUES: Partial<Record<ProjectOption["name"], (values: unknown[]) => boolean>> = {
  cost: (values) => !values.includes(undefined) && areAmounts(values),
  length: (values) => !values.includes(undefined) && areAmounts(values),
  existing: (values) =>
    values.every(
      (value) => value === undefined || readFlag(value) !== undefined || /^(new|existing)$/i.test(String(value)),
    ),
};

/** For each option that names an attribute, those of a project's network whose values it could use. */
export function listColumns({ graph, map }: OpenProject): Record<string, string[]> {
  const nodes = graph.mapNodes((_, attributes) => attributes).filter(({ site }) => !map || site);
  const edges = graph.mapEdges((_, attributes) => attributes).filter(({ drop }) => !map || !drop);
  const [ofNodes, ofEdges] = [nodes, edges].map(listNames);
  const where = (records: Attributes[], names: string[], fit?: (values: unknown[]) => boolean): string[] =>
    fit ? names.filter((name) => fit(records.map((record) => get(record, name)))) : names;
  const amounts = where(nodes, ofNodes, areAmounts);
  return Object.fromEntries(
    OPTIONS.flatMap(({ name, kind }) => {
      if (kind === "edge-attribute") return [[name, where(edges, ofEdges, EDGE_VALUES[name])]];
      return kind === "node-attribute" || kind === "node-length" ? [[name, amounts]] : [];
    }),
  );
}

function listNames(records: Attributes[]): string[] {
  const names = attributeNames(records).filter((name) => !OWN.test(name));
  const axes = [...(findDegrees(names) ?? []), ...(findPlanar(names) ?? [])];
  return names.filter((name) => !axes.includes(name));
}

/** Whether some of `values` are numbers of at least 0, and the rest are missing. */
function areAmounts(values: unknown[]): boolean {
  try {
    const numbers = readNumbers(values, "likely-point", () => undefined).filter((number) => number !== undefined);
    return numbers.length > 0 && numbers.every(isAmount);
  } catch {
    return false;
  }
}
