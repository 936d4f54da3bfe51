export { audit } from "./audit/audit.js";
export type { Audit, AuditOptions, AuditSite, NearMiss, WeakPoint } from "./audit/types.js";
export type { EdgeGetter, NodeGetter, Untyped } from "./graphology/adapter.js";
export { type Block, blocks, bridges, cutVertices } from "./graphology/blocks.js";
export { type CostOptions, type Path, shortestPath } from "./graphology/shortest-path.js";
export type { TerminalOptions } from "./graphology/weights.js";
export type {
  Answer,
  AnswerEdge,
  AnswerLeadIn,
  AnswerRing,
  AnswerSite,
  Approach,
  Extent,
  Frontier,
  Meeting,
  Obstacle,
  Progress,
  Revision,
  RuleSettings,
} from "./problem/answer.js";
export type { AnyPair } from "./problem/any-pair.js";
export { type Edition, editionOf } from "./problem/edition.js";
export { InputError, type InputErrorCode } from "./problem/errors.js";
export type { Connectivity } from "./problem/instance.js";
export type { ProblemOptions, RuleOptions } from "./problem/problem.js";
export type { Limits } from "./run/limits.js";
export { type Verdict, verify } from "./verify/verify.js";
export { type StatedAnswer, verifyAnswer } from "./verify/verify-answer.js";
