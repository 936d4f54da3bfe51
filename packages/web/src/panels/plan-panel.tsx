import { formatCost, formatNumber, type Scene } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import type { Solved } from "../client/use-solver.js";
import { Notes } from "../controls/messages.js";
import type { Question } from "../model/question.js";
import type { Job } from "../worker/protocol.js";

interface Props {
  readonly scene: Scene;
  readonly solved: Solved;
  readonly pinned: Solved | undefined;
  onPin(solved: Solved | undefined): void;
  onAsk(question: Question): void;
  onRestore(job: Job): void;
}

/** The figures of a plan, beside those of the pinned plan if there is one. With no plan, what stands in the way. */
export function PlanPanel({ scene, solved, pinned, onPin, onAsk, onRestore }: Props): JSX.Element {
  const { answer, figures, notes, obstacles, job } = solved;
  const { largestK, objective, cost } = answer;
  return (
    <section aria-labelledby="plan-heading">
      <h2 id="plan-heading">Plan</h2>
      {pinned ? (
        <Comparison scene={scene} solved={solved} pinned={pinned} />
      ) : (
        <dl>
          {figures.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      )}
      <div class="actions">
        {objective === "quota" && largestK !== undefined && largestK > 0 && (
          <button type="button" class="primary" onClick={() => onAsk({ ...job.question, k: largestK })}>
            Serve {formatNumber(largestK)} instead
          </button>
        )}
        {cost !== null && (
          <button type="button" onClick={() => onPin(solved)}>
            Pin this plan
          </button>
        )}
        {pinned && (
          <>
            <button type="button" onClick={() => onRestore(pinned.job)}>
              Go back to it
            </button>
            <button type="button" onClick={() => onPin(undefined)}>
              Unpin
            </button>
          </>
        )}
      </div>
      <Notes notes={notes} />
      {obstacles.length > 0 && (
        <div class="box bad obstacles">
          <Notes notes={obstacles} />
        </div>
      )}
    </section>
  );
}

function Comparison({ scene, solved, pinned }: { scene: Scene; solved: Solved; pinned: Solved }): JSX.Element {
  const [before, after] = [pinned, solved].map(({ figures }) => new Map(figures));
  return (
    <>
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">Pinned</th>
            <th scope="col">Now</th>
          </tr>
        </thead>
        <tbody>
          {[...new Set([...before.keys(), ...after.keys()])].map((name) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{before.get(name) ?? "–"}</td>
              <td>{after.get(name) ?? "–"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="box">{describeDifference(scene, solved, pinned)}</p>
    </>
  );
}

function describeDifference(scene: Scene, { answer }: Solved, { answer: pinned }: Solved): string {
  if (answer.cost === null || pinned.cost === null) return "There is no plan to compare with the pinned one.";
  const keys = new Set(pinned.edges.map(({ key }) => key));
  const shared = answer.edges.filter(({ key }) => keys.has(key)).length;
  if (shared === keys.size && shared === answer.edges.length)
    return "This is the pinned plan. Change something to compare.";
  const extra = answer.cost - pinned.cost;
  const share =
    pinned.cost > 0 ? ` (${formatNumber(Number(((100 * Math.abs(extra)) / pinned.cost).toFixed(1)))}%)` : "";
  const price =
    extra === 0 ? "the same as" : `${formatCost(scene, Math.abs(extra))}${share} ${extra > 0 ? "more" : "less"} than`;
  const [added, dropped] = [answer.edges.length - shared, keys.size - shared].map(formatNumber);
  // A map's links are stretches between junctions, whose number says little.
  return `This plan costs ${price} the pinned one.${scene.map ? "" : ` Links added: ${added}, dropped: ${dropped}.`}`;
}
