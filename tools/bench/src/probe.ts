// Loaded before a measured program. At its exit, writes its age and its peak memory to file descriptor 3.
import { existsSync, readFileSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const STATUS = "/proc/self/status";

function peakKibibytes(): number {
  // On Linux maxRSS starts at the size of the parent process, and VmHWM does not.
  const peak = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"));
  return peak ? Number(peak[1]) : process.resourceUsage().maxRSS;
}

if (isMainThread) {
  process.on("exit", () => {
    writeSync(3, JSON.stringify({ seconds: process.uptime(), megabytes: (peakKibibytes() * 1024) / 1e6 }));
  });
}
