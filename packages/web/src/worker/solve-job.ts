import type { Answer } from "@biconnect/graph";
import { describeHeadline, describeObstacles, describeProof, findSites } from "@biconnect/project";
import { listFigures, makeScene, PlanMaker } from "@biconnect/report/kernel";
import { solve } from "@biconnect/solver";
import { DEFAULT_TIME_LIMIT } from "../model/question.js";
import { loadNetwork, type Network, readingNotes } from "./network.js";
import { pictureOptions, problemOptions } from "./options.js";
import type { Channel, Job, Jobs, Overview, Result } from "./protocol.js";
import { throttle } from "./throttle.js";
import { listFormats } from "./write-job.js";

/** The attributes that the readers give, and that are no choice for a rule. */
const OWN_ATTRIBUTES = ["x", "y", "label", "site", "shape", "geometry", "drop", "metres", "rate", "item"];

const pictures = new WeakMap<Network, { overview: Overview; maker: PlanMaker }>();

/** Solves a question, and tells the page of the network that was read and of each better plan. */
export async function solveJob(job: Jobs["solve"]["takes"], { signal, tell }: Channel<"solve">): Promise<Result> {
  const startedAt = performance.now();
  const network = await loadNetwork(job);
  const { graph, names } = network;
  const { overview, maker } = pictures.get(network) ?? (await draw(job, network));
  if (overview.version !== job.knownVersion) tell({ overview });

  const options = problemOptions(job, network);
  const sites = await names.rewording(() => findSites(graph, options));
  const present = (answer: Answer): Result => {
    const plan = maker.make(answer);
    return {
      answer,
      plan,
      headline: describeHeadline(answer, sites, names.cost),
      proof: describeProof(answer, names.cost),
      figures: listFigures(overview.scene, plan, answer),
      notes: answer.notes.map(names.reword),
      // The command wraps a long list onto lines that are indented further.
      obstacles: describeObstacles(answer.obstacles ?? [], names)
        .join("\n")
        .split(/\n(?! {3})/)
        .filter(Boolean),
    };
  };

  let current: (() => Answer) | undefined;
  const updates = throttle(() => current && tell({ result: present(current()) }), startedAt);
  const onNetwork = (latest: () => Answer): void => {
    current = latest;
    updates.request();
  };
  const { hint, question } = job;
  const method = { hint, signal, timeLimit: question.timeLimit ?? DEFAULT_TIME_LIMIT, onNetwork };
  const onProgress = (): void => current && updates.request();
  try {
    return present(await names.rewording(() => solve(graph, { ...options, ...method, onProgress })));
  } finally {
    updates.cancel();
  }
}

async function draw(job: Job, network: Network): Promise<{ overview: Overview; maker: PlanMaker }> {
  const { version, graph, map, defaults } = network;
  const scene = makeScene(graph, pictureOptions(job, network));
  const overview = {
    version,
    inputId: job.input.id,
    scene,
    nodeKeys: graph.nodes(),
    edgeKeys: graph.edges(),
    mapHubs: map?.defaults.hubs ?? [],
    defaults,
    numberAttributes: listAttributes(
      graph.mapNodes((_, { weight: _chosen, ...values }) => values),
      (value) => /^[\d.,\s]+$/.test(String(value)),
    ),
    edgeAttributes: listAttributes(
      graph.mapEdges((_, values) => values),
      () => true,
    ),
    notes: readingNotes(network),
    formats: await listFormats(network),
  };
  const picture = { overview, maker: new PlanMaker(graph, scene) };
  pictures.set(network, picture);
  return picture;
}

/** The names of the file's own attributes that have a value that `fits`. */
function listAttributes(all: Record<string, unknown>[], fits: (value: unknown) => boolean): string[] {
  const names = new Set<string>();
  for (const values of all) for (const name in values) if (!names.has(name) && fits(values[name])) names.add(name);
  return [...names].filter((name) => !OWN_ATTRIBUTES.includes(name));
}
