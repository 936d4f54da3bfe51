import { type Box, type Layers, paintPicture, type Scene, type View } from "@biconnect/report/kernel";
import {
  CRS,
  type LatLngBounds,
  type Map as LeafletMap,
  latLngBounds,
  map,
  type SVGOverlay,
  svgOverlay,
} from "leaflet";

/** A frame spends at most this many milliseconds on painting. */
const FRAME_BUDGET = 12;
/** The map zooms out this many doublings from the whole network, and in this many. */
const ZOOM_OUT = 1;
const ZOOM_IN = 11;
/** The backdrop is hidden once it is stretched by this many doublings, since it is then only a blur. */
const BACKDROP_ZOOM = 3;
const PADDING: [number, number] = [56, 54];

/** A painted picture on the map, and the zoom at which it is sharp. */
interface Sheet {
  readonly overlay: SVGOverlay;
  readonly zoom: number;
}

/**
 * A Leaflet map whose only layers are pictures that `@biconnect/report` paints. Leaflet moves and stretches the last
 * picture, while the next is painted a little in each frame. A point (x, y) of a scene is Leaflet's [-y, x].
 */
export class PictureMap {
  readonly leaflet: LeafletMap;
  readonly #resizes = new ResizeObserver(() => this.leaflet.invalidateSize());
  #content: { scene: Scene; layers: Layers } | undefined;
  #picture: Sheet | undefined;
  /** The whole network with no plan. It fills in around the picture while that is moved aside. */
  #backdrop: (Sheet & { scene: Scene }) | undefined;
  #painting: Generator<undefined, void> | undefined;
  #outdated = false;
  #frame: number | undefined;

  constructor(container: HTMLElement) {
    const options = {
      crs: CRS.Simple,
      zoomSnap: 0,
      zoomDelta: 0.7,
      wheelPxPerZoomLevel: 40,
      minZoom: -40,
      maxZoom: 40,
    };
    this.leaflet = map(container, {
      ...options,
      attributionControl: false,
      doubleClickZoom: false,
      trackResize: false,
    });
    this.leaflet.setView([0, 0], 0).on("moveend", () => {
      this.#painting = undefined;
      this.#repaint();
    });
    this.#resizes.observe(container);
  }

  /** Takes the map off the page. */
  remove(): void {
    cancelAnimationFrame(this.#frame ?? 0);
    this.#resizes.disconnect();
    this.leaflet.remove();
  }

  /** The part of the scene that is in sight. */
  get view(): View {
    const { x: width, y: height } = this.leaflet.getSize();
    const scale = 2 ** this.leaflet.getZoom();
    const { lat, lng } = this.leaflet.containerPointToLatLng([0, 0]);
    return { width, height, scale, dx: -lng * scale, dy: lat * scale };
  }

  /** Sets what is drawn. A picture that is being painted is finished first, so that quick updates still show. */
  show(scene: Scene, layers: Layers): void {
    this.#content = { scene, layers };
    this.#repaint();
  }

  /** Shows an area of a scene. */
  fit(scene: Scene, area: Box): void {
    const whole = this.#zoomFor(scene.bounds);
    Object.assign(this.leaflet.options, { minZoom: whole - ZOOM_OUT, maxZoom: whole + ZOOM_IN });
    this.leaflet.setView(toBounds(area).getCenter(), this.#zoomFor(area), { animate: false });
  }

  /** Brings a point of the scene into sight. */
  reveal(x: number, y: number): void {
    if (!this.leaflet.getBounds().contains([-y, x])) this.leaflet.panTo([-y, x]);
  }

  #zoomFor({ left, top, right, bottom }: Box): number {
    const { x: width, y: height } = this.leaflet.getSize();
    const room = (pixels: number, padding: number): number => Math.max(pixels - 2 * padding, pixels / 2, 1);
    return Math.log2(
      Math.min(room(width, PADDING[0]) / (right - left || 1), room(height, PADDING[1]) / (bottom - top || 1)),
    );
  }

  #repaint(): void {
    this.#outdated = true;
    this.leaflet.getContainer().ariaBusy = "true";
    this.#frame ??= requestAnimationFrame(() => this.#paintSome());
  }

  #paintSome(): void {
    const end = performance.now() + FRAME_BUDGET;
    if (!this.#painting && this.#outdated) [this.#painting, this.#outdated] = [this.#paint(), false];
    while (this.#painting && performance.now() < end) if (this.#painting.next().done) this.#painting = undefined;
    const busy = this.#painting !== undefined || this.#outdated;
    this.#frame = busy ? requestAnimationFrame(() => this.#paintSome()) : undefined;
    this.leaflet.getContainer().ariaBusy = String(busy);
  }

  *#paint(): Generator<undefined, void> {
    const { view } = this;
    if (!this.#content || view.width * view.height === 0) return;
    const { scene, layers } = this.#content;
    this.#picture = yield* this.#replace(this.#picture, scene, layers, view);
    if (this.#backdrop?.scene !== scene) {
      const { left, top, right, bottom } = scene.bounds;
      const scale = 2 ** this.#zoomFor(scene.bounds);
      const whole = {
        ...view,
        scale,
        dx: (view.width - (left + right) * scale) / 2,
        dy: (view.height - (top + bottom) * scale) / 2,
      };
      const links = { [scene.map ? "street" : "candidate"]: [...scene.source.keys()] };
      this.#backdrop = { ...(yield* this.#replace(this.#backdrop, scene, { links, nodes: {} }, whole)), scene };
      this.#backdrop.overlay.bringToBack();
    }
    if (this.#picture.zoom > this.#backdrop.zoom + BACKDROP_ZOOM) this.#backdrop.overlay.remove();
    else this.#backdrop.overlay.addTo(this.leaflet).bringToBack();
  }

  *#replace(old: Sheet | undefined, scene: Scene, layers: Layers, view: View): Generator<undefined, Sheet> {
    const { canvas } = yield* paintPicture(scene, layers, view);
    const { width, height, scale, dx, dy } = view;
    const area = { left: -dx / scale, top: -dy / scale, right: (width - dx) / scale, bottom: (height - dy) / scale };
    // Despite its name, this overlay places and stretches any element.
    const overlay = svgOverlay(canvas as unknown as SVGElement, toBounds(area)).addTo(this.leaflet);
    old?.overlay.remove();
    return { overlay, zoom: Math.log2(scale) };
  }
}

function toBounds({ left, top, right, bottom }: Box): LatLngBounds {
  return latLngBounds([-bottom, left], [-top, right]);
}
