import { type Layers, sortIntoLayers } from "../draw/layers.js";
import type { Plan } from "../plan.js";
import type { Scene } from "../scene.js";
import { failureFinding } from "./describe-failure.js";
import { ringFinding } from "./describe-ring.js";
import { routesFinding } from "./describe-routes.js";
import type { Finding } from "./finding.js";
import { ExploredNetwork } from "./network.js";
import type { Selection } from "./selection.js";

/** Answers a reader's questions about one plan: what a site's routes are, and who is cut off by a failure. */
export class Explorer {
  /** The plan with nothing picked or failed. */
  readonly layers: Layers;
  readonly #network: ExploredNetwork;

  constructor(scene: Scene, plan: Plan) {
    this.layers = sortIntoLayers(scene, plan);
    this.#network = new ExploredNetwork(scene, plan);
  }

  /** What follows from a selection, and the plan's layers with that marked on them. */
  explore(selection: Selection): { findings: Finding[]; layers: Layers } {
    const { failed, site, ring = -1 } = selection;
    const findings = failed ? [failureFinding(this.#network, failed)] : [];
    // A selection may have been made on an earlier plan, which had more rings.
    if (this.#network.plan.rings[ring]) findings.push(ringFinding(this.#network, ring));
    if (site !== undefined) findings.push(routesFinding(this.#network, site, selection));
    if (this.#network.plan.links.length === 0) {
      findings
        .at(-1)
        ?.remarks.push("There is no plan, so this uses every link that is not forbidden, and no other rule.");
    }
    const layers = findings.reduce(
      ({ links, nodes, spots, rings }, { marks }) => ({
        rings,
        links: { ...links, ...marks.links },
        nodes: { ...nodes, ...marks.nodes },
        spots: { ...spots, ...marks.spots },
      }),
      this.layers,
    );
    return { findings, layers };
  }
}
