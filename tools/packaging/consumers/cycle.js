import assert from "node:assert/strict";
import { minimumDensityCycle } from "@biconnect/cycles";
import { petersen } from "./petersen.js";

// Every ring of the graph has as many nodes as edges.
assert.equal(minimumDensityCycle(petersen()).density, 1);
