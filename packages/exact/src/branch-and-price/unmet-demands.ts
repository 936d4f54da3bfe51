/* Finds the nodes to which a solution of the program over routes does not give the routes that they must have. */

import { type Demand, findShortfalls, onePerChain } from "../flows/shortfalls.js";
import type { Domain } from "../model/domain.js";
import { edgeVariable, fixedEdges } from "./edge-branching.js";
import type { RouteModel } from "./route-model.js";
import type { RouteSolution } from "./route-program.js";

/** A demand that holds as far as a variable is 1. */
export interface VariableDemand extends Demand {
  readonly variable: number;
}

/** A station that a solution uses less than this is left alone. */
const LEAST_LEVEL = 0.2;

/** The unmet demands, the most pressing first. `promise` says for each node how much a row for it may gain. */
export function findUnmetDemands(
  { instance, stations, run }: RouteModel,
  { y, built }: RouteSolution,
  domain: Domain,
  promise: Float64Array,
): VariableDemand[] {
  const { graph, root, rules } = instance;
  // With no risk groups, some best network has each node of its core on the ring of a site.
  const isLimited = rules?.maxRing !== undefined;
  const ofStations = (isLimited ? stations.nodes : [])
    .map((node, variable) => ({ node, isLimited, variable, level: y[variable] }))
    .sort((a, b) => promise[b.node] - promise[a.node]);
  const ofEdges = fixedEdges(stations, domain, 1).flatMap((edge) => {
    const variable = edgeVariable(stations, edge);
    return [graph.source[edge], graph.target[edge]].map((node) => ({ node, isLimited, variable, level: 1 }));
  });
  const demands = [...ofStations, ...ofEdges].filter(({ node, level }) => node !== root && level > LEAST_LEVEL);
  const shortfalls = findShortfalls(instance, built, onePerChain(instance, built, demands), run);
  const isStation = ({ variable }: VariableDemand): boolean => variable < stations.nodes.length;
  // The rows over stations give a station its two routes more cheaply, so they go first.
  if (shortfalls.some(({ demand, cost }) => isStation(demand) && cost === Infinity)) return [];
  return shortfalls
    .map(({ demand, cost, excess }) => ({
      demand,
      merit: (isStation(demand) ? 0 : cost) + (excess > 0 ? promise[demand.node] : 0),
    }))
    .filter(({ merit }) => merit > 0)
    .sort((a, b) => b.merit - a.merit)
    .map(({ demand }) => demand);
}
