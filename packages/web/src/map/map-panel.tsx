import { linkFinder } from "@biconnect/formats/text";
import {
  indexNames,
  type Layers,
  linkName,
  listNamed,
  type Named,
  type Part,
  type Plan,
  pickNode,
  planBounds,
  type Selection,
  toggleFailure,
} from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Segments } from "../controls/fields.js";
import { Search } from "../controls/search.js";
import { type Question, toggled } from "../model/question.js";
import type { Overview } from "../worker/protocol.js";
import { type Focus, MapView, type Point } from "./map-view.js";
import { TOOLS, type Tool, toggleHub } from "./tools.js";

interface Props {
  readonly overview: Overview;
  readonly question: Question;
  readonly plan: Plan;
  readonly layers: Layers;
  readonly selection: Selection;
  onSelect(selection: Selection): void;
  onChange(change: Partial<Question>): void;
}

/** What the search finds. The name of a street stands for all of its `links`. */
type Found = Named & { readonly links?: number[] };

/** The map, with the tools that say what a click on it does, and a search that does the same by name. */
export function MapPanel({ overview, question, plan, layers, selection, onSelect, onChange }: Props): JSX.Element {
  const { scene, nodeKeys, edgeKeys } = overview;
  const [tool, setTool] = useState<Tool>("routes");
  const [focus, setFocus] = useState<Focus>({ area: scene.bounds });
  const fit = (what: "all" | "plan"): void =>
    setFocus({ area: what === "all" ? scene.bounds : planBounds(scene, plan) });

  // A town's streets reach far beyond most plans, so the map closes in on the first one.
  const closedIn = useRef(!scene.map);
  useEffect(() => {
    if (closedIn.current || plan.links.length === 0) return;
    closedIn.current = true;
    fit("plan");
  }, [plan]);

  const apply = (part: Part | undefined, point?: Point, links = [part?.link ?? []].flat()): void => {
    const node = part?.node;
    if (tool === "hub") onChange(toggleHub(question, overview, part, point));
    else if (tool === "require") {
      if (node !== undefined && !plan.hubs.includes(node))
        onChange({ required: toggled(question.required, [nodeKeys[node]]) });
    } else if (tool === "forbid") {
      const forbidden = (question.forbidden ?? []).flatMap(linkFinder(edgeKeys));
      if (links.length > 0) onChange({ forbidden: toggled(forbidden, links).map((link) => edgeKeys[link]) });
    } else if (!part) onSelect({});
    else onSelect(tool === "routes" && node !== undefined ? pickNode(selection, node) : toggleFailure(selection, part));
  };

  const find = useMemo(() => {
    let search: ((query: string) => Found[]) | undefined;
    return (query: string): Found[] => {
      search ??= indexNames(listFindable(overview, plan, tool));
      return search(query);
    };
  }, [overview, plan, tool]);
  const choose = ({ part, links }: Found): void => {
    const node = part.node ?? (links && scene.source[links[0]]);
    apply(part, node === undefined ? node : [scene.x[node], scene.y[node]], links);
    if (node !== undefined) setFocus({ node });
  };

  const tools = Object.entries(TOOLS).map(([name, { label }]): [Tool, string] => [name as Tool, label]);
  // Only links can be forbidden, so the nodes that lie on them must not catch the click.
  const targets = tool === "forbid" ? { ...layers, nodes: {} } : layers;
  return (
    <>
      <div class="toolbar">
        <Segments label="What a click does" value={tool} options={tools} onChange={setTool} />
        <Search label="Find by name" find={find} onChoose={choose} />
      </div>
      <MapView
        scene={scene}
        layers={layers}
        targets={targets}
        help={TOOLS[tool].help}
        focus={focus}
        onChoose={apply}
        onFit={fit}
      />
    </>
  );
}

/** What a tool can be used on. Only a link of the plan is worth failing, and any street can be forbidden. */
function listFindable({ scene }: Overview, plan: Plan, tool: Tool): Found[] {
  const named = listNamed(scene, plan);
  const nodes = named.filter(({ part }) => part.node !== undefined);
  if (tool === "require" || (tool === "hub" && !scene.map)) return nodes;
  const candidates = tool === "routes" || tool === "fail" ? plan.links : [...scene.source.keys()];
  const streets = [...Map.groupBy(candidates, (link) => linkName(scene, link))].map(([name, links]) => ({
    name,
    detail: scene.map ? "street" : "link",
    part: { link: links[0] },
    links,
  }));
  return [...(tool === "forbid" ? [] : tool === "hub" ? nodes : named), ...streets];
}
