import type { JSX } from "preact";
import type { ReadingFlags } from "../model/input.js";
import type { Fault } from "../worker/protocol.js";

const QUESTIONS: Record<string, string> = {
  sites: "Which sites should the network serve?",
  layer: "Which layer holds the streets?",
  sitesLayer: "Which layer holds the sites?",
  sheet: "Which sheet should be read?",
  cost: "Which column holds the costs?",
};

interface Props {
  readonly choices: Fault["choices"];
  onChoose(flags: ReadingFlags): void;
}

/** What stands in place of the map until the files are read: the choice that they need, or what can be dropped. */
export function EmptyMap({ choices, onChoose }: Props): JSX.Element {
  if (!choices) {
    return (
      <div class="empty-map">
        <p>
          Drop streets and sites here: OpenStreetMap, Shapefile, GeoPackage, KML, GeoJSON, or tables of links and nodes.
        </p>
      </div>
    );
  }
  const { option, values } = choices;
  return (
    <div class="empty-map">
      <h2>{QUESTIONS[option] ?? "Which one is meant?"}</h2>
      <div class="actions">
        {values.map((value) => (
          <button key={value} type="button" onClick={() => onChoose({ [option]: value })}>
            {value}
          </button>
        ))}
      </div>
      {option === "sites" && (
        <p>
          {values.length > 0 ? "Or drop" : "Drop"} a file of sites here: a spreadsheet with latitudes and longitudes, or
          a layer of points.
        </p>
      )}
    </div>
  );
}
