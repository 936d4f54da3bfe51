import type { Candidate, Scoring } from "./scoring.js";

const POOL_SIZE = 8;
/** Two networks are alike if no more than this fraction of their edges belong to only one of them. */
const LIKENESS = 0.08;

/** A few good networks that are not alike, best first. */
export class Pool<Found extends Candidate = Candidate> {
  readonly members: Found[] = [];
  readonly #scoring: Scoring;

  constructor(scoring: Scoring) {
    this.#scoring = scoring;
  }

  /** Keeps `candidate` if it is among the best, and is better than the members that are like it. Those then leave. */
  admit(candidate: Found | undefined): void {
    const { members } = this;
    if (!candidate || members.includes(candidate)) return;
    const edges = new Set(candidate.edges);
    const alike = members.filter((member) => {
      const shared = member.edges.reduce((count, edge) => count + Number(edges.has(edge)), 0);
      return 2 * shared >= (1 - LIKENESS) * (edges.size + member.edges.length);
    });
    if (alike.some((member) => this.#scoring.compare(member, candidate) <= 0)) return;
    for (const member of alike) members.splice(members.indexOf(member), 1);
    members.push(candidate);
    members.sort((a, b) => this.#scoring.compare(a, b));
    members.length = Math.min(members.length, POOL_SIZE);
  }

  /** Admits `child` in the place of the member that it was made from. */
  replace(parent: Found, child: Found): void {
    this.members.splice(this.members.indexOf(parent), 1);
    this.admit(child);
  }

  /** A random member, most often one of the best. */
  pick(random: () => number): Found {
    return this.members[Math.floor(this.members.length * random() ** 2)];
  }
}
