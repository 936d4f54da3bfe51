import { type Layers, sortIntoLayers } from "../draw/layers.js";
import { legendEntries } from "../draw/legend.js";
import { DRAWING, tag } from "../draw/markup.js";
import { linkName, nodeName, type PageData, planBounds } from "../scene.js";
import { formatNumber } from "../text.js";
import { bindCurve } from "./curve.js";
import { byId } from "./dom.js";
import { Explorer } from "./explorer.js";
import { bindGestures } from "./gestures.js";
import type { Part } from "./network.js";
import { partAt } from "./pick.js";
import { bindSearch } from "./search.js";
import { Surface } from "./surface.js";

const { scene, plans }: PageData = JSON.parse(byId("data").textContent);
const canvas = byId<HTMLCanvasElement>("map");
const tip = byId("tip");
const surface = new Surface(canvas, scene);
let layers: Layers;
let explorer: Explorer;

function showPlan(index: number): void {
  const panels = document.querySelectorAll("template")[index]?.content.children ?? [];
  ["summary", "run"].forEach((id, half) => {
    byId(id).replaceChildren(panels[half]?.cloneNode(true) ?? "");
  });
  byId("focus").onclick = () => surface.fit(planBounds(scene, plans[index]));
  layers = sortIntoLayers(scene, plans[index]);
  explorer = new Explorer(scene, plans[index], showFindings);
  explorer.clear();
}

function showFindings(findings: HTMLElement[], { links, nodes }: Layers): void {
  const panel = byId("findings");
  // The button that was pressed is about to go, and the keyboard must not be sent back to the top of the page.
  if (panel.contains(document.activeElement)) byId("search").focus();
  panel.replaceChildren(...findings);
  const overflow = panel.getBoundingClientRect().bottom - innerHeight;
  if (overflow > 0 && (links.down || nodes.picked?.length)) byId("side").scrollBy(0, overflow);
  const highlighted = { links: { ...layers.links, ...links }, nodes: { ...layers.nodes, ...nodes } };
  surface.show(layers, highlighted);
  const entries = legendEntries(highlighted).map(({ text, sample, width }) => {
    return tag("li", {}, tag("svg", { width, height: 18, viewBox: `0 -9 ${width} 18`, ...DRAWING }, sample) + text);
  });
  byId("legend").innerHTML = entries.join("");
}

function choose(part: Part | undefined): void {
  if (!part) explorer.clear();
  else if (part.node === undefined || byId<HTMLInputElement>("failure-mode").checked) explorer.fail(part);
  else explorer.pick(part.node);
}

function describe({ node, link }: Part): string {
  if (node !== undefined) {
    const weight = scene.weight[node];
    return nodeName(scene, node) + (weight === 0 || weight === 1 ? "" : ` · weight ${formatNumber(weight)}`);
  }
  const cost = scene.existing.includes(link) ? "existing" : `cost ${formatNumber(scene.cost[link])}`;
  return `${linkName(scene, link)} · ${cost}`;
}

function hover(x: number, y: number): void {
  const part = partAt(scene, layers, surface.view, x, y);
  if (!part) return;
  tip.textContent = describe(part);
  tip.hidden = false;
  tip.style.left = `${Math.max(0, Math.min(x + 12, canvas.clientWidth - tip.offsetWidth - 4))}px`;
  tip.style.top = `${y < 40 ? y + 18 : y - 34}px`;
}

bindGestures(canvas, surface, {
  click: (x, y) => choose(partAt(scene, layers, surface.view, x, y)),
  hover,
  leave: () => {
    tip.hidden = true;
  },
});
bindSearch(scene, (node) => {
  choose({ node });
  surface.reveal(node);
});
document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && byId("matches").hidden) explorer.clear();
});
const slider = document.querySelector<HTMLInputElement>("#point");
if (slider) bindCurve(slider, showPlan);
else showPlan(0);
