import {
  type Box,
  describePart,
  fromScreen,
  type Layers,
  legendItems,
  listCaptions,
  type Part,
  partAt,
  type Scene,
  scaleBar,
  type View,
} from "@biconnect/report/kernel";
import { Surface } from "@biconnect/report/surface";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ScenePoint } from "./tools.js";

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
  /** `scale` is the pixels to a unit of the scene. */
  onChoose(part: Part | undefined, point: ScenePoint, scale: number): void;
  onFit(what: "all" | "plan"): void;
}

/** The network and its plan on a map that pans and zooms, with a legend, a scale bar and the data's credit. */
export function MapView({ scene, layers, targets, help, focus, onChoose, onFit }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [surface, setSurface] = useState<Surface>();
  const [view, setView] = useState<View>();
  const [tip, setTip] = useState<{ text: string; x: number; y: number }>();
  // The surface outlives a rendering, and so reads the latest properties from here.
  const latest = Object.assign(useRef({}).current, { scene, targets, onChoose });

  useLayoutEffect(() => {
    const find = (x: number, y: number): Part | undefined => partAt(latest.scene, latest.targets, made.view, x, y);
    const made: Surface = new Surface(canvas.current as HTMLCanvasElement, scene.bounds, {
      click: (x, y) => latest.onChoose(find(x, y), fromScreen(made.view, x, y), made.view.scale),
      hover(x, y) {
        const part = find(x, y);
        setTip(part && { text: describePart(latest.scene, part), x, y });
      },
      leave: () => setTip(undefined),
      move: setView,
    });
    setSurface(made);
    return () => made.remove();
  }, []);
  useLayoutEffect(() => {
    if ("area" in focus) surface?.fit(focus.area);
    else surface?.reveal(scene.x[focus.node], scene.y[focus.node]);
  }, [surface, focus]);
  useLayoutEffect(() => surface?.show(scene, layers), [surface, scene, layers]);

  const legend = useMemo(() => legendItems(layers), [layers]);
  const bar = scene.map && view && scaleBar(view);
  return (
    <>
      <div class={`stage${tip ? " pointing" : ""}`}>
        {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: the map handles its own keys. */}
        <canvas
          ref={canvas}
          tabIndex={0}
          role="application"
          aria-label="Map. Arrow keys pan, plus and minus zoom, and Enter clicks the middle."
        />
        <div class="crosshair" />
        <p class="help">{help}</p>
        <div class="fit">
          <button type="button" data-repeats aria-label="Zoom in" onClick={() => surface?.zoom(1)}>
            +
          </button>
          <button type="button" data-repeats aria-label="Zoom out" onClick={() => surface?.zoom(-1)}>
            −
          </button>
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
