/** The folder that holds the built page: static files, of which `index.html` is the first. */
export const PAGE_FOLDER: URL = new URL("./page/", import.meta.url);

/** The content of the page's `opening.json`, which says what it opens on. With no files it opens on an example. */
export interface Opening {
  readonly files: readonly OpeningFile[];
  /** The command's flags, by their names in camel case, such as `sitesLayer`. */
  readonly flags?: object;
}

/** A file that the page fetches when it opens. */
export interface OpeningFile {
  /** How a command line names the file. */
  readonly name: string;
  /**
   * What it is for: `network`, the flag that names such a file, such as `sites`, `plan` for a saved plan or a project's
   * zip, or `part` for a file that another one needs.
   */
  readonly role: string;
  /** Where the page fetches it, relative to itself. */
  readonly url: string;
}
