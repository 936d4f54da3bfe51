import { show } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import type { Request } from "./layer.js";

/** The code pages that byte 29 of a dBASE file names, where `TextDecoder` knows them. */
const CODE_PAGES: Record<number, number> = {
  3: 1252,
  19: 932,
  38: 866,
  77: 936,
  78: 949,
  79: 950,
  87: 1252,
  88: 1252,
  89: 1252,
  101: 866,
  124: 874,
  125: 1255,
  126: 1256,
  200: 1250,
  201: 1251,
  202: 1254,
  203: 1253,
  204: 1257,
};

/** The code pages that `TextDecoder` does not call windows-N. */
const LABELS: Record<string, string> = {
  866: "ibm866",
  932: "sjis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};

/** The encoding of a `.dbf`: the user's, else that of the `.cpg`, else UTF-8 if the rows are that, else the header's. */
export function dbfEncoding(dbf: Uint8Array, rows: Uint8Array, cpg: Uint8Array | undefined, request: Request): string {
  if (request.encoding !== undefined) {
    const given = encodingNamed(request.encoding);
    if (given) return given;
    throw new InputError(
      "bad-option",
      `\`encoding\` ${show(request.encoding)} is unknown. Use a name such as windows-1252.`,
    );
  }
  const stated = encodingNamed(new TextDecoder().decode(cpg));
  if (stated) return stated;
  // A writer may cut the last letter of a cell in half, so a fault before a blank does not count.
  if (!/\uFFFD\S/.test(new TextDecoder().decode(rows))) return "utf-8";
  const marked = cpg ? undefined : encodingNamed(String(CODE_PAGES[dbf[29]]));
  if (marked) return marked;
  request.notes.push(
    "The attributes are not UTF-8, and were read as windows-1252. If names look wrong, give `encoding`.",
  );
  return "windows-1252";
}

function encodingNamed(name: string): string | undefined {
  const label = name
    .trim()
    .replace(/^(?:ISO[ _-]?)?8859[ _-]?(\d+)$/i, "iso-8859-$1")
    .replace(/^(?:ANSI|OEM|CP)? ?(\d+)$/i, (_, page) => LABELS[page] ?? `windows-${page}`);
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
