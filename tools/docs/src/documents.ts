import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { anchors, relativeLinks } from "./markdown.js";

/** The top of the repository. */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The Markdown files that users read, as paths from the top of the repository. */
export function listDocuments(folder = ""): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/^(\..*|node_modules|dist|out|CHANGELOG\.md)$/.test(entry.name)) return [];
    if (entry.isDirectory()) return listDocuments(path);
    return entry.name.endsWith(".md") ? [path] : [];
  });
}

/** The links in the file at `path` that lead to no file, or to no heading in it. */
export function brokenLinks(path: string): string[] {
  return relativeLinks(readFileSync(path, "utf8")).filter((link) => {
    const [file, anchor] = link.split("#").map(decodeURIComponent);
    const target = file ? join(dirname(path), file) : path;
    if (!existsSync(target)) return true;
    return anchor !== undefined && target.endsWith(".md") && !anchors(readFileSync(target, "utf8")).includes(anchor);
  });
}
