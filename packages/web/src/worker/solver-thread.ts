// The script of each further thread that a solve starts.
import { runWorker } from "@biconnect/solver";

runWorker();
