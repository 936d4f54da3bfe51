import { baseName, describeDifferences, differences, withLabels } from "@biconnect/project";
import { formatCost, formatNumber, type Scene } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import type { Solved } from "../client/use-solver.js";
import { Notes } from "../controls/messages.js";
import type { WorkHistory } from "../work/use-history.js";
import { makeId, type Pin, replacedFiles } from "../work/work.js";
import type { Compared } from "../worker/protocol.js";
import { NextSteps } from "./next-steps.js";

interface Props {
  readonly scene: Scene;
  readonly solved: Solved;
  readonly history: WorkHistory;
  readonly compared: Compared | undefined;
}

/** Pins a plan, and compares each later one with it. */
export function PinPanel({ scene, solved, history, compared }: Props): JSX.Element {
  const { answer, figures, job } = solved;
  const pin = history.work?.pin;
  const changes = pin ? listChanges(pin, solved) : [];
  return (
    <>
      {pin && <Figures before={new Map(pin.figures)} after={new Map(figures)} />}
      {pin && <p class="box">{describeDifference(scene, solved, pin, compared, changes.length > 0)}</p>}
      <Notes notes={[...((!compared?.hasSameLinks && compared?.lines) || []), ...changes]} />
      <div class="actions">
        <button
          type="button"
          disabled={answer.cost === null}
          onClick={() => history.setPin({ id: makeId(), project: job.project, files: job.files, answer, figures })}
        >
          Pin this plan
        </button>
        {pin && (
          <>
            <button
              type="button"
              onClick={() => history.replace({ project: pin.project, files: pin.files, answer: pin.answer, pin })}
            >
              Go back to it
            </button>
            <button type="button" onClick={() => history.setPin(undefined)}>
              Unpin
            </button>
          </>
        )}
      </div>
      <NextSteps {...{ history, compared }} isMap={scene.map !== undefined} />
    </>
  );
}

function Figures({ before, after }: Record<"before" | "after", Map<string, string>>): JSX.Element {
  return (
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
  );
}

/** The files and settings in which a plan's project differs from the pinned one's. */
function listChanges(pin: Pin, { job }: Solved): string[] {
  // A quota of all sites is the same as none.
  const [before, after] = [pin, job].map(({ project }) =>
    project.k === "all" ? { ...project, k: undefined } : project,
  );
  const rules = differences(before, after).map((difference) => ({ ...difference, option: difference.option.name }));
  return describeDifferences({ rules, changedFiles: replacedFiles(pin, job).map(baseName) }).map(withLabels);
}

function describeDifference(
  scene: Scene,
  { answer }: Solved,
  { answer: pinned }: Pin,
  compared: Compared | undefined,
  hasChanges: boolean,
): string {
  if (answer.cost === null || pinned.cost === null) return "There is no plan to compare with the pinned one.";
  const hasSameLinks = compared?.hasSameLinks;
  const extra = answer.cost - pinned.cost;
  if (hasSameLinks && extra === 0 && !hasChanges) return "This is the pinned plan. Change something to compare.";
  const share =
    pinned.cost > 0 ? ` (${formatNumber(Number(((100 * Math.abs(extra)) / pinned.cost).toFixed(1)))}%)` : "";
  const price =
    extra === 0 ? "the same as" : `${formatCost(scene, Math.abs(extra))}${share} ${extra > 0 ? "more" : "less"} than`;
  return `This plan costs ${price} the pinned one.${hasSameLinks ? " It takes the same routes." : ""}`;
}
