import type { Answer, Frontier } from "@biconnect/graph";
import type { AbstractGraph } from "graphology-types";
import type { ReportOptions, TitleOptions } from "./options.js";

export type { ReportOptions, TitleOptions };

const svg = (text: string): string => `<svg xmlns="http://www.w3.org/2000/svg"><text y="20">${text}</text></svg>\n`;

/** An answer as a picture. */
export function renderSvg(graph: AbstractGraph, answer: Answer, _options: ReportOptions = {}): string {
  return svg(`${answer.edges.length} of ${graph.size} links`);
}

/** An answer as a page. */
export function renderHtml(graph: AbstractGraph, answer: Answer, options: ReportOptions = {}): string {
  return `<!doctype html>${renderSvg(graph, answer, options)}`;
}

/** A frontier as a picture. */
export function renderFrontierSvg(frontier: Frontier, _options: TitleOptions = {}): string {
  return svg(`${frontier.points.length} points`);
}

/** A frontier as a page. */
export function renderFrontierHtml(_graph: AbstractGraph, frontier: Frontier, options: ReportOptions = {}): string {
  return `<!doctype html>${renderFrontierSvg(frontier, options)}`;
}
