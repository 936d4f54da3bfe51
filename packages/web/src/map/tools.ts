import { type Part, toDegrees } from "@biconnect/report/kernel";
import { type Question, toggled } from "../model/question.js";
import type { Overview } from "../worker/protocol.js";
import type { Point } from "./map-view.js";

/** What a click on the map can do. */
export const TOOLS = {
  routes: { label: "Show routes", help: "Click a site to see its routes, or a link to fail it." },
  fail: { label: "Fail", help: "Click a link, a site or a hub to see who is cut off without it." },
  hub: { label: "Place hub", help: "Click where a hub should be, or on a hub to remove it." },
  require: { label: "Require", help: "Click a site that every plan must serve." },
  forbid: { label: "Forbid", help: "Click a street or link that no plan may use." },
};

/** The name of a tool. */
export type Tool = keyof typeof TOOLS;

/** A place is rounded to this many decimals of a degree, which is about a metre. */
const DECIMALS = 5;

/** The change to a question when a hub is placed or removed. On a map a hub may lie anywhere, and elsewhere at a node. */
export function toggleHub(question: Question, overview: Overview, part?: Part, point?: Point): Partial<Question> {
  const { scene, nodeKeys, mapHubs } = overview;
  const { hubs = [], hubAt = [] } = question;
  const key = part?.node === undefined ? undefined : nodeKeys[part.node];
  const place = key === undefined ? -1 : mapHubs.indexOf(key) - hubs.length;
  if (place >= 0) return { hubAt: hubAt.toSpliced(place, 1) };
  if (key !== undefined)
    return { hubs: toggled(hubs, [key]), required: question.required?.filter((other) => other !== key) };
  if (!scene.map || !point) return {};
  const [lon, lat] = toDegrees(point).map((degrees) => Number(degrees.toFixed(DECIMALS)));
  return { hubAt: [...hubAt, { lat, lon }] };
}
