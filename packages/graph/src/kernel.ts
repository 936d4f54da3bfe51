export { degree, findChains } from "./algorithms/chains.js";
export { findComponents } from "./algorithms/components.js";
export { labelCutPairs } from "./algorithms/cut-pairs.js";
export { withoutDeadEnds } from "./algorithms/dead-ends.js";
export { type Decomposition, decompose } from "./algorithms/decompose.js";
export { dijkstra, nodesByDistance, type ShortestPathTree, treePath } from "./algorithms/dijkstra.js";
export { editDistance } from "./algorithms/edit-distance.js";
export { createRandom } from "./algorithms/random.js";
export { type PairTree, pairsFromSource } from "./algorithms/suurballe-tarjan.js";
export { commonStep, tidy, total } from "./algorithms/total.js";
export { trim } from "./algorithms/trim.js";
export {
  bearing,
  besideLongitude,
  fitsGlobe,
  fromSphere,
  MEAN_RADIUS,
  metresAlong,
  metresBetween,
  metresPerDegree,
  RADIANS,
  toSphere,
} from "./geometry/earth.js";
export { between, nearestFraction, type Point, planarDistance } from "./geometry/point.js";
export { SegmentTree } from "./geometry/segment-tree.js";
export { edgeGetter, edgeIds, isAmount, type KeyedGraph, nodeId, toCompact } from "./graphology/adapter.js";
export { keyList } from "./graphology/attributes.js";
export { readCourse, readPosition } from "./graphology/coordinates.js";
export { admitInheritedNames, copyGraph } from "./graphology/inherited-names.js";
export { describePath } from "./graphology/shortest-path.js";
export { nodeList, readWeights } from "./graphology/weights.js";
export { compileProblem, PROBLEM_OPTIONS, readConnectivity } from "./problem/compile.js";
export { readEdition } from "./problem/edition.js";
export { quote } from "./problem/errors.js";
export { hubsOf } from "./problem/hubs-of.js";
export { allEdges, type DesignRule, type Instance, isSite, type Objective, type Rules } from "./problem/instance.js";
export type { Problem } from "./problem/problem.js";
export { findRegions, type Region, viableRegions } from "./problem/regions.js";
export { renumber, restrict, type SubInstance } from "./problem/restrict.js";
export { refuseUnknownOptions } from "./problem/unknown-options.js";
export { countCables, totalOverCables } from "./routes/cables.js";
export { hasShortestRings } from "./routes/choose-rings.js";
export { numberStructure, readStructure, type StatedRoutes, statedRoutes } from "./routes/read-structure.js";
export { endOfWalk, type Ring, ringName, ringNodes, sidesOf, walk } from "./routes/ring.js";
export { type RoutedNetwork, routesBetween, routesToHubs } from "./routes/router.js";
export type { Structure } from "./routes/structure.js";
export { withHubEdges } from "./rules/dual-homing.js";
export { requireHub } from "./rules/hubs.js";
export { instanceFor, ringEnds } from "./rules/lead-in.js";
export { longestWithin, showLimit, withinLimit } from "./rules/length.js";
export { describeRuleSettings, findUnsupportedRule, holdsUnder, RULES, readRuleSettings } from "./rules/list.js";
export { DEFAULT_MAX_DROP } from "./rules/max-drop.js";
export type { OptionKind, OptionSpec } from "./rules/option.js";
export type { Assumption, Fault, Objection, Renumbering, Rule, RuleSource } from "./rules/rule.js";
export { withData } from "./rules/rule-data.js";
export { DEFAULT_SEPARATION, withoutSeparation } from "./rules/separation.js";
export type { Algorithm, Run } from "./run/algorithm.js";
export { deriveRun } from "./run/derive-run.js";
export { readLimits, SOLVING_OPTIONS } from "./run/limits.js";
export { optimalityMargin, provesOptimal, relativeGap } from "./run/optimality.js";
export { runAlone } from "./run/run-alone.js";
export { Tracker } from "./run/tracker.js";
export { Clashes } from "./separation/clashes.js";
export { PairFinder } from "./separation/pair-finder.js";
export { listStandIns, Protection, type StandIn } from "./separation/protection.js";
export { Proximity } from "./separation/proximity.js";
export type { PairFinding, RoutePair, Separation } from "./separation/separation-data.js";
export type { ApproachCircle } from "./separation/shape-index.js";
export { findBlocked, narrowStandIns } from "./separation/stand-ins.js";
export { buildGraph, type CompactGraph, edgesAt, otherEnd, type Subgraph, subgraph } from "./structures/compact.js";
export { DisjointSets } from "./structures/disjoint-sets.js";
export { append, groupBy, pairKey } from "./structures/groups.js";
export { MinHeap } from "./structures/heap.js";
export { UnitFlow } from "./structures/unit-flow.js";
export { capitalise, count, listFew, showMetres } from "./text/words.js";
export { checkNetwork, hasNetwork, isBetter, type Network, verificationWork } from "./verify/check.js";
export { checkStructure } from "./verify/check-structure.js";
export { describeAnswer, describeScore, type Outcome } from "./verify/describe-answer.js";
export { type JudgedDesign, judgeDesign } from "./verify/judge-design.js";
export { describeObjection, findObstacles, isSingleFailure } from "./verify/obstacles.js";
export { findProtected, findServed, findService, type Service } from "./verify/service.js";
export { describeFault } from "./verify/verify.js";
