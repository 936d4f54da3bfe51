import { linkFinder } from "@biconnect/formats/text";
import type { ProblemOptions } from "@biconnect/graph";
import type { ReportOptions } from "@biconnect/report";
import { titleOf } from "../model/input.js";
import { objectiveOptions, withDefaults } from "../model/question.js";
import type { Network } from "./network.js";
import type { Job } from "./protocol.js";

/** The question of a job as the solver's options. */
export function problemOptions({ input, question: asked }: Job, { graph, defaults, map }: Network): ProblemOptions {
  const question = withDefaults(asked, defaults);
  const { connectivity, dualHoming, maxRing, maxSpur, risk, length, required, forbidden = [] } = question;
  const keys = forbidden.length > 0 ? graph.edges() : [];
  const hubs = map ? map.defaults.hubs : question.hubs;
  const unlessEmpty = (list?: readonly string[]): readonly string[] | undefined => (list?.length ? list : undefined);
  return {
    ...objectiveOptions(question),
    ...{ connectivity, dualHoming, maxRing, risk },
    hubs: unlessEmpty(hubs),
    required: unlessEmpty(required),
    forbidden: unlessEmpty(forbidden.flatMap(linkFinder(keys)).map((place) => keys[place])),
    existing: input.flags.existing,
    maxSpur: maxSpur ?? defaults.maxSpur,
    length: length ?? defaults.length,
    drop: defaults.drop,
  };
}

/** How `@biconnect/report` should draw the network of a job. */
export function pictureOptions({ input }: Job, { coordinates }: Network): ReportOptions {
  return { title: titleOf(input), coordinates, existing: input.flags.existing };
}
