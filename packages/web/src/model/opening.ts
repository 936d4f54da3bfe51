import europeLinks from "#examples/europe-links.csv?url";
import europeSites from "#examples/europe-sites.csv?url";
import town from "#examples/town.osm?url";
import townRates from "#examples/town-rates.csv?url";
import type { FileRole, Opening } from "../index.js";
import { createInput, type Input } from "./input.js";
import type { Question } from "./question.js";

/** Files, and the first question about them. */
export interface Start {
  readonly input: Input;
  readonly question: Question;
  readonly isExample: boolean;
}

/** An example that comes with the page. */
export interface Example extends Opening {
  readonly title: string;
  readonly question: Question;
}

const exampleFile = (name: string, role: FileRole, url: string) => ({ name: `examples/${name}`, role, url });

/** The page opens on the first. */
export const EXAMPLES: readonly Example[] = [
  {
    title: "Europe",
    files: [
      exampleFile("europe-links.csv", "network", europeLinks),
      exampleFile("europe-sites.csv", "nodes", europeSites),
    ],
    flags: {},
    question: { k: 30, hubs: ["Frankfurt", "Vienna"], dualHoming: true, length: "unit", maxRing: 10, maxSpur: 1 },
  },
  {
    title: "A generated town",
    files: [exampleFile("town.osm", "network", town), exampleFile("town-rates.csv", "rates", townRates)],
    flags: { sites: "amenity=school,clinic,townhall" },
    question: {
      hubAt: [
        { lat: 50.0135, lon: 10.0165 },
        { lat: 50.0045, lon: 10.0275 },
      ],
      dualHoming: true,
    },
  },
];

async function fetchFile(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be fetched: ${response.status} ${response.statusText}.`);
  return response;
}

/** Fetches the files of an example, or those that the command named. */
export async function open({ files, flags, question }: Opening & { question?: Question }): Promise<Start> {
  const fetched = files.map(async ({ name, role, url }) => ({
    name,
    role,
    content: await (await fetchFile(url)).blob(),
  }));
  // Hubs that are places come among the command's map flags, and belong to the question here.
  const { hubAt, ...reading }: Pick<Question, "hubAt"> = flags;
  return {
    input: createInput(await Promise.all(fetched), reading),
    question: { hubAt, ...question },
    isExample: question !== undefined,
  };
}

/** What the page opens on: the files of `opening.json`, or else the first example. */
export async function openFirst(): Promise<Start> {
  const opening: Opening = await (await fetchFile("opening.json")).json();
  return open(opening.files.length > 0 ? opening : EXAMPLES[0]);
}
