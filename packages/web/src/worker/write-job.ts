import { ANSWER_FORMATS, type AnswerFormat, checkAnswerFormat, writeAnswer } from "@biconnect/formats";
import type { PlanFormat } from "@biconnect/maps";
import { toJson } from "@biconnect/project";
import { renderHtml, renderSvg } from "@biconnect/report";
import { loadNetwork, type Network, readingNotes } from "./network.js";
import { pictureOptions, problemOptions } from "./options.js";
import type { Jobs } from "./protocol.js";

const PICTURES = { html: renderHtml, svg: renderSvg };

/** The formats in which an answer about `network` can be written. */
export async function listFormats(network: Network): Promise<string[]> {
  if (network.map) return [...Object.keys(PICTURES), ...(await import("@biconnect/maps")).PLAN_FORMATS];
  const fits = (format: AnswerFormat): boolean => {
    try {
      checkAnswerFormat(network, format);
      return true;
    } catch {
      return false;
    }
  };
  return [...Object.keys(PICTURES), ...ANSWER_FORMATS.filter(fits)];
}

/** An answer as the file that the command's `-o` would write. */
export async function writeJob(job: Jobs["write"]["takes"]): Promise<Blob> {
  return new Blob([(await write(job, await loadNetwork(job))) as BlobPart]);
}

async function write(job: Jobs["write"]["takes"], network: Network): Promise<string | Uint8Array> {
  const { format, input } = job;
  const { required, forbidden } = problemOptions(job, network);
  const { cost, weight, existing } = input.flags;
  const answer = {
    ...job.answer,
    notes: [...readingNotes(network), ...job.answer.notes.map(network.names.reword)],
    // With these, `verify` and `report` need no flags.
    options: { cost, weight, existing, required, forbidden, map: network.map?.options },
  };
  if (format === "json") return toJson(answer);
  if (format === "html" || format === "svg") {
    return PICTURES[format](network.graph, answer, { ...pictureOptions(job, network), required });
  }
  if (!network.map) return writeAnswer(network, answer, format as AnswerFormat);
  return (await import("@biconnect/maps")).writePlan(network.map, answer, format as PlanFormat);
}
