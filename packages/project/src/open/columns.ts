import {
  attributeNames,
  findDegrees,
  findPlanar,
  get,
  isRecord,
  readFlag,
  readNumbers,
} from "@biconnect/formats/kernel";
import { isAmount } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { OPTIONS, type ProjectOption } from "../schema/options.js";
import type { OpenProject } from "./open.js";

/** The attributes that the readers set themselves. */
const OWN = /^(x|y|label|site|weight|cost|shape|geometry|drop|metres|rate|item|extra|siteCost|original_.*)$/;

/** What the values of an edge attribute must be like for each option. */
const EDGE_VALUES: Partial<Record<ProjectOption["name"], (values: unknown[]) => boolean>> = {
  cost: areAllAmounts,
  length: areAllAmounts,
  existing: (values) =>
    values.every(
      (value) => value === undefined || readFlag(value) !== undefined || /^(new|existing)$/i.test(String(value)),
    ),
};

/** For each option that names an attribute, the words and attributes that it could use in a project's network. */
export function listColumns(opened: OpenProject): Record<string, string[]> {
  const { graph, map } = opened;
  const nodes = graph.mapNodes((_, attributes) => attributes).filter(({ site }) => !map || site);
  const edges = graph.mapEdges((_, attributes) => attributes).filter(({ drop }) => !map || !drop);
  const edgeNames = listNames(edges);
  const amounts = listNames(nodes).filter((name) => areAmounts(valuesOf(nodes, name)));
  const list = ({ name: option, kind, words = [] }: ProjectOption): string[] => {
    if (kind !== "edge-attribute") return [...words, ...amounts];
    const fits = EDGE_VALUES[option] ?? ((values) => !values.some(isRecord));
    const usable = edgeNames.filter((name) => fits(valuesOf(edges, name)));
    return [...(option === "cost" ? listOtherCosts(opened, words, edges) : words), ...usable];
  };
  const naming = OPTIONS.filter(({ kind }) => kind.endsWith("attribute") || kind === "node-length");
  return Object.fromEntries(naming.map((option) => [option.name, list(option)]));
}

/** A map has no words for its costs, and keeps its lines' own attribute `cost` under another name. */
function listOtherCosts({ map, coordinates }: OpenProject, words: readonly string[], edges: Attributes[]): string[] {
  if (map) return areAllAmounts(valuesOf(edges, "original_cost")) ? ["cost"] : [];
  return words.filter((word) => word !== "coordinates" || coordinates);
}

function valuesOf(records: Attributes[], name: string): unknown[] {
  return records.map((record) => get(record, name));
}

function areAllAmounts(values: unknown[]): boolean {
  return !values.includes(undefined) && areAmounts(values);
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
