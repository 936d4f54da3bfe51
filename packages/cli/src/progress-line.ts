import type { Progress } from "@biconnect/graph";
import { amount, percent } from "@biconnect/project";
import type { Session } from "./session.js";

const SECONDS_BETWEEN_DRAWS = 0.1;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal that shows the best value, the bound, the gap and the time. Elsewhere it does nothing. */
export class ProgressLine {
  readonly #session: Session;
  readonly #timer: NodeJS.Timeout | undefined;
  #latest: (Progress & { k?: number }) | undefined;
  #drawnAt: number | undefined;

  constructor(session: Session) {
    this.#session = session;
    if (session.flags.quiet || session.host.columns?.() === undefined) return;
    this.#timer = setInterval(() => this.#draw(), 1000 * SECONDS_BETWEEN_DRAWS).unref();
  }

  /** Takes news. It draws too, since a solver may keep the timer waiting. */
  update(progress: Progress & { k?: number }): void {
    this.#latest = progress;
    if (this.#timer && this.#session.seconds >= (this.#drawnAt ?? -Infinity) + SECONDS_BETWEEN_DRAWS) this.#draw();
  }

  /** Removes the line. */
  close(): void {
    clearInterval(this.#timer);
    if (this.#drawnAt !== undefined) this.#session.host.err(CLEAR_LINE);
  }

  #draw(): void {
    const { host, seconds } = this.#session;
    const { k, value = null, bound = null, gap = null } = this.#latest ?? {};
    const parts = [
      k !== undefined && `k ${k}`,
      value === null ? "no network yet" : `best ${amount(value)}`,
      bound !== null && `bound ${amount(bound)}`,
      gap !== null && `gap ${percent(gap)}`,
      `${seconds.toFixed(1)} s`,
      "(Ctrl-C stops)",
    ];
    // A line that wraps cannot be cleared.
    const width = (host.columns?.() ?? Infinity) - 1;
    host.err(CLEAR_LINE + parts.filter(Boolean).join("  ").slice(0, width));
    this.#drawnAt = seconds;
  }
}
