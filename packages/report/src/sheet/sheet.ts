// A sheet is a page to read and to print, with a verdict, tables and a map. It runs no script.
import { legendItems } from "../draw/legend.js";
import { DRAWING, tag } from "../draw/markup.js";
import { COLOURS, FONT } from "../draw/styles.js";
import { fitView } from "../draw/view.js";
import { htmlDocument, text } from "../html-document.js";
import { type Box, listCaptions } from "../scene.js";
import { drawMap, mapHeight, renderPictureSvg } from "../svg.js";
import type { SheetPicture } from "./picture.js";

/** A part of a sheet under one heading. What it has is shown in this order. */
export interface SheetSection {
  readonly heading: string;
  readonly paragraphs?: readonly string[];
  /** The first row is the header. `alignments` has an "l" or an "r" for each column. */
  readonly table?: { readonly rows: readonly (readonly string[])[]; readonly alignments: string };
  readonly hasMap?: boolean;
  /** Marks of the map to show close up, each with a caption. */
  readonly closeUps?: readonly { readonly mark: string; readonly caption: string }[];
  readonly items?: readonly string[];
}

/** All the words of a sheet. */
export interface SheetText {
  readonly title: string;
  readonly verdict: string;
  /** Whether the verdict is good or bad news, if it is either. */
  readonly tone?: "good" | "bad";
  readonly lead: readonly string[];
  readonly sections: readonly SheetSection[];
}

const WIDTH = 1000;
const CLOSE_UP = { width: 324, height: 250 };

const STYLE = `
body{max-width:${WIDTH}px;margin:0 auto;padding:28px 20px;font:15px/1.45 ${FONT};color:${COLOURS.ink};background:${COLOURS.paper};overflow-wrap:break-word}
h1{margin:0 0 14px;font-size:22px}
h2{margin:30px 0 8px;font-size:17px;break-after:avoid}
p{margin:6px 0}
header{padding:12px 16px;border-left:6px solid ${COLOURS.chosen};background:#f1f5fa}
header.good{border-color:${COLOURS.built};background:#edf7f3}
header.bad{border-color:${COLOURS.fault};background:#fcf1f1}
header p:first-child{font-size:20px;font-weight:bold}
.wide{overflow-x:auto}
table{width:100%;border-collapse:collapse;font-size:14px}
th,td{padding:5px 14px 5px 0;border-bottom:1px solid ${COLOURS.rule};text-align:left;vertical-align:top}
th,figcaption,.credit{color:${COLOURS.muted};font-size:13px}
.r{text-align:right;white-space:nowrap}
tr,figure{break-inside:avoid}
figure{margin:8px 0 0}
figure>svg{display:block;width:100%;height:auto;border:1px solid ${COLOURS.rule}}
.legend{display:flex;flex-wrap:wrap;gap:4px 20px;margin:8px 0;padding:0;list-style:none;font-size:13px}
.legend li{display:flex;gap:6px;align-items:center}
.close-ups{display:grid;grid-template-columns:repeat(auto-fill,minmax(220px,${CLOSE_UP.width}px));gap:4px 14px}
figcaption{padding-top:4px}`;

/** A sheet as an HTML document that needs no other file and no network. */
export function renderSheetHtml({ title, verdict, tone, lead, sections }: SheetText, picture: SheetPicture): string {
  const body = `${text("h1", title)}
${tag("header", { class: tone }, [verdict, ...lead].map((line) => text("p", line)).join(""))}
${sections.map((section) => tag("section", {}, sectionMarkup(section, picture))).join("\n")}`;
  return htmlDocument(title, "default-src 'none'; style-src 'unsafe-inline'", STYLE, body);
}

/** The verdict and the map of a sheet, as an SVG document. */
export function renderSheetSvg({ title, verdict }: SheetText, { scene, layers, area }: SheetPicture): string {
  return renderPictureSvg(title, verdict, scene, layers, area);
}

function sectionMarkup(section: SheetSection, picture: SheetPicture): string {
  const { heading, paragraphs = [], table, hasMap, closeUps = [], items = [] } = section;
  const figures = closeUps.flatMap(({ mark, caption }) => {
    const box = picture.closeUps?.get(mark);
    return box ? tag("figure", {}, drawing(picture, box, CLOSE_UP, caption) + text("figcaption", caption)) : [];
  });
  return [
    text("h2", heading),
    ...paragraphs.map((paragraph) => text("p", paragraph)),
    table ? tableMarkup(table) : "",
    hasMap ? mapMarkup(picture) : "",
    figures.length > 0 ? tag("div", { class: "close-ups" }, figures.join("\n")) : "",
    items.length > 0 ? tag("ul", {}, items.map((item) => text("li", item)).join("")) : "",
  ].join("\n");
}

function tableMarkup({ rows, alignments }: NonNullable<SheetSection["table"]>): string {
  const [header, ...body] = rows.map((row, index) => {
    const cells = row.map((cell, column) =>
      text(index ? "td" : "th", cell, alignments[column] === "r" ? "r" : undefined),
    );
    return tag("tr", {}, cells.join(""));
  });
  return tag("div", { class: "wide" }, tag("table", {}, tag("thead", {}, header) + tag("tbody", {}, body.join("\n"))));
}

function mapMarkup(picture: SheetPicture): string {
  const { scene, layers, area } = picture;
  const map = drawing(picture, area, { width: WIDTH, height: mapHeight(area) }, "Map of the network");
  const legend = tag("ul", { class: "legend" }, legendItems(layers));
  return tag("figure", {}, map + legend + text("p", listCaptions(scene).join(" "), "credit"));
}

function drawing(
  { scene, layers }: SheetPicture,
  area: Box,
  { width, height }: typeof CLOSE_UP,
  label: string,
): string {
  const attributes = { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label, ...DRAWING };
  return tag("svg", attributes, drawMap(scene, layers, fitView(area, width, height)).markup);
}
