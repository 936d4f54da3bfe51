// The paths by which an answer names its files, which lead from the answer's own folder.
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { type PathFinder, relocate, type Saved } from "@biconnect/project";
import { STANDARD_INPUT } from "./inputs.js";

/** An absolute path with the symbolic links among its folders followed, as far as those exist. */
function throughRealFolders(path: string): string {
  const folder = dirname(resolve(path));
  return join(existsSync(folder) ? realpathSync(folder) : throughRealFolders(folder), basename(path));
}

/** How an answer that will lie in `folder` names its files. What came through a pipe must come through one again. */
export function pathsFrom(folder: string): PathFinder {
  const real = realpathSync(folder);
  return (name) => {
    if (name === STANDARD_INPUT || (existsSync(name) && !statSync(name).isFile())) return STANDARD_INPUT;
    // A link within the folder moves with it, so it is not followed. A step up leads where the real folder lies.
    const direct = relative(folder, name);
    const path = direct.startsWith("..") ? relative(real, throughRealFolders(name)) : direct;
    // No relative path leads to another drive.
    return isAbsolute(path) ? basename(path) : path.replaceAll(sep, "/");
  };
}

/**
 * A stored answer whose files are named by where they are now: at their paths from the answer, or else beside it. Given
 * the `network` as well, they are also looked for from there, and from the working folder.
 */
export function locateFiles(saved: Saved, network?: string): Saved {
  const { file, files, project } = saved;
  const real = existsSync(file.name) && statSync(file.name).isFile() ? realpathSync(file.name) : resolve(file.name);
  const folder = real === resolve(file.name) ? dirname(file.name) : dirname(real);
  return relocate(saved, (path) => {
    if (network !== undefined && path === project.network) return network;
    if (path === STANDARD_INPUT) return path;
    const own = isAbsolute(path) ? path : join(folder, path);
    if (files) return own;
    const places = [own, join(folder, basename(path))];
    if (network !== undefined) {
      const fromNetwork = join(dirname(network), relative(dirname(project.network ?? path), path));
      // An answer that records no project has its paths from the folder in which it was made.
      places.splice(project.network === undefined ? 0 : 1, 0, path);
      places.push(fromNetwork, join(dirname(network), basename(path)));
    }
    return places.find(existsSync) ?? places[0];
  });
}
