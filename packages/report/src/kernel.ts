// The placing, drawing, route and failure logic that `@biconnect/web` shares with the report.
export { frontierChart } from "./chart.js";
export { makeScene } from "./compose.js";
export type { Layers } from "./draw/layers.js";
export { legendItems } from "./draw/legend.js";
export { nearestPoint } from "./draw/nearest-point.js";
export { scaleBar } from "./draw/scale-bar.js";
export { PALETTE_STYLE } from "./draw/styles.js";
export { fromScreen, type View } from "./draw/view.js";
export { listRings } from "./explore/describe-ring.js";
export { aimDig, digWidth } from "./explore/dig.js";

export { Explorer } from "./explore/explorer.js";
export type { Finding } from "./explore/finding.js";
export { indexNames, listNamed, type Named } from "./explore/name-index.js";
export type { Part } from "./explore/network.js";
export { describePart, partAt } from "./explore/pick.js";
export { pickNode, type Selection, toggleFailure, toggleRing } from "./explore/selection.js";
export { PlanMaker } from "./make-plan.js";
export { sceneToDegrees } from "./place/projection.js";
export { NO_PLAN, type Plan, planBounds } from "./plan.js";
export { type Box, formatCost, linkName, listCaptions, nodeName, type Scene } from "./scene.js";
export { type MarkedPlace, pictureAudit } from "./sheet/audit-picture.js";
export { pictureChanges } from "./sheet/changes-picture.js";
export type { SheetPicture } from "./sheet/picture.js";
export { renderSheetHtml, renderSheetSvg, type SheetSection, type SheetText } from "./sheet/sheet.js";
export { listFigures } from "./summary.js";
export { describeSweep } from "./sweep.js";
export { formatNumber } from "./text.js";
