import { ANSWER_FORMATS, type AnswerFormat, checkAnswerFormat, writeAnswer } from "@biconnect/formats";
import { toJson } from "@biconnect/formats/text";
import type { Answer } from "@biconnect/graph";
import type { PlanFormat } from "@biconnect/maps";
import type { ReportOptions } from "@biconnect/report";
import { type Output, planOutputs, writeOutputs } from "./files/outputs.js";
import type { Network } from "./network.js";
import type { Setting } from "./question.js";
import type { Session } from "./session.js";

type Format = PlanFormat | "svg" | "html";

/** The files that `-o` asks for, once it is clear that an answer about `network` can be written to each. */
export function planAnswerFiles(session: Session, network: Network): Output<Format>[] {
  if (network.map) return planOutputs<Format>(session, [...network.map.formats, "svg", "html"]);
  const outputs = planOutputs<AnswerFormat | "svg" | "html">(session, [...ANSWER_FORMATS, "svg", "html"]);
  for (const { format } of outputs) if (format !== "svg" && format !== "html") checkAnswerFormat(network, format);
  return outputs;
}

/** How `@biconnect/report` should draw `network`. */
export function pictureOptions({ title, coordinates }: Network, setting: Setting): ReportOptions {
  return { title, coordinates, terminals: setting.terminals, required: setting.required, existing: setting.existing };
}

/** Writes an answer to each output. True if all were written. */
export function writeAnswerFiles(
  session: Session,
  outputs: readonly Output<Format>[],
  { network, setting, answer }: { network: Network; setting: Setting; answer: Answer },
): Promise<boolean> {
  return writeOutputs(session, outputs, async (format) => {
    if (format === "json") return toJson(answer);
    if (format !== "svg" && format !== "html") {
      return network.map ? network.map.write(answer, format) : writeAnswer(network, answer, format as AnswerFormat);
    }
    const { renderHtml, renderSvg } = await import("@biconnect/report");
    return (format === "svg" ? renderSvg : renderHtml)(network.graph, answer, pictureOptions(network, setting));
  });
}
