import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { biconnect, ROOT, startUi } from "./harness.js";

let ui;
beforeAll(async () => {
  ui = await startUi(["examples/town.osm", "--sites", "amenity=school", "--rates", "examples/town-rates.csv"]);
});
afterAll(() => ui.stop());

/** Sends a path under the address as it is, which `fetch` would tidy first. */
async function ask(inFolder, options = {}) {
  const path = new URL(ui.address).pathname.slice(0, -1) + inFolder;
  const [response] = await once(request(ui.address, { path, ...options }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("it prints a loopback address, where it serves the page under a policy that allows no other host", async () => {
  expect(ui.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
  const { status, headers, body } = await ask("/?from=bookmark");
  expect([status, headers["content-type"]]).toEqual([200, "text/html; charset=utf-8"]);
  expect(headers["content-security-policy"]).toContain("default-src 'self'");
  expect(body).toContain("<title>biconnect</title>");
});

test("it gives the named files with their roles and flags", async () => {
  const { files, flags } = JSON.parse((await ask("/opening.json")).body);
  expect(flags).toEqual({ sites: "amenity=school" });
  expect(files.map(({ role }) => role)).toEqual(["network", "rates"]);
  for (const { name, url } of files) expect((await ask(`/${url}`)).body).toBe(readFileSync(join(ROOT, name), "utf8"));
});

test.each(["/../index.js", "/%2e%2e/index.js", "/assets", "/assets/", "/files/2", "/examples/town.osm", "//", "/%"])(
  "it has nothing at %s",
  async (path) => expect((await ask(path)).status).toBe(404),
);

test("it gives nothing to a request that lacks the token, which is new in each run", async () => {
  const other = await startUi();
  await other.stop();
  const { pathname } = new URL(other.address);
  for (const path of ["/", "/opening.json", "/files/0", `${pathname}files/0`])
    expect((await ask("", { path })).status).toBe(403);
});

test("it refuses a foreign Host, and any method that would change something", async () => {
  const { port } = new URL(ui.address);
  const statusFor = async (host) => (await ask("/files/0", { headers: { host } })).status;
  const hosts = [`localhost:${port}`, `example.test:${port}`, "localhost.example.test", "127.0.0.1.example.test"];
  expect(await Promise.all(hosts.map(statusFor))).toEqual([200, 403, 403, 403]);
  expect((await ask("/", { method: "POST" })).status).toBe(405);
});

test("a port in use, a missing file and flags with no file are each a clear error", () => {
  const mistakes = [
    [["--port", new URL(ui.address).port], /port \d+: it is in use/],
    [["--port", "70000"], /a port from 0 to 65535/],
    [["nowhere.csv"], /nowhere\.csv/],
    [["--sites", "amenity=school"], /need a file/],
  ];
  for (const [args, message] of mistakes) {
    expect(biconnect("ui", "--no-open", ...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  }
});

test("Ctrl-C ends it with status 0", async () => {
  expect(await ui.stop()).toBe(0);
});
