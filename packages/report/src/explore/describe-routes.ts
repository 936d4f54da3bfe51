import { count, ringName } from "@biconnect/graph/kernel";
import type { LinkKind } from "../draw/styles.js";
import { formatLength } from "../plan.js";
import { formatCost, formatDistance, linkName, nodeName } from "../scene.js";
import { listStops } from "../text.js";
import type { Finding, RouteText } from "./finding.js";
import type { ExploredNetwork } from "./network.js";
import { findRoutes, type SceneRoute } from "./routes.js";
import type { Selection } from "./selection.js";

/** A route with more stops than this is told by its two ends. */
const MOST_STOPS = 12;

/**
 * The routes of a site: its drop and spur if it has any, and then the routes of the node that it hangs from. They lead
 * to the hubs. With no hub they lead to the site that stands in for one, or to the site picked before, or else to the
 * farthest one.
 */
export function routesFinding(network: ExploredNetwork, site: number, selection: Selection): Finding {
  const { scene, plan } = network;
  const name = (node: number): string => nodeName(scene, node);
  const plain = { legs: [], remarks: [], choices: [], marks: { links: {}, nodes: { picked: [site] } } };
  if (plan.hubs.includes(site)) {
    return {
      ...plain,
      heading: `${name(site)} is ${plan.rules ? "a hub" : "the root"}`,
      remarks: ["Pick another site."],
    };
  }
  if (!network.touches(site)) return { ...plain, heading: `${name(site)} is not in the network` };

  const other = plan.hubs.length > 0 ? undefined : chooseOther(network, site, selection.earlier);
  const { spur, routes } = findRoutes(network, site, other);
  const hangsFrom = lastNode(spur);
  const [first, second] = routes;
  if (!first && spur.links.length === 0) return { ...plain, heading: `${name(site)} has no route` };

  const goals = other === undefined ? [...new Set(routes.map(lastNode))] : [other];
  const onSpur = spur.links.some((link) => !(scene.map ?? plan.rules)?.drops.includes(link));
  const heading =
    onSpur || !first
      ? `${name(site)} is on a spur from ${name(hangsFrom)}`
      : `${second ? "Two routes" : "Only one route"} from ${name(site)} to ${goals.map(name).join(" and ")}`;
  const down = selection.failed && new Set(network.linksDown(selection.failed));
  const legs = routes.map((route) => describeLeg(network, route, route === first ? "first" : "second", down));
  if (onSpur) legs.unshift(describeLeg(network, spur, "single", down));

  const remarks: string[] = [];
  if (plan.rules && second) remarks.push(`The ring is ${formatLength(plan.rules, first.length + second.length)} long.`);
  const ring = plan.rings.findIndex(({ sites }) => sites.includes(site));
  if (ring >= 0) remarks.push(`It is on ${ringName(ring)}.`);
  if (plan.rules && plan.links.length > 0 && scene.weight[site] > 0 && !plan.served.includes(site)) {
    remarks.push("The network passes through this site, but does not serve it within the rules.");
  }
  if (plan.rules?.longDropSites.includes(site))
    remarks.push("Its drop is over the drop limit, so it is not protected.");
  const closest = plan.rules?.closest.find((one) => one.site === site);
  const meeting = plan.rules?.meetings.find((one) => one.site === site);
  if (closest)
    remarks.push(`At their closest the routes are ${formatDistance(scene, closest.distance)} apart, ${closest.place}.`);
  if (meeting) remarks.push(`Two routes from it would meet ${meeting.place}.`);
  // Routes that never come near each other are closest as they leave the site, and a dig between them would be at the site.
  const isNearMiss = closest && closest.distance < 2 * (plan.rules?.separation ?? 0);
  const spot = (isNearMiss ? closest : meeting)?.spot;
  const text = closest ? "Dig where they come closest" : "Dig where they would meet";
  const choices: Finding["choices"] = spot ? [{ text, part: { dig: [spot.x, spot.y] } }] : [];
  if (other !== undefined && other === plan.rules?.standIn) remarks.push(`${name(other)} stands in for a hub.`);
  else if (other !== undefined && plan.rules?.standIn === undefined)
    remarks.push(`Pick another site for its routes to ${name(site)}.`);
  const links = { single: onSpur ? spur.links : undefined, first: first?.links, second: second?.links };
  return { heading, legs, remarks, choices, marks: { links, nodes: { picked: [site, ...goals] } } };
}

function lastNode({ nodes }: SceneRoute): number {
  return nodes[nodes.length - 1];
}

/** The node picked before if it is in the network, and else the one drawn farthest away, a site if there is one. */
function chooseOther(network: ExploredNetwork, site: number, earlier: number | undefined): number {
  const standIn = network.plan.rules?.standIn;
  if (standIn !== undefined && standIn !== site) return standIn;
  if (earlier !== undefined && earlier !== site && network.touches(earlier)) return earlier;
  const { x, y, weight } = network.scene;
  const distance = (node: number): number => Math.hypot(x[node] - x[site], y[node] - y[site]);
  const others = [...x.keys()].filter((node) => node !== site && network.touches(node));
  const sites = others.filter((node) => weight[node] > 0);
  return (sites.length > 0 ? sites : others).reduce((far, node) => (distance(node) > distance(far) ? node : far), site);
}

const LEG_NAMES = { single: "Spur", first: "First route", second: "Second route" } satisfies Partial<
  Record<LinkKind, string>
>;

function describeLeg(
  { scene, plan }: ExploredNetwork,
  route: SceneRoute,
  kind: keyof typeof LEG_NAMES,
  down?: Set<number>,
): RouteText {
  const { nodes, links, cost, length } = route;
  const broken = links.some((link) => down?.has(link));
  const facts: string[] = [LEG_NAMES[kind]];
  if (!scene.map && plan.rules?.measure !== "unit") facts.push(count(links.length, "link"));
  if (plan.rules) facts.push(`length ${formatLength(plan.rules, length)}`);
  facts.push(`cost ${formatCost(scene, cost)}`);
  if (down) facts.push(broken ? "down" : "still up");

  // On a map a route is told by its streets, each once, since junctions have no names.
  const streets = links.filter((link) => scene.map?.names[link]).map((link) => linkName(scene, link));
  const stops = scene.map
    ? streets.filter((street, index) => street !== streets[index - 1])
    : nodes.map((node) => nodeName(scene, node));

  return { kind, facts: facts.join(" · "), stops: listStops(stops, MOST_STOPS), broken };
}
