import { assemble } from "./assemble/assemble.js";
import { detectFormat } from "./detect.js";
import { badFile, inFile } from "./messages.js";
import { readDimacs } from "./readers/dimacs.js";
import { readNodeLink } from "./readers/node-link.js";
import { readStp } from "./readers/stp.js";
import { readTsplib } from "./readers/tsplib.js";
import { decodeText } from "./text/decode.js";
import { parseJson } from "./text/json.js";
import type { NetworkFile, ReadOptions } from "./types.js";

/** Reads a network from the content of a file, whose format is told by that content. */
export function readNetwork(input: Uint8Array | string, options: ReadOptions = {}): Promise<NetworkFile> {
  return inFile(options.name, async () => {
    const text = await decodeText(input, options.encoding);
    const format = options.format ?? detectFormat(text);
    if (format === "stp") return assemble(readStp(text), format, options);
    if (format === "dimacs") return assemble(readDimacs(text), format, options);
    if (format === "tsplib") return assemble(readTsplib(text), format, options);
    if (format === "json") return assemble(readNodeLink(parseJson(text)), format, options);
    throw badFile(`The format ${format} is not supported.`);
  });
}
