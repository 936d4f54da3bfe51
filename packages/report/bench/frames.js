// Measures the HTML report in headless Chromium, with no GPU: node packages/report/bench/frames.js [links]
import { renderHtml } from "../dist/index.js";
import { executablePath, launch, settled } from "../test/chromium.js";
import { streetGrid } from "../test/fixtures.js";

const FRAMES = 180;
const links = Number(process.argv[2] ?? 100_000);
if (!executablePath) throw new Error("Chromium was not found on the PATH.");

/** Runs in the page: the milliseconds between frames, with one event of `gesture` in each. */
async function record([gesture, count]) {
  const map = document.querySelector("#map");
  const { x, y, width, height } = map.getBoundingClientRect();
  const at = { clientX: x + width / 2, clientY: y + height / 2, view: window };
  const times = [await new Promise(requestAnimationFrame)];
  for (let frame = 0; gesture === "repaint" ? map.ariaBusy === "true" : frame < count; frame++) {
    const swing = Math.sin((2 * Math.PI * frame) / count);
    if (gesture === "zoom") map.dispatchEvent(new WheelEvent("wheel", { ...at, deltaY: -20 * swing }));
    if (gesture === "pan") map.dispatchEvent(new MouseEvent("mousemove", { ...at, clientX: at.clientX + 300 * swing }));
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, index) => time - times[index]);
}

function summarise(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const round = (value = 0) => Number(value.toFixed(1));
  return {
    frames: times.length,
    "median ms": round(sorted[times.length >> 1]),
    "95% ms": round(sorted[Math.floor(times.length * 0.95)]),
    "worst ms": round(sorted.at(-1)),
  };
}

let html;
for (const withCoordinates of [false, true]) {
  const { graph, answer } = streetGrid(Math.ceil(Math.sqrt(links / 2) + 0.5), withCoordinates);
  const start = performance.now();
  html = renderHtml(graph, answer);
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  const kind = withCoordinates ? "with coordinates" : "with a layout";
  console.log(`${graph.size} links ${kind}: ${(html.length / 1e6).toFixed(1)} MB written in ${seconds} s`);
}

const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const start = performance.now();
  await page.setContent(html);
  await settled(page);
  console.log(`Loaded and painted in ${((performance.now() - start) / 1000).toFixed(2)} s`);
  await page.hover("#map");
  await page.mouse.down();
  const table = {};
  for (const gesture of ["pan", "zoom", "repaint"]) {
    table[gesture] = summarise(await page.evaluate(record, [gesture, FRAMES]));
  }
  console.table(table);
} finally {
  await browser.close();
}
