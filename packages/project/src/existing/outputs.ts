// The files in which an audit and a comparison are handed on.
import { writeCsv } from "@biconnect/formats/kernel";
import type { GisFormat } from "@biconnect/maps";
import type { SheetPicture, SheetText } from "@biconnect/report/kernel";
import type { OpenProject } from "../open/open.js";
import type { Content } from "../outputs.js";
import { markedPlaces } from "../wording/audit.js";
import { describeAuditSheet } from "../wording/audit-sheet.js";
import { describeChangesSheet } from "../wording/changes.js";
import { withFlags } from "../wording/option-names.js";
import { toJson } from "../wording/printable.js";
import type { AuditResult } from "../wording/weak-points.js";
import type { ComparedPlans } from "./compare.js";

const GIS_FORMATS = ["gpkg", "geojson", "kml"];

type Coordinates = OpenProject["coordinates"];

/** The formats in which an audit or a comparison can be written. Those of a GIS need latitudes and longitudes. */
export function findingFormats(coordinates: Coordinates): string[] {
  return ["html", "svg", "json", "csv", ...(coordinates === "geographic" ? GIS_FORMATS : [])];
}

/** An audit as the content of a file, in one of `findingFormats`. */
export async function writeAuditOutput(opened: OpenProject, audit: AuditResult, format: string): Promise<Content> {
  const { graph, names, coordinates } = opened;
  if (format === "json") return toJson({ ...audit, notes: audit.notes.map(withFlags) });
  if (GIS_FORMATS.includes(format))
    return (await import("@biconnect/maps")).writeAudit(graph, audit, format as GisFormat);
  if (format === "csv") {
    const [x, y] = coordinates === "geographic" ? ["lon", "lat"] : ["x", "y"];
    const rows = audit.weakPoints.map(({ at, sites, ...point }, index) => ({
      ...point,
      rank: index + 1,
      [x]: at?.[0],
      [y]: at?.[1],
      site_count: sites.length,
      sites: sites.map(names.of).join("; "),
    }));
    return writeCsv(["rank", "kind", "description", "weight", "site_count", "length", x, y, "sites"], rows);
  }
  const { pictureAudit } = await import("@biconnect/report/kernel");
  const picture = pictureAudit(graph, audit, markedPlaces(audit), { coordinates });
  return writeSheet(describeAuditSheet(opened, audit), picture, format);
}

/** A comparison as plain JSON. */
export function recordChanges({ before, after, links, ...changes }: ComparedPlans): Record<string, unknown> {
  const changed = links.filter(({ change }) => change !== "kept").map(({ shape, ...link }) => link);
  return { schemaVersion: 1, ...changes, links: changed };
}

/** A comparison as the content of a file, in one of `findingFormats`. */
export async function writeChangesOutput(changes: ComparedPlans, format: string, title?: string): Promise<Content> {
  const { before, after, links, sites } = changes;
  if (format === "json") return toJson(recordChanges(changes));
  if (GIS_FORMATS.includes(format))
    return (await import("@biconnect/maps")).writeChanges([before, after], changes, format as GisFormat);
  if (format === "csv") {
    const rows = links.map((link) => {
      const { graph } = link.change === "removed" ? before : after;
      const [source, target] = graph.extremities(link.key);
      return { ...link, source, target, name: graph.getEdgeAttribute(link.key, "name") };
    });
    return writeCsv(["change", "key", "name", "source", "target", "length", "cost"], rows);
  }
  const { pictureChanges } = await import("@biconnect/report/kernel");
  const [gained, lost] = [sites.gained, sites.lost].map((list) => list.map(({ id }) => id));
  const served =
    after.answer.sites?.map(({ id }) => id) ??
    after.answer.nodes.filter((node) => after.isSite?.(node) !== false && !after.hubs.includes(node));
  const picture = pictureChanges(
    before.graph,
    after.graph,
    { links, served, gained, lost, hubs: after.hubs },
    { coordinates: after.coordinates },
  );
  return writeSheet(describeChangesSheet(changes, title), picture, format);
}

async function writeSheet(text: SheetText, picture: SheetPicture, format: string): Promise<string> {
  const { renderSheetHtml, renderSheetSvg } = await import("@biconnect/report/kernel");
  return (format === "svg" ? renderSheetSvg : renderSheetHtml)(text, picture);
}
