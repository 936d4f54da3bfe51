import { nearestPoint } from "../draw/nearest-point.js";
import { byId } from "./dom.js";

/** Lets the reader pick a point of a frontier, on its curve or with the slider. Picks the first one at once. */
export function bindCurve(slider: HTMLInputElement, choose: (index: number) => void): void {
  const curve = byId<SVGSVGElement>("curve");
  const dots = [...curve.querySelectorAll("circle")];
  const select = (): void => {
    for (const dot of dots) dot.classList.toggle("selected", dot.dataset.point === slider.value);
    const { label = "" } = document.querySelectorAll("template")[slider.valueAsNumber].dataset;
    slider.ariaValueText = label;
    byId("k").textContent = slider.ariaValueText;
    choose(slider.valueAsNumber);
  };
  slider.addEventListener("input", select);
  curve.addEventListener("click", ({ clientX }) => {
    slider.value = String(nearestPoint(curve, clientX) ?? slider.value);
    select();
  });
  select();
}
