import type { Changes } from "@biconnect/project";
import {
  aimDig,
  digWidth,
  indexNames,
  linkName,
  listNamed,
  type Named,
  type Part,
  type Plan,
  pickNode,
  planBounds,
  type Scene,
  toggleFailure,
} from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Shown } from "../client/use-solver.js";
import { Segments } from "../controls/fields.js";
import { Search } from "../controls/search.js";
import { type Focus, MapView } from "./map-view.js";
import { type ScenePoint, TOOLS, type Tool, toggled, toggleForbidden, toggleHub } from "./tools.js";
import type { Exploration } from "./use-exploration.js";

interface Props {
  readonly shown: Shown;
  readonly project: Changes;
  readonly exploration: Exploration;
  onChange(changes: Changes): void;
}

/** The map, with the tools that say what a click on it does, and a search that does the same by name. */
export function MapPanel({ shown, project, exploration, onChange }: Props): JSX.Element {
  const { scene, nodeKeys } = shown.overview;
  const { plan, layers, selection, onSelect } = exploration;
  const tools = (Object.keys(TOOLS) as Tool[]).filter((name) => name !== "dig" || digWidth(scene, plan));
  const [chosenTool, setTool] = useState<Tool>("routes");
  const tool = tools.includes(chosenTool) ? chosenTool : "routes";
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

  const apply = (part: Part | undefined, point?: ScenePoint, scale = Infinity): void => {
    const node = part?.node;
    if (tool === "hub") onChange(toggleHub(project, shown, node, point));
    else if (tool === "forbid") onChange(toggleForbidden(project, shown, part ?? {}));
    else if (tool === "require") {
      if (node !== undefined && !plan.hubs.includes(node))
        onChange({ required: toggled(project.required, [nodeKeys[node]]) });
    } else if (tool === "dig") onSelect(toggleFailure(selection, { dig: point && aimDig(scene, plan, point, scale) }));
    else if (!part) onSelect({});
    else onSelect(tool === "routes" && node !== undefined ? pickNode(selection, node) : toggleFailure(selection, part));
  };

  const find = useMemo(() => {
    let search: ((query: string) => Named[]) | undefined;
    return (query: string): Named[] => {
      search ??= indexNames(listFindable(scene, plan, tool));
      return search(query);
    };
  }, [scene, plan, tool]);
  const choose = ({ part }: Named): void => {
    const node = nodeOf(scene, plan, part);
    apply(part, node === undefined ? node : [scene.x[node], scene.y[node]]);
    if (node !== undefined) setFocus({ node });
  };

  // Only links can be forbidden, so the nodes that lie on them must not catch the click.
  const targets = tool === "forbid" ? { ...layers, nodes: {} } : layers;
  return (
    <>
      <div class="toolbar">
        <Segments
          label="What a click does"
          value={tool}
          options={tools.map((name): [Tool, string] => [name, TOOLS[name].label])}
          onChange={setTool}
        />
        <Search label="Find by name" find={find} onChoose={choose} />
      </div>
      <MapView {...{ scene, layers, targets, focus }} help={TOOLS[tool].help} onChoose={apply} onFit={fit} />
    </>
  );
}

/** What a tool can be used on. Off a map that includes single links: those of the plan to fail, and any to forbid. */
function listFindable(scene: Scene, plan: Plan, tool: Tool): Named[] {
  const candidates = scene.map ? [] : tool === "forbid" ? [...scene.source.keys()] : plan.links;
  const links = candidates.map((link) => ({ name: linkName(scene, link), detail: "link", part: { link } }));
  const usable = TOOLS[tool].finds;
  return [...listNamed(scene, plan), ...links].filter(({ part }: Named) => usable.some((kind) => kind in part));
}

/** A node that stands for a part on the map. That of a street is on the plan if the plan uses the street. */
function nodeOf({ source, map }: Scene, plan: Plan, { node, link, street }: Part): number | undefined {
  const isOnStreet = (other: number): boolean => street !== undefined && map?.names[other] === street;
  const found = link ?? plan.links.find(isOnStreet) ?? [...source.keys()].find(isOnStreet);
  return node ?? (found === undefined ? found : source[found]);
}
