import type { Answer, Frontier } from "@biconnect/graph";
import { type Changes, optionsIn, withLabels } from "@biconnect/project";
import { describeSweep, formatCost, frontierChart, nearestPoint } from "@biconnect/report/kernel";
import { proxy } from "comlink";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { useDownload } from "../client/use-download.js";
import { useLatest } from "../client/use-latest.js";
import type { Shown, Solved } from "../client/use-solver.js";
import { WorkerClient } from "../client/worker-client.js";
import { Alert, Notes } from "../controls/messages.js";
import { improveCurve, positionOf } from "../work/curve.js";
import type { Work } from "../work/work.js";
import type { Axis } from "../worker/curve-job.js";

const WIDTH = 300;
const HEIGHT = 200;
const FORMATS = ["csv", "svg", "html"];
const AXES: Record<Axis, string> = { k: "Cost against k", maxRing: "Cost against ring limit" };

/** A curve has a worker of its own, so that the plan on the map does not wait for it. */
const client = new WorkerClient();

interface Props {
  readonly shown: Shown;
  readonly work: Work;
  /** The result, if it answers the present question. */
  readonly current: Solved | undefined;
  onChange(changes: Changes, earlier?: Answer): void;
}

/** One curve, and all that has been found for it. */
interface Found {
  readonly stopper: AbortController;
  readonly curve?: Frontier;
  readonly hasEnded?: boolean;
  readonly error?: string;
}

/** What the sites cost, or what shorter rings cost. Choosing a point asks its question. */
export function CurvePanel({ shown, work, current, onChange }: Props): JSX.Element {
  const [axis, setAxis] = useState<Axis>();
  const { project, files } = work;
  const stopper = useMemo(() => new AbortController(), [axis, axis && describeQuestion(work, axis)]);
  const [found, setFound] = useState<Found>();
  const { curve, hasEnded, error } = found?.stopper === stopper ? found : ({} as Found);
  const update = (change: (last: Found) => Partial<Found>): void =>
    setFound((any) => {
      const last = any?.stopper === stopper ? any : { stopper };
      return { ...last, ...change(last) };
    });

  useLatest(
    async (outdated) => {
      if (!axis) return;
      const tell = (next: Frontier): void => {
        if (!outdated.aborted && next.points.some(({ cost }) => cost !== null))
          update((last) => ({ curve: merge(last.curve, next) }));
      };
      const signal = AbortSignal.any([outdated, stopper.signal]);
      const fault = await client.run((jobs) => jobs.curve({ project, files }, axis, proxy(tell)), signal);
      if (!outdated.aborted) update(() => ({ hasEnded: true, error: signal.aborted ? undefined : fault?.message }));
    },
    [stopper],
  );
  // What the run on the map finds and proves holds for the curve too.
  const answer = current?.answer.objective === "quota" && !current.isOutdated ? current.answer : undefined;
  const improved = useMemo(() => (curve && answer ? improveCurve(curve, [answer]) : curve), [curve, answer]);
  useEffect(() => {
    if (answer) update((last) => ({ curve: last.curve && improveCurve(last.curve, [answer]) }));
  }, [answer, curve !== undefined]);

  const saving = useDownload(work, improved);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (axis) section.current?.scrollIntoView({ block: "nearest" });
  }, [axis, curve !== undefined]);
  const isRunning = axis !== undefined && !hasEnded && !stopper.signal.aborted;
  const stop = (): void => {
    stopper.abort();
    update(() => ({}));
  };
  return (
    <section ref={section} aria-labelledby="curve-heading">
      <h2 id="curve-heading">Trade-offs</h2>
      <div class="actions">
        {(["k", "maxRing"] as const).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={axis === name}
            onClick={() => (axis === name && isRunning ? stop() : setAxis(axis === name ? undefined : name))}
          >
            {AXES[name]}
          </button>
        ))}
        {isRunning && (
          <button type="button" onClick={stop}>
            Stop the curve
          </button>
        )}
      </div>
      {!axis && <p class="quiet">See what it costs to serve more sites (k), or to keep rings shorter.</p>}
      {isRunning && (
        <p class="quiet">
          {curve ? "This is a draft. Searching for cheaper plans…" : "Solving for each point of the curve…"}
        </p>
      )}
      {hasEnded && !curve && !error && <p class="quiet">No plan was found for any point.</p>}
      <Alert message={error ?? saving.error} />
      {axis && improved && (
        <Curve {...{ shown, axis, onChange }} curve={improved} value={answer && positionOf(answer, axis)} />
      )}
      {improved && (
        <div class="actions">
          {FORMATS.map((format) => (
            <button key={format} type="button" class="link" onClick={() => saving.download(format)}>
              Curve as {format.toUpperCase()}
            </button>
          ))}
        </div>
      )}
    </section>
  );
}

/** What a curve depends on, as text. That is not the method, nor the value along its own axis. */
function describeQuestion({ project, files }: Work, axis: Axis): string {
  const ignored = [axis, ...optionsIn("method", ...(axis === "k" ? (["goal"] as const) : [])).map(({ name }) => name)];
  const given = Object.entries(project).filter(([name]) => !ignored.includes(name as Axis));
  return JSON.stringify([files.map(({ id }) => id), given.sort()]);
}

/** A later run starts afresh, and may have been stopped before it had as many points as the draft before it. */
function merge(earlier: Frontier | undefined, later: Frontier): Frontier {
  if (!earlier) return later;
  return later.points.length < earlier.points.length
    ? improveCurve(earlier, later.points)
    : improveCurve(later, earlier.points);
}

interface CurveProps extends Pick<Props, "shown" | "onChange"> {
  readonly curve: Frontier;
  readonly axis: Axis;
  /** The question's own place along the axis. */
  readonly value: number | undefined;
}

function Curve({ shown, curve, axis, value, onChange }: CurveProps): JSX.Element {
  const { title, description, positions, labels } = describeSweep(curve);
  const choose = (index: number | undefined): void => {
    if (index !== undefined) onChange({ [axis]: positions[index] }, curve.points[index]);
  };
  const describe = ({ cost, status }: Answer): string => {
    if (cost === null) return status === "infeasible" ? "no plan" : "none found";
    return `cost ${formatCost(shown.overview.scene, cost)}${status === "optimal" ? "" : ", not proved"}`;
  };
  const onPointerUp = ({ currentTarget, clientX }: PointerEvent & { currentTarget: Element }): void =>
    choose(nearestPoint(currentTarget, clientX));
  return (
    <>
      <svg
        class="curve"
        role="img"
        aria-label={title}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        onPointerUp={onPointerUp}
        dangerouslySetInnerHTML={{ __html: frontierChart(curve, WIDTH, HEIGHT) }}
      />
      <select
        aria-label="Point of the curve"
        value={positions.indexOf(value ?? -1)}
        onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
      >
        <option value={-1} disabled>
          Click a point, or choose one here
        </option>
        {curve.points.map((point, index) => (
          <option key={labels[index]} value={index}>
            {labels[index]}: {describe(point)}
          </option>
        ))}
      </select>
      <Notes
        notes={[description, ...curve.notes.map(withLabels).filter((note) => !shown.reading.notes.includes(note))]}
      />
    </>
  );
}
