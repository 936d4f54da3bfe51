import {
  type Box,
  describePart,
  type Layers,
  legendItems,
  listCaptions,
  type Part,
  partAt,
  type Scene,
  scaleBar,
  type View,
} from "@biconnect/report/kernel";
import type { LeafletEventHandlerFnMap } from "leaflet";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { PictureMap } from "./picture-map.js";

/** A point of a scene. */
export type Point = [number, number];

/** An area to show, or a node to bring into sight. */
export type Focus = { readonly area: Box } | { readonly node: number };

interface Props {
  readonly scene: Scene;
  readonly layers: Layers;
  /** What a click can choose. */
  readonly targets: Layers;
  readonly help: string;
  /** The map moves whenever this object changes. */
  readonly focus: Focus;
  onChoose(part: Part | undefined, point: Point): void;
  onFit(what: "all" | "plan"): void;
}

/** The pointer must rest for this many milliseconds before what lies under it is named. */
const HOVER_DELAY = 80;

/** The network and its plan on a map that pans and zooms, with a legend, a scale bar and the data's credit. */
export function MapView({ scene, layers, targets, help, focus, onChoose, onFit }: Props): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<PictureMap>();
  const [view, setView] = useState<View>();
  const [tip, setTip] = useState<{ text: string; x: number; y: number }>();

  useEffect(() => {
    const made = new PictureMap(container.current as HTMLElement);
    made.leaflet.on("moveend", () => setView(made.view));
    setMap(made);
    return () => made.remove();
  }, []);
  useEffect(() => {
    if ("area" in focus) map?.fit(scene, focus.area);
    else map?.reveal(scene.x[focus.node], scene.y[focus.node]);
  }, [map, focus]);
  useLayoutEffect(() => map?.show(scene, layers), [map, scene, layers]);

  useEffect(() => {
    if (!map) return;
    let timer: number | undefined;
    const choose = ({ x, y }: { x: number; y: number }): void => {
      const { scale, dx, dy } = map.view;
      onChoose(partAt(scene, targets, map.view, x, y), [(x - dx) / scale, (y - dy) / scale]);
    };
    const leave = (): void => {
      clearTimeout(timer);
      setTip(undefined);
    };
    const handlers: LeafletEventHandlerFnMap = {
      click: ({ containerPoint }) => choose(containerPoint),
      keydown: ({ originalEvent: { key, target } }) => {
        if (key === "Enter" && target === container.current) choose(map.leaflet.getSize().divideBy(2));
      },
      mousemove: ({ containerPoint: { x, y } }) => {
        leave();
        timer = setTimeout(() => {
          const part = partAt(scene, targets, map.view, x, y);
          setTip(part && { text: describePart(scene, part), x, y });
        }, HOVER_DELAY);
      },
      mouseout: leave,
      movestart: leave,
    };
    map.leaflet.on(handlers);
    return () => void map.leaflet.off(handlers);
  }, [map, scene, targets, onChoose]);

  const legend = useMemo(() => legendItems(layers), [layers]);
  const bar = scene.map && view && scaleBar(view);
  return (
    <>
      <div class={`stage${tip ? " pointing" : ""}${scene.basemap ? " at-sea" : ""}`}>
        <div
          ref={container}
          role="application"
          aria-label="Map. Arrow keys pan, plus and minus zoom, and Enter clicks the middle."
        />
        <div class="crosshair" />
        <p class="help">{help}</p>
        <div class="fit">
          <button type="button" onClick={() => onFit("plan")}>
            Fit plan
          </button>
          <button type="button" onClick={() => onFit("all")}>
            Fit all
          </button>
        </div>
        {bar && (
          <div class="scale" style={{ width: `${bar.pixels}px` }}>
            {bar.text}
          </div>
        )}
        <p class="credit">{listCaptions(scene).join(" ")}</p>
        {tip && (
          <div class="tip" style={{ left: `${tip.x}px`, top: `${tip.y}px` }}>
            {tip.text}
          </div>
        )}
      </div>
      {/* The legend is the report's own markup, and holds no name from a file. */}
      <ul class="legend" aria-label="Legend" dangerouslySetInnerHTML={{ __html: legend }} />
    </>
  );
}
