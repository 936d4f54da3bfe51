import type { Answer, AnswerSite, Approach } from "@biconnect/graph";
import { append } from "@biconnect/graph/kernel";
import type { OpenProject } from "../open/open.js";
import { field, shorten } from "./layout.js";
import { amount } from "./numbers.js";
import { printable } from "./printable.js";

/** The lines that say how far apart the routes of an answer stay, and where those of its unprotected sites would meet. */
export function describeSeparation(opened: OpenProject, { sites = [], standIn }: Answer, all?: boolean): string[] {
  const { names } = opened;
  const gap = ({ closestApproach }: AnswerSite): number => closestApproach?.distance ?? Infinity;
  const [closest] = sites.filter((site) => site.closestApproach).sort((a, b) => gap(a) - gap(b));
  const stopped = new Map<string, string[]>();
  for (const { id, meeting } of sites) {
    if (!meeting) continue;
    const place = `${describePlace(opened, meeting)}${meeting.proved ? "" : " (not proved)"}`;
    append(stopped, place, id);
  }
  const meetings = shorten(
    [...stopped],
    all,
    ([place, ids]) => `${place}, for ${shorten(ids, all, names.of).join(", ")}`,
  );
  return [
    ...field("Stand-in", standIn && `${names.of(standIn)}, to which the routes of the other sites stay apart`),
    ...field(
      "Closest",
      closest?.closestApproach && `${describeApproach(opened, closest.closestApproach)}, for ${names.of(closest.id)}`,
    ),
    ...meetings.flatMap((meeting, index) => field(index === 0 ? "Routes meet" : "", meeting)),
  ];
}

/** How near two routes come, and where. */
export function describeApproach(opened: OpenProject, approach: Approach): string {
  const { distance } = approach;
  const metres = distance < 1000 ? opened.names.metres(distance) : `${amount(Math.round(distance / 100) / 10)} km`;
  return `${opened.coordinates === "geographic" ? metres : amount(distance)} apart ${describePlace(opened, approach)}`;
}

function describePlace({ names }: OpenProject, { place }: Approach): string {
  return printable(names.reword(place));
}
