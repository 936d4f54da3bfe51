import { type Answer, editionOf } from "@biconnect/graph";
import {
  advise,
  answerFormats,
  describeHeadline,
  describeObstacle,
  describeProof,
  findings,
  findSites,
  listColumns,
  OPTIONS,
  type OpenProject,
  pictureOptions,
  readingNotes,
  type Sites,
  summarise,
  timeLimitOf,
  unitOf,
  withLabels,
} from "@biconnect/project";
import { listFigures, makeScene, PlanMaker } from "@biconnect/report/kernel";
import { makeId } from "../work/work.js";
import type { Overview, Reading, ShownAnswer } from "./protocol.js";

interface Picture {
  /** The options that it was drawn with. */
  readonly options: string;
  readonly overview: Overview;
  readonly maker: PlanMaker;
}

const pictures = new WeakMap<object, Picture>();

/** Puts a project and its answers in the form in which the page shows them. */
export class Presenter {
  readonly overview: Overview;
  readonly #opened: OpenProject;
  readonly #maker: PlanMaker;
  readonly #sites: Sites;

  constructor(opened: OpenProject) {
    const { overview, maker } = draw(opened);
    this.overview = overview;
    this.#opened = opened;
    this.#maker = maker;
    this.#sites = findSites(opened.graph, opened.question);
  }

  read(): Reading {
    const opened = this.#opened;
    const { project, question, defaults } = opened;
    const { root, hubs = [], required = [], forbidden = [] } = question;
    const { nodeKeys, edgeKeys } = this.overview;
    const isForbidden = new Set(forbidden);
    const toNodes = (keys: readonly string[]): number[] => [...new Set(keys)].map((key) => nodeKeys.indexOf(key));
    return {
      project,
      values: {
        ...(question as Reading["values"]),
        connectivity: question.connectivity ?? "vertex",
        timeLimit: timeLimitOf(project),
      },
      units: Object.fromEntries(OPTIONS.map((option) => [option.name, unitOf(option, opened)])),
      hubs: toNodes(root === undefined ? hubs : [root, ...hubs]),
      required: toNodes(required),
      forbidden: [...edgeKeys.keys()].filter((link) => isForbidden.has(edgeKeys[link])),
      totalWeight: this.#sites.totalWeight,
      isWeighted: this.#sites.weighted,
      ownRoot: defaults.root,
      notes: readingNotes(opened).map(withLabels),
    };
  }

  /** An answer that the run may yet improve. */
  present(answer: Answer): ShownAnswer {
    const { names } = this.#opened;
    const plan = this.#maker.make(answer);
    return {
      answer,
      plan,
      headline: describeHeadline(answer, this.#sites, names.cost),
      proof: describeProof(answer, names.cost),
      figures: listFigures(this.overview.scene, plan, answer),
      notes: findings(this.#opened, answer).map((note) => withLabels(names.reword(note))),
      obstacles: (answer.obstacles ?? []).map((obstacle) => withLabels(describeObstacle(obstacle, names))),
      advice: advise(this.#opened, answer),
      isOutdated: editionOf(answer) < editionOf({}),
    };
  }

  /** The last answer of a run. */
  conclude(answer: Answer): ShownAnswer {
    return { ...this.present(answer), summary: summarise(this.#opened, answer, true).map(withLabels).join("\n") };
  }
}

/** The page marks what is required or forbidden by itself, so that those leave the picture as it is. */
function draw(opened: OpenProject): Picture {
  const { graph } = opened;
  const drawing = {
    ...pictureOptions(opened),
    required: undefined,
    forbidden: undefined,
    ...(!opened.costSource && { cost: () => 0 }),
  };
  const options = JSON.stringify(drawing);
  const known = pictures.get(graph);
  if (known?.options === options) return known;
  const scene = makeScene(graph, drawing);
  const overview = {
    id: makeId(),
    scene,
    nodeKeys: graph.nodes(),
    edgeKeys: graph.edges(),
    columns: listColumns(opened),
    formats: answerFormats(opened),
  };
  const picture = { options, overview, maker: new PlanMaker(graph, scene) };
  pictures.set(graph, picture);
  return picture;
}
