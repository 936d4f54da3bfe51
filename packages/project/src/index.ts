export type { NamedBytes } from "@biconnect/maps";
export { auditProject, withOnlyPlan } from "./existing/audit.js";
export { type ComparedPlans, compareProjects, planOf } from "./existing/compare.js";
export { findingFormats, recordChanges, writeAuditOutput, writeChangesOutput } from "./existing/outputs.js";
export { recordedPlan, type StatedPlan } from "./existing/plans.js";
export { linksAlong, reviseProject, revisionChanges } from "./existing/revise.js";
export { type AddOptions, addFiles, type ProjectFiles, type UnclearFile } from "./open/add-files.js";
export { listColumns } from "./open/columns.js";
export { type OpenOptions, type OpenProject, openProject } from "./open/open.js";
export type { Question } from "./open/question.js";
export {
  answerFormats,
  type Content,
  checkFormat,
  FRONTIER_FORMATS,
  findLoss,
  pictureOptions,
  writeOutput,
} from "./outputs.js";
export { type FrontierControls, frontierProject, type SolveControls, solveProject, timeLimitOf } from "./run.js";
export { findSavedFiles } from "./saved/find-files.js";
export { holdsFrontier, restoreFrontier } from "./saved/frontier.js";
export { asksQuestion, linkEndsOf, openSaved, reopen, type StoredAnswer, withoutQuestion } from "./saved/open.js";
export { changedFiles, readAnswerFile, readSaved, relocate, type Saved } from "./saved/read.js";
export {
  checksum,
  type FileRecord,
  filesIn,
  type PathFinder,
  type ProjectRecord,
  recordAnswer,
} from "./saved/record.js";
export { restoreAnswer } from "./saved/restore.js";
export { verifySaved } from "./saved/verify.js";
export { saveProject } from "./saved/zip.js";
export { commandLine, toArguments, toFlags } from "./schema/arguments.js";
export { changeProject, checkProject, readingOf } from "./schema/check.js";
export { type Difference, differences } from "./schema/differences.js";
export { baseName, filesOf, isTag, listFilesOf, renameFiles } from "./schema/files.js";
export { flagOf, OPTIONS, type OptionPart, optionNamed, optionsIn, type ProjectOption } from "./schema/options.js";
export type { Changes, Project } from "./schema/project.js";
export { changeUse, type FileUse, listUses, ROLE_LABELS, withUse } from "./schema/roles.js";
export { formatOption, isList, parseOption, type ValueSpec } from "./schema/values.js";
export { type Advice, advise } from "./wording/advice.js";
export {
  describeAuditHeadline,
  describeHubs,
  markedPlaces,
  summariseAudit,
} from "./wording/audit.js";
export { describeDifferences, describeExtents, describeSiteChanges, summariseChanges } from "./wording/changes.js";
export { describeCurve, describeEmptyCurve } from "./wording/curve.js";
export { describeHeadline, describeProof } from "./wording/headline.js";
export { describeGraph, describeMap } from "./wording/inspection.js";
export { field, shorten, table } from "./wording/layout.js";
export { Names } from "./wording/names.js";
export { decidingMisses, describeMending, describeNearMiss, snapToJoin } from "./wording/near-misses.js";
export { defaultNotes, findings, readingNotes } from "./wording/notes.js";
export { amount, count, describeGuarantee, percent } from "./wording/numbers.js";
export { describeFailure, describeObstacle, describeObstacles } from "./wording/obstacles.js";
export { nameOptions, optionsMentioned, withFlags, withLabels } from "./wording/option-names.js";
export { printable, toJson } from "./wording/printable.js";
export { describeRules, unitOf } from "./wording/question.js";
export { describePaths, describeRoutes } from "./wording/routes.js";
export { findSites, type Sites } from "./wording/sites.js";
export { describeLength, streetsAlong } from "./wording/streets.js";
export { summarise } from "./wording/summary.js";
export { describeVerdict } from "./wording/verdict.js";
export type { AuditResult } from "./wording/weak-points.js";
