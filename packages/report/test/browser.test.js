import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRandom } from "@biconnect/graph/kernel";
import { build } from "rolldown";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { fitView } from "../src/draw/view.js";
import { renderFrontierHtml, renderHtml, renderSvg } from "../src/index.js";
import { executablePath, launch, settled } from "./chromium.js";
import {
  answerWith,
  BOTH_RINGS,
  bowTie,
  cityBlock,
  HOSTILE_NAMES,
  noAnswer,
  ring,
  streetGrid,
  twoHubs,
} from "./fixtures.js";

if (!executablePath) console.warn("Skipped the tests of the HTML report: Chromium was not found on the PATH.");

describe.skipIf(!executablePath)("in Chromium", () => {
  const graph = bowTie();
  const rooted = answerWith(graph, BOTH_RINGS, { k: 4, root: "Hub", existing: "built" }, 11);
  const unrooted = answerWith(graph, BOTH_RINGS, { k: 5, connectivity: "edge" });
  const complaints = [];
  let browser;
  let page;

  beforeAll(async () => {
    browser = await launch();
    page = await browser.newPage({ viewport: { width: 1000, height: 600 }, offline: true });
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("request", (request) => complaints.push(request.url()));
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  async function open(html) {
    await page.goto("about:blank");
    await page.setContent(html);
    await settled(page);
  }

  /** The place on the screen of a node, or of the middle between two, while the whole network is shown. */
  async function spot(...keys) {
    const { scene } = JSON.parse(await page.textContent("#data"));
    const box = await page.locator("#map").boundingBox();
    const { scale, dx, dy } = fitView(scene.bounds, box.width, box.height);
    const mean = (axis) => keys.reduce((sum, key) => sum + axis[scene.keys.indexOf(key)], 0) / keys.length;
    return [box.x + mean(scene.x) * scale + dx, box.y + mean(scene.y) * scale + dy];
  }

  async function colourAt([x, y]) {
    await settled(page);
    const read = (canvas, [left, top]) => {
      const box = canvas.getBoundingClientRect();
      return [...canvas.getContext("2d").getImageData(left - box.x, top - box.y, 1, 1).data];
    };
    const [red, , blue] = await page.$eval("#map", read, [x, y]);
    if (Math.abs(red - blue) < 60) return "grey";
    return red > blue ? "orange" : "blue";
  }

  async function search(words, ...keys) {
    await page.fill("#search", words);
    for (const key of [...keys, "Enter"]) await page.keyboard.press(key);
  }

  const click = async (...keys) => page.mouse.click(...(await spot(...keys)));
  const findings = () => page.innerText("#findings");
  const stops = () => page.locator(".stops").allTextContents();

  test("the page shows cost, bound and gap, and their history", async () => {
    const history = [
      { seconds: 0.1, value: 30, bound: 5 },
      { seconds: 1, value: 22, bound: 11 },
    ];
    await open(renderHtml(graph, { ...rooted, history }));
    expect(await page.innerText("#summary")).toMatch(/Cost\s+22\s+Lower bound\s+11\s+Gap\s+50%/);
    const heights = await page.$$eval("#history :is(.value, .bound)", (paths) =>
      paths.map((path) => path.getBBox().height),
    );
    expect(heights[0] / heights[1]).toBeCloseTo(8 / 6, 1);
  });

  test("clicking a site lists and paints its two routes to the root, and Escape clears them", async () => {
    await open(renderHtml(graph, rooted));
    const link = await spot("Zürich", "Hub");
    expect(await colourAt(link)).toBe("blue");
    await click("Zürich");
    expect(await stops()).toEqual(["Zürich → Hub", "Zürich → East → Hub"]);
    expect(await findings()).toMatch(/cost 4\b[\s\S]*cost 13\b/);
    expect(await colourAt(link)).toBe("orange");
    await page.keyboard.press("Escape");
    expect(await colourAt(link)).toBe("blue");
    await click("Far");
    expect(await findings()).toContain("Far is not in the network");
  });

  test("with no root, two clicks give the routes between two sites", async () => {
    await open(renderHtml(graph, unrooted));
    await click("North");
    expect(await findings()).toContain("Two routes from North to East");
    await click("South");
    expect(await stops()).toEqual(["South → North", "South → Hub → North"]);
  });

  test("a failed link takes down one route, and every site stays connected", async () => {
    await open(renderHtml(graph, rooted));
    await click("Zürich");
    await click("Zürich", "Hub");
    expect(await findings()).toContain("Still connected to Hub: 4 of 4 sites.");
    expect(await findings()).toMatch(/First route.*down[\s\S]*Second route.*still up/);
  });

  test("a failed node that the network does not guard against names the sites cut off", async () => {
    await open(renderHtml(graph, unrooted));
    await page.getByText("Fail a node or link").click();
    await click("Hub");
    expect(await findings()).toContain("2 of 4 sites. Cut off: Zürich and East.");
    await page.getByText("Fail only South – Hub").press("Enter");
    expect(await findings()).toContain("5 of 5 sites.");
  });

  test("an infeasible answer lists its obstacles, and failures are tried on the candidates", async () => {
    const obstacles = [{ cause: "bridge", edge: { key: "6" }, sites: ["Far"] }];
    await open(renderHtml(graph, { ...noAnswer(graph, { root: "Hub" }), obstacles }));
    expect(await page.innerText("#summary")).toContain("If the link East – Far fails, it cuts off Far.");
    await click("Far");
    await click("East", "Far");
    expect(await findings()).toMatch(/Cut off: Far\.[\s\S]*Only one route from Far to Hub/);
  });

  test("a spur site shows its spur and then the routes to two hubs, and a duct or a hub can fail", async () => {
    const { graph, answer } = twoHubs();
    await open(renderHtml(graph, answer));
    await click("Far");
    expect(await stops()).toEqual(["Far → Mid", "Mid → East", "Mid → West"]);
    expect(await findings()).toMatch(/Far is on a spur from Mid[\s\S]*length 5 km[\s\S]*The ring is 42 km long/);
    await click("Mid", "East");
    expect(await findings()).toContain("2 of 2 sites.");
    await page.getByText("Fail all of Railway").click();
    expect(await findings()).toContain("1 of 2 sites. Cut off: Far.");
    await page.getByText("Fail a node or link").click();
    await search("West");
    expect(await findings()).toContain("Still connected to East: 2 of 2 sites.");
  });

  test("on a map, routes are told by their streets, under a scale bar that follows the zoom", async () => {
    const { graph, answer } = cityBlock();
    await open(renderHtml(graph, answer, { coordinates: "geographic" }));
    await search("ash");
    expect(await findings()).toContain("Two routes from Ash School to Oak School");
    expect((await stops()).sort()).toEqual(["High Street → Mill Lane", "Mill Lane"]);
    const metres = async () => Number.parseFloat(await page.innerText("#scale"));
    const before = await metres();
    await page.click("#zoom-in", { clickCount: 2 });
    expect(await metres()).toBeLessThan(before);
  });

  test("on a map, a street fails whole by its name, and a dig fails what lies within its radius", async () => {
    const { graph, answer } = cityBlock();
    await open(renderHtml(graph, answer, { coordinates: "geographic" }));
    await page.click("#fit");
    await click("c", "d");
    expect(await findings()).toMatch(/One stretch of Mill Lane has failed\s+.*2 of 2 sites/);
    await search("mill");
    expect(await findings()).toMatch(/All of Mill Lane has failed\s+.*1 of 2 sites/);
    await page.getByText("Dig", { exact: true }).click();
    await click("a", "c");
    expect(await findings()).toMatch(/A dig 20 m across cuts nothing of the network\s+.*2 of 2 sites/);
    await click("c");
    expect(await findings()).toMatch(/cuts Mill Lane and Drop to Oak School\s+.*Cut off: Oak School/);
  });

  test("the search works by keyboard, and ignores case and accents", async () => {
    await open(renderHtml(graph, rooted));
    await search("ZUR");
    expect(await findings()).toContain("from Zürich to Hub");
    await search("th", "ArrowDown");
    expect(await findings()).toContain("from South to Hub");
  });

  test("dragging and the arrow keys pan, the wheel zooms about the pointer, and 0 restores the view", async () => {
    await open(renderHtml(graph, rooted));
    const [x, y] = await spot("Zürich", "East");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 40, y, { steps: 2 });
    await page.mouse.up();
    expect([await colourAt([x, y]), await colourAt([x + 40, y])]).toEqual(["grey", "blue"]);
    expect(await findings()).not.toContain("failed");
    await page.keyboard.press("ArrowRight");
    expect(await colourAt([x - 40, y])).toBe("blue");
    await page.keyboard.press("0");
    const [hubX, hubY] = await spot("Hub");
    await page.mouse.move(hubX, hubY);
    await page.mouse.wheel(0, -400 * Math.LN2);
    await expect.poll(() => colourAt([2 * x - hubX, y]), { timeout: 30_000 }).toBe("blue");
  });

  test("two fingers that spread to twice their distance double the size of the map", async () => {
    await open(renderHtml(graph, rooted));
    const [x, y] = await spot("Hub");
    const [linkX] = await spot("Zürich", "East");
    const session = await page.context().newCDPSession(page);
    for (const [type, reach] of [["touchStart", 50], ["touchMove", 100], ["touchEnd"]]) {
      const touchPoints = reach ? [-reach, reach].map((offset, id) => ({ id, x, y: y + offset })) : [];
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect.poll(() => colourAt([2 * linkX - x, y]), { timeout: 30_000 }).toBe("blue");
  });

  test("resting on a link shows its cost, and Fit plan zooms to the network", async () => {
    await open(renderHtml(graph, rooted));
    const link = await spot("Zürich", "East");
    await page.mouse.move(...link);
    expect(await page.locator("#tip:visible").textContent()).toBe("Zürich – East · cost 6");
    await page.click("#focus");
    expect(await colourAt(link)).toBe("grey");
    await page.click("#fit");
    expect(await colourAt(link)).toBe("blue");
  });

  test("the package itself runs in a browser, and writes the same page as in Node", async () => {
    const input = fileURLToPath(new URL("../src/index.ts", import.meta.url));
    const { output } = await build({ input, write: false, output: { format: "iife", name: "report" } });
    await page.goto("about:blank");
    await page.addScriptTag({
      path: join(dirname(fileURLToPath(import.meta.resolve("graphology"))), "graphology.umd.js"),
    });
    await page.addScriptTag({ content: output[0].code });
    const render = ([data, answer]) => globalThis.report.renderHtml(globalThis.graphology.from(data), answer);
    const html = await page.evaluate(render, [graph.export(), rooted]);
    expect(html).toBe(renderHtml(graph, rooted));
  });

  test("picking a point of the frontier, on the curve or by keyboard, shows its network", async () => {
    const small = answerWith(graph, ["0", "1", "2"], { k: 2, root: "Hub", existing: "built" });
    await open(renderFrontierHtml(graph, { points: [small, rooted], largestK: 4, notes: [] }));
    const link = await spot("Zürich", "East");
    expect(await colourAt(link)).toBe("blue");
    await page.click('[data-point="0"]');
    expect(await page.innerText("aside")).toMatch(/k = 2[\s\S]*Cost\s+5\s/);
    expect(await colourAt(link)).toBe("grey");
    await page.press("#point", "ArrowRight");
    expect(await page.innerText("aside")).toMatch(/k = 4[\s\S]*Cost\s+22\s/);
  });

  test("a frontier with no points shows the candidates", async () => {
    await open(renderFrontierHtml(graph, { points: [], largestK: 0, notes: [] }));
    expect(await page.innerText("#legend")).toContain("Candidate link");
  });

  test("names that look like markup or code stay text, and stay distinct", async () => {
    const hostile = ring(["root", ...HOSTILE_NAMES]);
    const answer = { ...answerWith(hostile, hostile.edges(), { root: "root" }), notes: ["<b>note</b>"] };
    await open(renderHtml(hostile, answer, { title: "</title><b>\0" }));
    expect(await page.title()).toBe("</title><b>␀");
    for (const name of HOSTILE_NAMES) {
      await search(name);
      expect(await page.textContent("#findings h3")).toBe(`Two routes from ${name} to root`);
    }
    expect(await page.evaluate(() => [globalThis.injected, document.querySelector("b")])).toEqual([undefined, null]);
  });

  test("a page of 100,000 links paints, routes and fails", async () => {
    const streets = streetGrid(225, true);
    await open(renderHtml(streets.graph, streets.answer));
    await search("0");
    await search("224");
    expect(await findings()).toMatch(/from 224 to 0[\s\S]*224 links[\s\S]*244 links/);
    await page.getByText("Fail a node or link").click();
    await search("100");
    const left = (streets.answer.nodes.length - 1).toLocaleString("en-US");
    expect(await findings()).toContain(`${left} of ${left} sites.`);
  });

  test("as the browser sets them, no two labels of a crowded SVG overlap", async () => {
    const random = createRandom(3);
    const names = ["Wolverhampton", "Lille", "MÖNCHENGLADBACH", "Москва", "Ulm"];
    const towns = ring([...Array(150).keys()], (index) => ({ label: names[index % 5], x: random(), y: random() / 2 }));
    await page.goto("about:blank");
    await page.setContent(renderSvg(towns, answerWith(towns, towns.edges())));
    const boxes = await page.$$eval(".labels text", (texts) =>
      texts.map((text) => text.getBoundingClientRect().toJSON()),
    );
    const collide = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.length).toBeGreaterThan(60);
    expect(boxes.filter((box) => boxes.some((other) => collide(box, other)))).toEqual([]);
  });
});
