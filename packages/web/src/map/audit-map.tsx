import { baseName, type Changes } from "@biconnect/project";
import type { Box } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Shown, Solver } from "../client/use-solver.js";
import { AdviceButtons, Alert } from "../controls/messages.js";
import type { Work } from "../work/work.js";
import { MapView } from "./map-view.js";
import { TOOLS, toggleHub } from "./tools.js";

interface Props {
  readonly work: Work;
  readonly solver: Solver;
  /** The place that the planner has asked to see. */
  readonly closeUp: { readonly area: Box } | undefined;
  onShow(area: Box): void;
  onChange(changes: Changes): void;
}

/** The verdict of an audit, and the network with its weak points. A click on it places a hub. */
export function AuditMap(props: Props): JSX.Element {
  const { shown, state, fault } = props.solver;
  const audited = state === "running" || fault ? undefined : shown?.audited;
  const look = state === "running" ? "running" : audited?.isSound ? "optimal" : "infeasible";
  return (
    <>
      <header class={`status-bar ${look}`}>
        <div class="words">
          <p role="status">{audited?.headline ?? (fault ? "No audit: the settings have an error." : "Auditing…")}</p>
          <p class="quiet">
            Every line of {(props.work.project.built ?? [props.work.project.network]).map(baseName).join(" and ")}{" "}
            counts, and nothing is chosen.
          </p>
        </div>
      </header>
      {fault && (
        <section class="advice" aria-label="Advice">
          <Alert message={fault.message} />
          <AdviceButtons advice={fault.advice} onChange={props.onChange} />
        </section>
      )}
      {shown?.audited && <Picture {...props} shown={shown} audited={shown.audited} />}
    </>
  );
}

function Picture(props: Props & { shown: Shown; audited: NonNullable<Shown["audited"]> }): JSX.Element {
  const { work, shown, audited, closeUp, onShow, onChange } = props;
  const { scene, layers, area } = audited;
  // The map stays where it is when a hub or a rule changes.
  const first = useMemo(() => ({ area }), []);
  return (
    <MapView
      {...{ scene, layers }}
      targets={{ ...layers, links: {} }}
      focus={closeUp ?? first}
      help={TOOLS.hub.help}
      onChoose={(part, point) => onChange(toggleHub(work.project, shown, part?.node, point))}
      onFit={(what) => onShow(what === "all" ? scene.bounds : area)}
    />
  );
}
