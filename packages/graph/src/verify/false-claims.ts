import type { Answer } from "../problem/answer.js";
import { quote } from "../problem/errors.js";
import { relativeGap } from "../run/optimality.js";

/** Other programs may add up totals in another order, and browsers round trigonometry differently. */
const TOLERANCE = 1e-9;

/** Whether two values differ by more than rounding, at any depth of their lists and records. */
function differ(claim: unknown, truth: unknown): boolean {
  if (claim instanceof Object && truth instanceof Object && Array.isArray(claim) === Array.isArray(truth)) {
    const [stated, found] = [claim, truth].map((value) => new Map(Object.entries(value)));
    return [...new Set([...stated.keys(), ...found.keys()])].some((key) => differ(stated.get(key), found.get(key)));
  }
  if (typeof claim !== "number" || typeof truth !== "number") return JSON.stringify(claim) !== JSON.stringify(truth);
  return Math.abs(claim - truth) > TOLERANCE * Math.max(Math.abs(claim), Math.abs(truth));
}

/** A sentence for each of `fields` in which `claim` differs from `truth`. A field that is not stated is no fault. */
export function falseFields<T>(subject: string, claim: Partial<T>, truth: T, fields: readonly (keyof T)[]): string[] {
  const show = (value: unknown): string => JSON.stringify(value ?? null);
  return fields
    .filter((field) => claim[field] !== undefined && differ(claim[field], truth[field] ?? null))
    .map(
      (field) =>
        `The answer gives ${subject} the ${String(field)} ${show(claim[field])}, but it is ${show(truth[field])}.`,
    );
}

/** The totals that an answer states, and its edges do not give. A value under another objective is not compared. */
export function falseTotals(
  stated: Partial<Answer>,
  truth: Pick<Answer, "objective" | "cost" | "weight" | "value">,
): string[] {
  const sameObjective = (stated.objective ?? truth.objective) === truth.objective;
  const faults = (["cost", "weight", ...(sameObjective ? (["value"] as const) : [])] as const)
    .filter((total) => stated[total] !== undefined && differ(stated[total], truth[total]))
    .map((total) => `The answer states the ${total} ${stated[total]}, but its edges give ${truth[total]}.`);
  return faults.length > 0 || !sameObjective
    ? faults
    : falseGap(stated, truth.value ?? 0, truth.objective === "budget");
}

/** Nothing here proves the bound, but the status and the gap must follow from it. */
function falseGap({ status, bound, gap }: Partial<Answer>, value: number, isUpperBound: boolean): string[] {
  if (status === "infeasible" || status === "unknown")
    return [`The answer has a network, but its status is "${status}".`];
  if (typeof bound !== "number") return [];
  const isOpen = differ(bound, value);
  if (isOpen && bound > value !== isUpperBound)
    return [`The answer states the bound ${bound}, which its own network beats.`];
  if (isOpen && status === "optimal") return [`The answer says that it is optimal, but its bound is only ${bound}.`];
  const truth = relativeGap(Math.max(value, bound), Math.min(value, bound));
  if (gap === undefined || (typeof gap === "number" && Math.abs(gap - truth) <= TOLERANCE)) return [];
  return [`The answer states the gap ${gap}, but its value and its bound give ${truth}.`];
}

/** Where a stated list of nodes is not that of the nodes that the edges touch. */
export function falseNodes(listed: readonly string[], touched: readonly string[]): string[] {
  return [
    ...missingFrom(touched, listed).map(
      (node) => `The answer lists the node ${quote(node)}, which none of its edges touches.`,
    ),
    ...missingFrom(listed, touched).map(
      (node) => `The answer's edges touch the node ${quote(node)}, which it does not list.`,
    ),
  ];
}

/** Where a stated list of sites is not that of the served ones, or says of one what is not so. */
export function falseSites(listed: NonNullable<Answer["sites"]>, served: NonNullable<Answer["sites"]>): string[] {
  const truth = new Map(served.map((site) => [site.id, site]));
  const unlisted = new Set(truth.keys());
  const faults = listed.flatMap(({ id, protected: isProtected, ring: _ring, spur: _spur, ...measures }) => {
    const site = truth.get(String(id));
    const lists = `The answer lists the site ${quote(id)}`;
    if (!site) return [`${lists} as served, and it is not.`];
    if (!unlisted.delete(site.id)) return [`${lists} twice.`];
    if (isProtected !== undefined && isProtected !== site.protected) {
      return [`${lists} as ${site.protected ? "unprotected" : "protected"}, and it is not.`];
    }
    const fields = [
      ...new Set([...Object.keys(site), "longDrop", "closestApproach", "meeting"]),
    ] as (keyof typeof site)[];
    return falseFields(`the site ${quote(id)}`, measures, site, fields);
  });
  return [
    ...faults,
    ...[...unlisted].map((id) => `The answer's edges serve the site ${quote(id)}, which it does not list.`),
  ];
}

function missingFrom(list: readonly string[], wanted: readonly string[]): string[] {
  const present = new Set(list);
  return wanted.filter((item) => !present.has(item));
}
