import { legendItems } from "../draw/legend.js";
import { scaleBar } from "../draw/scale-bar.js";
import { fromScreen } from "../draw/view.js";
import { listRings } from "../explore/describe-ring.js";
import { aimDig } from "../explore/dig.js";
import { Explorer } from "../explore/explorer.js";
import { indexNames, listNamed, type Named } from "../explore/name-index.js";
import type { Part } from "../explore/network.js";
import { describePart, partAt } from "../explore/pick.js";
import { pickNode, type Selection, toggleFailure, toggleRing } from "../explore/selection.js";
import { type PageData, type Plan, planBounds } from "../plan.js";
import { Surface } from "../surface.js";
import { bindCurve } from "./curve.js";
import { button, byId, element } from "./dom.js";
import { renderFinding } from "./findings.js";
import { bindSearch } from "./search.js";

const { scene, plans }: PageData = JSON.parse(byId("data").textContent);
const canvas = byId<HTMLCanvasElement>("map");
const tip = byId("tip");
const surface = new Surface(canvas, scene.bounds, {
  click,
  hover,
  leave: () => {
    tip.hidden = true;
  },
  move: (view) => {
    if (!scene.map) return;
    const { text, pixels } = scaleBar(view);
    byId("scale").textContent = text;
    byId("scale").style.width = `${pixels}px`;
  },
});
let plan: Plan;
let explorer: Explorer;
let selection: Selection;
let find: (query: string) => Named[];

function showPlan(index: number): void {
  plan = plans[index];
  const panels = document.querySelectorAll("template")[index]?.content.children ?? [];
  ["summary", "run"].forEach((id, half) => {
    byId(id).replaceChildren(panels[half]?.cloneNode(true) ?? "");
  });
  byId("focus").onclick = () => surface.fit(planBounds(scene, plan));
  explorer = new Explorer(scene, plan);
  const rings = listRings(plan).map(({ name, facts }, ring) =>
    Object.assign(
      button(name, () => select(toggleRing(selection, ring))),
      { title: facts },
    ),
  );
  if (rings.length > 0) byId("summary").append(element("h2", "", "Rings"), element("div", "actions rings", ...rings));
  find = indexNames(listNamed(scene, plan));
  select({});
}

function select(next: Selection): void {
  selection = next;
  const { findings, layers } = explorer.explore(selection);
  const last =
    findings.length > 0
      ? element(
          "div",
          "actions",
          button("Clear", () => select({})),
        )
      : element("p", "quiet", "Click a site or search for one. Click a link to fail it.");
  const panel = byId("findings");
  // The button that was pressed is about to go, and the keyboard must not be sent back to the top of the page.
  if (panel.contains(document.activeElement)) byId("search").focus();
  panel.replaceChildren(...findings.flatMap((finding) => renderFinding(finding, fail)), last);
  const overflow = panel.getBoundingClientRect().bottom - innerHeight;
  if (overflow > 0 && findings.length > 0) byId("side").scrollBy(0, overflow);
  surface.show(scene, layers);
  byId("legend").innerHTML = legendItems(layers);
}

function fail(part: Part): void {
  select(toggleFailure(selection, part));
}

function click(x: number, y: number): void {
  const { view } = surface;
  const isDigging = document.querySelector("#dig-mode:checked") !== null;
  if (isDigging) fail({ dig: aimDig(scene, plan, fromScreen(view, x, y), view.scale) });
  else choose(partAt(scene, explorer.layers, view, x, y));
}

function choose(part: Part | undefined): void {
  if (!part) select({});
  else if (part.node === undefined || !byId<HTMLInputElement>("routes-mode").checked) fail(part);
  else select(pickNode(selection, part.node));
}

function hover(x: number, y: number): void {
  const part = partAt(scene, explorer.layers, surface.view, x, y);
  if (!part) return;
  tip.textContent = describePart(scene, part);
  tip.hidden = false;
  tip.style.left = `${Math.max(0, Math.min(x + 12, canvas.clientWidth - tip.offsetWidth - 4))}px`;
  tip.style.top = `${y < 40 ? y + 18 : y - 34}px`;
}

byId("zoom-in").onclick = () => surface.zoom(1);
byId("zoom-out").onclick = () => surface.zoom(-1);
byId("fit").onclick = () => surface.fit();
if (scene.map) surface.fit(planBounds(scene, plans[plans.length - 1]));
bindSearch(
  (query) => find(query),
  (part) => {
    choose(part);
    if (part.node !== undefined) surface.reveal(scene.x[part.node], scene.y[part.node]);
  },
);
document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && byId("matches").hidden) select({});
});
const slider = document.querySelector<HTMLInputElement>("#point");
if (slider) bindCurve(slider, showPlan);
else showPlan(0);
