import { runWorker } from "@biconnect/solver";

runWorker();
