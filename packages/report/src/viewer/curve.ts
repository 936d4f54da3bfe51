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
    if (dots.length === 0) return;
    const distance = (dot: SVGCircleElement): number => {
      const { left, right } = dot.getBoundingClientRect();
      return Math.abs((left + right) / 2 - clientX);
    };
    slider.value = dots.reduce((best, dot) => (distance(dot) < distance(best) ? dot : best)).dataset.point as string;
    select();
  });
  select();
}
