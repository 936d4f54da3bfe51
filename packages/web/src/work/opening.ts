import { type Changes, checkProject, type Project, withUse } from "@biconnect/project";
import europeLinks from "#examples/europe-links.csv?url";
import europeSites from "#examples/europe-sites.csv?url";
import town from "#examples/town.osm?url";
import townRates from "#examples/town-rates.csv?url";
import type { Opening } from "../index.js";
import { type HeldFile, type HeldProject, hold, networkId, type Work } from "./work.js";

/** An example that comes with the page. */
export interface Example extends Opening {
  readonly title: string;
  readonly flags: Changes;
}

/** The page opens on the first. */
export const EXAMPLES: readonly Example[] = [
  {
    title: "Europe",
    files: [
      { name: "examples/europe-links.csv", role: "network", url: europeLinks },
      { name: "examples/europe-sites.csv", role: "nodes", url: europeSites },
    ],
    flags: { k: 30, hubs: ["Frankfurt", "Vienna"], dualHoming: true, length: "unit", maxRing: 10, maxSpur: 1 },
  },
  {
    title: "A generated town",
    files: [
      { name: "examples/town.osm", role: "network", url: town },
      { name: "examples/town-rates.csv", role: "rates", url: townRates },
    ],
    flags: {
      sites: ["amenity=school,clinic,townhall"],
      hubAt: [
        { lat: 50.0135, lon: 10.0165 },
        { lat: 50.0045, lon: 10.0275 },
      ],
      dualHoming: true,
    },
  },
];

/** What the page's host wants it to open on. */
export async function fetchOpening(): Promise<Opening> {
  return (await fetchFile("opening.json")).json();
}

/** The work that an example starts with. */
export async function fetchExample(example: Example): Promise<Work> {
  const files = (await fetchFiles(example)).map((file, index) => ({ ...file, id: example.files[index].url }));
  return { project: projectOf(example), files, isUntouched: true };
}

/** Whether a project's network is that of an example. Its files have their addresses as ids. */
export function isExample(source: HeldProject): boolean {
  return EXAMPLES.some(({ files }) => files[0].url === networkId(source));
}

/** The files of an opening. One that has several roles is fetched once. */
export function fetchFiles({ files }: Opening): Promise<HeldFile[]> {
  const urls = new Map(files.map(({ name, url }) => [name, url]));
  return Promise.all(Array.from(urls, async ([name, url]) => hold(name, await (await fetchFile(url)).blob())));
}

/** The project of an opening that names its network. */
export function projectOf({ files, flags }: Opening): Project {
  // A single tag may stand alone, as it does after `--sites`.
  const { sites = [], ...others }: Changes = flags ?? {};
  const named = files.filter(({ role }) => role !== "part" && role !== "plan");
  return checkProject(named.reduce<Changes>((rest, use) => withUse(rest, use), { ...others, sites: [sites].flat() }));
}

async function fetchFile(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be fetched: ${response.status} ${response.statusText}.`);
  return response;
}
