import { linkName, nodeName } from "../scene.js";
import { count, formatNumber, listNames } from "../text.js";
import type { Finding } from "./finding.js";
import type { Network, Part } from "./network.js";

const MOST_NAMES = 20;
const MOST_CHOICES = 12;

/** Who is cut off while `failed` is down. */
export function describeFailure(network: Network, failed: Part): Finding {
  const { scene, plan } = network;
  const { node, link, group } = failed;
  const name = (other: number): string => nodeName(scene, other);
  const { kept, lost } = network.survivors(failed);
  const down = network.linksDown(failed);

  const hubs = network.hubsLeft(failed);
  let goal = hubs.length === 1 ? name(hubs[0]) : "a hub";
  if (hubs.length === 0 && !(plan.rules && plan.hubs.length > 0)) goal = "each other";
  const tally = `Still connected to ${goal}: ${formatNumber(kept.length)} of ${count(kept.length + lost.length, "site")}.`;
  const cutOff = lost.length > 0 ? ` Cut off: ${listNames(lost.map(name), MOST_NAMES)}.` : "";

  const groups = plan.rules?.groups.filter(({ links }) => link !== undefined && links.includes(link)) ?? [];
  const choices = [
    ...groups.map(({ name }) => ({ text: `Fail all of ${name}`, part: { group: name } })),
    ...(link === undefined ? down : []).map((one) => ({
      text: `Fail only ${linkName(scene, one)}`,
      part: { link: one },
    })),
  ];
  const subject = node !== undefined ? name(node) : link !== undefined ? linkName(scene, link) : group;
  const remark = explain(network, failed, down.length, lost.length);
  return {
    heading: `${subject} has failed`,
    outcome: { text: tally + cutOff, good: lost.length === 0 },
    legs: [],
    remarks: remark ? [remark] : [],
    choices: choices.slice(0, MOST_CHOICES),
    marks: { links: { down: link === undefined ? down : [link] }, nodes: { lost, failed: [node ?? []].flat() } },
  };
}

/** Why the failure has the outcome that it has, where a reader may wonder. */
function explain(
  { scene, plan }: Network,
  { node, group }: Part,
  linksDown: number,
  sitesLost: number,
): string | undefined {
  if (linksDown === 0) return "The network does not use it.";
  if (node !== undefined && plan.hubs.includes(node)) {
    if (!plan.rules) return "It is the root, whose own failure the network is not built to survive.";
    if (!plan.rules.dualHoming) return "Only with dual homing is a network built to survive the failure of a hub.";
  }
  if (node !== undefined && plan.connectivity === "edge")
    return "The network is built to survive failures of links only.";
  if (sitesLost > 0 && plan.rules && plan.links.length > 0)
    return `A site on a spur${scene.map ? " or a drop" : ""} has one route only.`;
  return group === undefined ? undefined : `It holds ${count(linksDown, "link")} of the network.`;
}
