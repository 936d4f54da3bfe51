/** The index of the point of a frontier's chart that lies nearest to a pointer. Undefined if the chart has none. */
export function nearestPoint(chart: Element, clientX: number): number | undefined {
  const distance = (dot: Element): number => {
    const { left, right } = dot.getBoundingClientRect();
    return Math.abs((left + right) / 2 - clientX);
  };
  const [nearest] = [...chart.querySelectorAll("circle")].sort((a, b) => distance(a) - distance(b));
  return nearest && Number(nearest.dataset.point);
}
