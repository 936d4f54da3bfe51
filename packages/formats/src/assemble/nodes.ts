import { isAmount } from "@biconnect/graph/kernel";
import { attributeNames, findNames, get, matchName, put, readFlag, setReserved } from "../attributes.js";
import { badFile, expected, show, showList } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { LABEL_NAMES, TERMINAL_NAMES, WEIGHT_NAMES } from "../tables/column-names.js";
import { readNumbers } from "../text/numbers.js";

/** Gives the nodes their `label` and `weight`. */
export function settleNodes(raw: RawNetwork, wantedWeight: string | undefined): void {
  const names = attributeNames(raw.nodes.map((node) => node.attributes));
  const [labelName] = names.includes("label") ? ["label"] : findNames(names, LABEL_NAMES);
  settleWeights(raw, names, wantedWeight);
  for (const { attributes } of labelName === undefined ? [] : raw.nodes) {
    const label = get(attributes, labelName);
    const text = typeof label === "string" || typeof label === "number" ? String(label) : undefined;
    if (labelName === "label" && text !== undefined) attributes.label = text;
    else setReserved(attributes, "label", text);
  }
}

function settleWeights(raw: RawNetwork, names: string[], wanted: string | undefined): void {
  const { nodes } = raw;
  const usual = names.includes("weight") ? "weight" : findNames(names, WEIGHT_NAMES)[0];
  const name = wanted === undefined ? usual : matchName(names, wanted);
  if (wanted !== undefined && name === undefined) {
    const choices = names.length > 0 ? `The nodes have ${showList(names)}.` : "Give a table of nodes with `nodes`.";
    throw badFile(`No node has the attribute ${show(wanted)}, named by \`weight\`. ${choices}`);
  }
  // A column of that name may hold something else, such as an airport's terminal.
  const [flagName] = wanted === undefined ? findNames(names, TERMINAL_NAMES) : [];
  const isFlagged = flagName !== undefined && nodes.some((node) => readFlag(node.attributes[flagName]) !== undefined);
  const written = nodes.map((node) => (name === undefined ? undefined : get(node.attributes, name)));
  const weights = readNumbers(written, raw.nodeDecimal, (index) => nodes[index].line);
  nodes.forEach(({ id, attributes, line }, index) => {
    let weight = weights[index];
    if (Number.isNaN(weight)) weight = Number(readFlag(written[index]));
    else if (name !== undefined && weight !== undefined) put(attributes, name, weight);
    if (weight !== undefined && !isAmount(weight)) {
      throw badFile(
        `Node ${show(id)} has the weight ${show(written[index])}. A weight is a finite number, at least 0.`,
        line,
      );
    }
    if (isFlagged) {
      const isTerminal = readFlag(get(attributes, flagName) ?? false);
      if (isTerminal === undefined) throw expected(`yes or no as ${show(flagName)}`, attributes[flagName], line);
      weight = isTerminal ? (weight ?? 1) : 0;
    }
    if (get(attributes, "weight") === undefined && "weight" in attributes) delete attributes.weight;
    setReserved(attributes, "weight", weight);
  });
  if (isFlagged) raw.notes.push(`The terminals are the nodes marked in ${show(flagName)}.`);
  if (wanted === undefined && name !== undefined && name !== "weight") {
    raw.notes.push(`Node weights are the attribute ${show(name)}.`);
  }
}
