import type { Attributes } from "graphology-types";
import { put } from "../attributes.js";
import { checkLimit, MAX_CELLS } from "../limits.js";
import { typed } from "../text/xml.js";

interface Declaration {
  readonly scope: string;
  readonly name: string;
  readonly type: string | undefined;
}

/** The attributes that a GraphML or GEXF file declares, each for a scope: "node", "edge", "graph" or "all". */
export class Declarations {
  /** The declarations of each id, of which a file may have one for each scope. */
  readonly #byId = new Map<string, Map<string, Declaration>>();
  readonly #defaults: (Declaration & { value: unknown })[] = [];
  #latest: Declaration | undefined;
  #defaultsTried = 0;

  declare(scope: string, id: string, name: string, type: string | undefined): void {
    this.#latest = { scope, name, type };
    this.#byId.set(id, (this.#byId.get(id) ?? new Map()).set(scope, this.#latest).set("any", this.#latest));
  }

  /** Gives the latest declaration a default value. */
  setDefault(text: string): void {
    if (this.#latest && text.trim() !== "")
      this.#defaults.push({ ...this.#latest, value: typed(text, this.#latest.type) });
  }

  /** The declaration of `id` for `scope`, or else for any scope. */
  find(scope: string, id: string): Declaration | undefined {
    const byScope = this.#byId.get(id);
    return byScope?.get(scope) ?? byScope?.get("any");
  }

  /** Fills in the attributes that an element of `scope` leaves out. */
  applyDefaults(scope: string, attributes: Attributes, line: number): void {
    this.#defaultsTried += this.#defaults.length;
    checkLimit(this.#defaultsTried, MAX_CELLS, "default value", line);
    for (const { scope: its, name, value } of this.#defaults) {
      if ((its === scope || its === "all") && !Object.hasOwn(attributes, name)) put(attributes, name, value);
    }
  }
}
