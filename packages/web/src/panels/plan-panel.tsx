import type { JSX } from "preact";
import type { Solved } from "../client/use-solver.js";
import { Notes } from "../controls/messages.js";

/** The figures of a plan, what qualifies it, and all that the command says of it. */
export function PlanPanel({ solved, children }: { solved: Solved; children: JSX.Element }): JSX.Element {
  const { answer, figures, notes, obstacles, summary } = solved;
  return (
    <section aria-labelledby="plan-heading">
      <h2 id="plan-heading">Plan</h2>
      <dl>
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {children}
      {/* With no plan, these stand beside the status. */}
      {answer.cost !== null && <Notes notes={[...notes, ...obstacles]} />}
      <details>
        <summary>Full summary</summary>
        <pre>{summary ?? "It is written when the run ends."}</pre>
      </details>
    </section>
  );
}
