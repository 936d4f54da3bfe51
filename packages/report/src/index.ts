export { renderFrontierHtml, renderHtml } from "./html.js";
export type { ReportOptions, TitleOptions } from "./options.js";
export { renderFrontierSvg, renderSvg } from "./svg.js";
