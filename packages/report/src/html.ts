import type { Answer, Frontier } from "@biconnect/graph";
import type { AbstractGraph, Attributes } from "graphology-types";
import { frontierChart, historyChart } from "./chart.js";
import { compose } from "./compose.js";
import { DRAWING, tag } from "./draw/markup.js";
import { PALETTE_STYLE } from "./draw/styles.js";
import { digWidth } from "./explore/dig.js";
import { SCRIPT, STYLE } from "./generated/viewer.js";
import { htmlDocument, text } from "./html-document.js";
import { ANSWER_TITLE, checkOptions, type ReportOptions } from "./options.js";
import { NO_PLAN, type PageData, type Plan } from "./plan.js";
import { listCaptions, type Scene } from "./scene.js";
import { summariseScene } from "./summary.js";
import { describeSweep } from "./sweep.js";
import { escapeMarkup, formatNumber } from "./text.js";

const CHART_WIDTH = 340;
const MOST_OBSTACLES = 12;
/** The page may run what it holds, and may fetch nothing. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

/** A page on which to explore an answer. Returns an HTML document that needs no other file and no network. */
export function renderHtml<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  answer: Answer,
  options: ReportOptions<N, E> = {},
): string {
  checkOptions("renderHtml", options);
  return page(options.title ?? ANSWER_TITLE, "", compose(graph, [answer], options), [answer]);
}

/** A page with the curve of cost against k, on which picking a point shows its network. Returns an HTML document. */
export function renderFrontierHtml<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  frontier: Frontier,
  options: ReportOptions<N, E> = {},
): string {
  checkOptions("renderFrontierHtml", options);
  const { points } = frontier;
  const { title, description, labels } = describeSweep(frontier);
  const data = compose(graph, points, options);
  if (points.length === 0) data.plans.push(NO_PLAN);
  const first = Math.max(
    0,
    points.findLastIndex(({ cost }) => cost !== null),
  );
  const slider = tag("input", { id: "point", type: "range", min: 0, max: data.plans.length - 1, value: first });
  const curve = [
    text("p", description, "quiet"),
    chart("curve", title, 220, frontierChart(frontier, CHART_WIDTH, 220)),
    points.length > 0 ? `<label class="slider"><output id="k"></output>${slider}</label>` : "",
    list(frontier.notes, "quiet"),
  ];
  return page(options.title ?? title, tag("section", {}, curve.join("")), data, points, labels);
}

function list(items: string[], className: string): string {
  return items.length > 0 ? tag("ul", { class: className }, items.map((item) => text("li", item)).join("")) : "";
}

function chart(id: string, label: string, height: number, content: string): string {
  return tag(
    "svg",
    { id, viewBox: `0 0 ${CHART_WIDTH} ${height}`, role: "img", "aria-label": label, ...DRAWING },
    content,
  );
}

/** What the side of the page says of one answer, above the explorer and below it. */
function panels(scene: Scene, plan: Plan, answer: Answer, label: string | undefined): string {
  const { verdict, question, rules, figures, obstacles } = summariseScene(scene, plan, answer, MOST_OBSTACLES);
  const cells = figures.map(([name, value]) => tag("div", {}, text("dt", name) + text("dd", value)));
  const history = historyChart(answer, CHART_WIDTH, 170);
  const { algorithm, seconds, guarantee, notes, status } = answer;
  const promise =
    guarantee && status !== "optimal"
      ? ` Worst-case analysis puts the cost within ${formatNumber(guarantee)} times the optimum.`
      : "";
  const above = [
    text("p", verdict, `status ${status}`),
    text("p", question),
    rules && text("p", rules),
    tag("dl", {}, cells.join("")),
    list(obstacles, "obstacles"),
  ];
  const below = [
    text("h2", "The run"),
    history && chart("history", "The best value and the bound during the run", 170, history),
    text("p", `The algorithm ${algorithm} ran for ${formatNumber(seconds)} s.${promise}`, "quiet"),
    list(notes, "quiet"),
  ];
  const halves = [above, below].map((parts) => tag("div", {}, parts.join("")));
  return tag("template", { "data-label": label }, halves.join(""));
}

function page(title: string, lead: string, data: PageData, answers: Answer[], labels: string[] = []): string {
  // With every "<" escaped, no name can close the script element or open a comment in it.
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  const caption = listCaptions(data.scene).join(" ");
  const canDig = data.plans.some((plan) => digWidth(data.scene, plan) !== undefined);
  const body = `<aside id="side">
${text("h1", title)}
<noscript><p>This report needs JavaScript.</p></noscript>
${lead}
<section id="summary"></section>
<section>
<fieldset>
<legend>What a click does</legend>
<label><input type="radio" name="mode" id="routes-mode" checked>Show two routes</label>
<label><input type="radio" name="mode" id="failure-mode">Fail a node or link</label>
${canDig ? '<label><input type="radio" name="mode" id="dig-mode">Dig</label>' : ""}
</fieldset>
<div class="search">
<input id="search" type="search" placeholder="Find a site" aria-label="Find a site" role="combobox" aria-controls="matches" aria-expanded="false" aria-autocomplete="list" autocomplete="off">
<ul id="matches" role="listbox" aria-label="Matching sites" hidden></ul>
</div>
<div id="findings" aria-live="polite"></div>
</section>
<section id="run"></section>
</aside>
<main>
<div class="stage">
<canvas id="map" tabindex="0" role="application" aria-label="Map of the network. Arrow keys pan, plus and minus zoom, 0 shows all, Enter clicks the middle, and Escape clears."></canvas>
<div id="tip" hidden></div>
${data.scene.map ? '<div id="scale"></div>' : ""}
${caption && tag("p", { id: "credit", class: "quiet" }, escapeMarkup(caption))}
</div>
<footer>
<div class="key"><ul id="legend" aria-label="Legend"></ul></div>
<div class="zoom">
<button type="button" id="zoom-in" aria-label="Zoom in">+</button>
<button type="button" id="zoom-out" aria-label="Zoom out">−</button>
<button type="button" id="fit" title="Show every candidate link">Fit all</button>
<button type="button" id="focus" title="Zoom to the chosen links">Fit plan</button>
</div>
</footer>
</main>
${answers.map((answer, index) => panels(data.scene, data.plans[index], answer, labels[index])).join("\n")}
<script type="application/json" id="data">${json}</script>
<script>${SCRIPT}</script>`;
  return htmlDocument(title, POLICY, `:root{${PALETTE_STYLE}}${STYLE}`, body);
}
