import { count, listFew } from "@biconnect/graph/kernel";
import { formatDistance, linkName, nodeName, type Scene } from "../scene.js";
import { formatNumber } from "../text.js";
import { digWidth, holeAt } from "./dig.js";
import type { Finding } from "./finding.js";
import type { ExploredNetwork, Part } from "./network.js";

const MOST_NAMES = 20;
const MOST_CUT_NAMES = 3;
const MOST_CHOICES = 12;

/** Who is cut off while `failed` is down. */
export function failureFinding(network: ExploredNetwork, failed: Part): Finding {
  const { scene, plan } = network;
  const { node, link, dig } = failed;
  const name = (other: number): string => nodeName(scene, other);
  const { kept, lost } = network.survivors(failed);
  const down = network.linksDown(failed);

  const hubs = network.hubsLeft(failed);
  let goal = hubs.length === 1 ? name(hubs[0]) : "a hub";
  if (hubs.length === 0 && !(plan.rules && plan.hubs.length > 0)) goal = "each other";
  const tally = `Still connected to ${goal}: ${formatNumber(kept.length)} of ${count(kept.length + lost.length, "site")}.`;
  const cutOff = lost.length > 0 ? ` Cut off: ${listFew(lost.map(name), MOST_NAMES)}.` : "";

  const remark = explain(network, failed, down.length, lost);
  return {
    heading: dig ? describeDig(network, down) : `${nameOf(scene, failed)} has failed`,
    outcome: { text: tally + cutOff, good: lost.length === 0 },
    legs: [],
    remarks: remark ? [remark] : [],
    choices: listChoices(network, failed, down).slice(0, MOST_CHOICES),
    marks: {
      links: { down: link === undefined ? down : [link] },
      nodes: { lost, failed: [node ?? []].flat() },
      spots: dig && { dig: [holeAt(scene, plan, dig)] },
    },
  };
}

function nameOf(scene: Scene, { node, link, group, street }: Part): string | undefined {
  if (node !== undefined) return nodeName(scene, node);
  if (link === undefined) return group ?? `All of ${street}`;
  return scene.map?.names[link] ? `One stretch of ${linkName(scene, link)}` : linkName(scene, link);
}

function describeDig({ scene, plan }: ExploredNetwork, down: number[]): string {
  const names = [...new Set(down.map((link) => linkName(scene, link)))];
  const cut = names.length > 0 ? listFew(names, MOST_CUT_NAMES) : "nothing of the network";
  return `A dig ${formatDistance(scene, digWidth(scene, plan) ?? 0)} across cuts ${cut}`;
}

/** What else the reader may fail: all that shares a link's street or duct, or one of the links that are down. */
function listChoices({ scene, plan }: ExploredNetwork, { link }: Part, down: number[]): Finding["choices"] {
  if (link === undefined) {
    // The stretches of a street cannot be told apart by name.
    return scene.map ? [] : down.map((one) => ({ text: `Fail only ${linkName(scene, one)}`, part: { link: one } }));
  }
  const street = scene.map?.names[link];
  const groups = plan.rules?.groups.filter(({ links }) => links.includes(link)) ?? [];
  const parts: Part[] = [...groups.map(({ name }) => ({ group: name })), ...(street ? [{ street }] : [])];
  return parts.map((part) => ({ text: `Fail all of ${part.group ?? part.street}`, part }));
}

/** Why the failure has the outcome that it has, where a reader may wonder. */
function explain(
  { scene, plan }: ExploredNetwork,
  failed: Part,
  linksDown: number,
  lost: number[],
): string | undefined {
  const { node, group, street, dig } = failed;
  const { rules } = plan;
  if (linksDown === 0) return dig ? undefined : "The network does not use it.";
  if (node !== undefined && plan.hubs.includes(node)) {
    if (!rules) return "It is the root, whose own failure the network is not built to survive.";
    if (!rules.dualHoming) return "Only with dual homing is a network built to survive the failure of a hub.";
  }
  if (node !== undefined && plan.connectivity === "edge")
    return "The network is built to survive failures of links only.";
  if (lost.length === 0 || !rules || plan.links.length === 0)
    return group === undefined ? undefined : `It holds ${count(linksDown, "link")} of the network.`;
  if (street !== undefined) return "The plan is built to survive a failure in one place, not along a whole street.";
  if (rules.leadIns.includes(failed.link ?? -1)) return "All routes to a hub share its lead-in.";
  if (dig && lost.some((site) => !rules.spurSites.includes(site))) {
    return rules.separation
      ? "A site has one drop, and its two routes may come together near their ends."
      : "A site has one drop, and with no separation its two routes may lie side by side.";
  }
  return `A site on a spur${scene.map ? " or a drop" : ""} has one route only.`;
}
