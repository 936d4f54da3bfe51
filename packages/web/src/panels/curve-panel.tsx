import type { Frontier } from "@biconnect/graph";
import { describeSweep, formatCost, frontierChart, nearestPoint, type Scene } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useLatest } from "../client/use-latest.js";
import { WorkerClient } from "../client/worker-client.js";
import { Alert, Notes } from "../controls/messages.js";
import type { Question } from "../model/question.js";
import { type Job, toFault } from "../worker/protocol.js";

const WIDTH = 300;
const HEIGHT = 200;
const AXES = { k: "Cost against k", maxRing: "Cost against ring limit" };

/** A curve has a worker of its own, so that the plan on the map does not wait for it. */
const client = new WorkerClient();

interface Props {
  readonly scene: Scene;
  readonly job: Job;
  onChange(change: Partial<Question>): void;
}

/** What the sites cost, or what shorter rings cost. Choosing a point asks its question. */
export function CurvePanel({ scene, job, onChange }: Props): JSX.Element {
  const [axis, setAxis] = useState<keyof typeof AXES>();
  const [found, setFound] = useState<{ key: string; frontier?: Frontier; isDraft?: boolean; error?: string }>();
  // The curve does not depend on the value along its own axis, nor on the objective.
  const question: Question = { ...job.question, objective: "quota", budget: undefined, [axis ?? "k"]: undefined };
  const key = JSON.stringify([
    job.input.id,
    axis,
    Object.entries(question)
      .filter(([, value]) => value !== undefined)
      .sort(),
  ]);
  useLatest(
    async (signal) => {
      if (!axis) return;
      const sweep = axis === "k" ? undefined : axis;
      const tell = (frontier: Frontier): void => setFound({ key, frontier, isDraft: true });
      const outcome = await client.run("frontier", { input: job.input, question, sweep }, { signal, tell }).then(
        (frontier) => ({ frontier }),
        (error) => ({ error: toFault(error).message }),
      );
      if (!signal.aborted) setFound({ key, ...outcome });
    },
    [key],
  );
  const shown = found?.key === key ? found : undefined;
  const section = useRef<HTMLElement>(null);
  const hasCurve = found?.frontier !== undefined;
  useEffect(() => {
    if (axis) section.current?.scrollIntoView({ block: "nearest" });
  }, [axis, hasCurve]);
  return (
    <section ref={section} aria-labelledby="curve-heading">
      <h2 id="curve-heading">Trade-offs</h2>
      <div class="actions">
        {(["k", "maxRing"] as const).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={axis === name}
            onClick={() => {
              setAxis(axis === name ? undefined : name);
              setFound(undefined);
            }}
          >
            {AXES[name]}
          </button>
        ))}
      </div>
      {!axis && <p class="quiet">See what it costs to serve more sites (k), or to keep rings shorter.</p>}
      {axis && !shown && <p class="quiet">Solving for each point of the curve…</p>}
      {shown?.isDraft && <p class="quiet">This is a draft. Searching for cheaper plans…</p>}
      <Alert message={shown?.error} />
      {axis && shown?.frontier && (
        <Curve
          scene={scene}
          frontier={shown.frontier}
          value={job.question[axis]}
          onChoose={(value) => onChange({ objective: "quota", [axis]: value })}
        />
      )}
    </section>
  );
}

interface CurveProps {
  readonly scene: Scene;
  readonly frontier: Frontier;
  /** The question's own place along the axis. */
  readonly value: number | undefined;
  onChoose(value: number): void;
}

function Curve({ scene, frontier, value, onChoose }: CurveProps): JSX.Element {
  const { title, description, positions, labels } = describeSweep(frontier);
  if (positions.length === 0)
    return <Notes notes={["No plan serves any site under these rules.", ...frontier.notes]} />;
  const onPointerUp = ({ currentTarget, clientX }: PointerEvent & { currentTarget: Element }): void => {
    const index = nearestPoint(currentTarget, clientX);
    if (index !== undefined) onChoose(positions[index]);
  };
  return (
    <>
      <svg
        class="curve"
        role="img"
        aria-label={title}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        onPointerUp={onPointerUp}
        dangerouslySetInnerHTML={{ __html: frontierChart(frontier, WIDTH, HEIGHT) }}
      />
      <select
        aria-label="Point of the curve"
        value={positions.indexOf(value ?? -1)}
        onChange={({ currentTarget }) => onChoose(positions[Number(currentTarget.value)])}
      >
        <option value={-1} disabled>
          Click a point, or choose one here
        </option>
        {frontier.points.map(({ cost }, index) => (
          <option key={labels[index]} value={index}>
            {labels[index]}: {cost === null ? "no plan" : `cost ${formatCost(scene, cost)}`}
          </option>
        ))}
      </select>
      <Notes notes={[description, ...frontier.notes]} />
    </>
  );
}
