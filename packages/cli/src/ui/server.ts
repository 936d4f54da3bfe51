import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@biconnect/graph";

/** All that a server gives out, by path. A request is only ever looked up in this, and never reaches the disk. */
export type ServedFiles = Map<string, Uint8Array>;

const LOOPBACK = "127.0.0.1";
/** A browser keeps the planner's work for each port apart, so the same one is used whenever it is free. */
const USUAL_PORT = 24242;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** The policy also binds the page's workers, which the one in its HTML does not. */
const HEADERS = {
  "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
};

/** The files under a folder. */
export function readFolder(folder: URL): ServedFiles {
  const root = fileURLToPath(folder);
  const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(root, name)).isFile(),
  );
  return new Map(names.map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(root, name))]));
}

/**
 * Serves `content` on the loopback interface, in a folder with a random name, so that only those who are told the
 * address can read it. Port 0 is any free one.
 */
export async function serve(content: ServedFiles, port?: number): Promise<{ server: Server; address: string }> {
  const token = randomBytes(16).toString("hex");
  const server = createServer((request, response) => {
    const [, given, inFolder] = request.url?.match(/^\/(\w+)(\/[^?]*)/) ?? [];
    const path = inFolder === "/" ? "/index.html" : inFolder;
    const status = given === token ? (refusal(request) ?? (content.has(path) ? 200 : 404)) : 403;
    const body = (status === 200 && content.get(path)) || Buffer.from(`${STATUS_CODES[status]}\n`);
    response.writeHead(status, {
      ...HEADERS,
      "Content-Type": TYPES[status === 200 ? extname(path) : ".txt"] ?? "application/octet-stream",
      "Content-Length": body.length,
      // An asset's name changes with its content. Anything else may differ in the next run on this port.
      "Cache-Control": status === 200 && path.startsWith("/assets/") ? "max-age=86400" : "no-store",
    });
    response.end(body);
  });
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), "listening");
  try {
    await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = { EADDRINUSE: "it is in use", EACCES: "permission is denied" }[code ?? ""] ?? message;
    throw new InputError("bad-option", `Cannot serve on port ${port}: ${reason}. Choose another with --port.`);
  }
  return { server, address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/` };
}

/** Another site can point its own name at the loopback address to read the user's file. Its `Host` gives it away. */
function refusal({ method, headers }: IncomingMessage): number | undefined {
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "")) return 403;
  return method === "GET" || method === "HEAD" ? undefined : 405;
}
