import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { type Answer, InputError } from "@biconnect/graph";
import type { Browser, Page } from "playwright-core";
import { runNode } from "../processes.js";
import type { Settings } from "../settings.js";
import { median } from "../statistics.js";
import { fixed, summarise, Table } from "../table.js";
import { COMMAND } from "../trial.js";

/** The quotas that are asked in turn. Each is asked this many milliseconds after the plan before it was painted. */
const QUOTAS = [10, 25, 40, 15, 33, 5, 45, 20, 36, 28, 12];
const PAUSE = 500;
/** A map is opened this many times, by the page and by the command in turn. */
const REPEATS = 3;
const SOLVING_SECONDS = 10;
/** Chromium is busy with a new window of its own for up to this many milliseconds. */
const SETTLING = 2000;
const MOST_MILLISECONDS = 120_000;

/** What a page has measured of itself, in milliseconds. */
interface Watch {
  /** Resolves when the page next states a plan for its question and has painted it, with the time since it opened. */
  plan(): Promise<number>;
  firstPlan: Promise<number>;
  /** The longest task of the main thread. Browsers report none under 50 ms. */
  longestTask: number;
}

declare const watch: Watch;

/** The page of `biconnect ui` in Chromium: how soon it shows a plan, and how long it keeps the main thread busy. */
export async function web(settings: Settings): Promise<void> {
  const gpkg = (name: string): string => settings.path(`maps/gpkg/montreal-${name}.gpkg`);
  const cases = settings.select([
    { name: "Europe, two hubs and rules", args: () => [], measure: timeChanges },
    { name: "germany50", args: () => [settings.path("topohub/sndlib/germany50.json")], measure: timeChanges },
    {
      name: "Montreal",
      args: () => [
        gpkg("networks"),
        "--layer",
        "main_network_mtl",
        "--sites",
        gpkg("events"),
        "--sites-layer",
        "mtl_libraries",
      ],
      measure: timeOpening,
    },
  ]);
  const browser = await launch();
  try {
    const table = new Table([
      "case",
      "plan after",
      "median, ms",
      "worst, ms",
      "command, ms",
      "ratio",
      "longest task, ms",
    ]);
    for (const { name, args, measure } of cases) {
      const { after, times, command = Number.NaN, longestTask } = await measure(browser, args());
      const figures = [median(times), Math.max(...times), command].map((time) => fixed(time, 0));
      table.row([name, after, ...figures, fixed(median(times) / command), longestTask > 0 ? longestTask : "< 50"]);
    }
    summarise(`Chromium ${browser.version()} with no GPU. A plan counts once it is stated and painted`);
  } finally {
    await browser.close();
  }
}

interface Measured {
  readonly after: string;
  readonly times: number[];
  /** The median time from the start of `biconnect solve` to its first plan. */
  readonly command?: number;
  readonly longestTask: number;
}

/** Moves the slider from quota to quota, whether or not the run before has ended. */
function timeChanges(browser: Browser, args: string[]): Promise<Measured> {
  return onPage(browser, args, async (page) => {
    const times: number[] = [];
    for (const quota of QUOTAS) {
      await page.waitForTimeout(PAUSE);
      const time = await page.getByRole("slider").evaluate(async (slider: HTMLInputElement, value) => {
        const start = performance.now();
        slider.valueAsNumber = value;
        slider.dispatchEvent(new Event("input"));
        return (await watch.plan()) - start;
      }, quota);
      times.push(time);
    }
    return { after: "a change", times, longestTask: await page.evaluate(() => watch.longestTask) };
  });
}

/** Times the first plan from the start of the page's loading, and watches the last page while it goes on solving. */
async function timeOpening(browser: Browser, args: string[]): Promise<Measured> {
  const [times, commands, tasks]: number[][] = [[], [], []];
  for (let repeat = 1; repeat <= REPEATS; repeat++) {
    const run = await runNode(COMMAND, ["solve", ...args, "--gap", "1", "--json", "--quiet"], MOST_MILLISECONDS / 1000);
    if (run.output === "") throw new InputError("bad-file", run.errors.trim());
    const { history }: Answer = JSON.parse(run.output);
    commands.push(1000 * (history?.find(({ value }) => value !== null)?.seconds ?? Number.NaN));
    await onPage(browser, args, async (page) => {
      times.push(await page.evaluate(() => watch.firstPlan));
      if (repeat === REPEATS) await page.waitForTimeout(1000 * SOLVING_SECONDS);
      tasks.push(await page.evaluate(() => watch.longestTask));
    });
  }
  return { after: "opening", times, command: median(commands), longestTask: Math.max(...tasks) };
}

/** Serves the page, opens it with an empty cache, and hands it to `use` once it shows a plan. */
async function onPage<T>(browser: Browser, args: string[], use: (page: Page) => Promise<T>): Promise<T> {
  const command = [fileURLToPath(COMMAND), "ui", "--no-open", ...args];
  const server = spawn(process.execPath, command);
  const errors = text(server.stderr);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  // Closing the page fails whatever still waits on it.
  const cap = setTimeout(() => page.close(), MOST_MILLISECONDS);
  try {
    const [address] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    if (server.exitCode !== null) throw new InputError("bad-file", (await errors).trim());
    await page.addInitScript(startWatch);
    await page.waitForTimeout(SETTLING);
    await page.goto(String(address).trim());
    await page.evaluate(() => watch.firstPlan);
    return await use(page);
  } finally {
    clearTimeout(cap);
    server.kill();
    await page.close();
  }
}

/** Runs in the page, before its own script. */
function startWatch(): void {
  const change = (): Promise<void> =>
    new Promise((resolve) =>
      new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      }),
    );
  const isStated = (): boolean => / serves /.test(document.querySelector("[role=status]")?.textContent ?? "");
  const isPainted = (): boolean => document.querySelector("[role=application]")?.ariaBusy === "false";
  const plan = async (): Promise<number> => {
    do await change();
    while (!(isStated() && isPainted()));
    return performance.now();
  };
  const made: Watch = { plan, firstPlan: plan(), longestTask: 0 };
  new PerformanceObserver((list) => {
    made.longestTask = Math.max(made.longestTask, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
  Object.assign(globalThis, { watch: made });
}

async function launch(): Promise<Browser> {
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new InputError("bad-option", "The suite web needs Chromium on the PATH.");
  return (await import("playwright-core")).chromium.launch({ executablePath, args: ["--disable-gpu"] });
}
