/** The folder that holds the built page: static files, of which `index.html` is the first. */
export const PAGE_FOLDER: URL = new URL("./page/", import.meta.url);

/** What a file is for. Each role but `network` and `part` is the flag that names such a file. */
export type FileRole = "network" | "sites" | "nodes" | "lines" | "rates" | "part";

/** The content of the page's `opening.json`, which says what it opens on. With no files it opens on an example. */
export interface Opening {
  /** `name` is how a command line names the file, and `url` is where the page fetches it, relative to itself. */
  readonly files: readonly { readonly name: string; readonly role: FileRole; readonly url: string }[];
  /** The command's reading flags, by their names in camel case, such as `sitesLayer`. */
  readonly flags: object;
}
