import type { JSX } from 'preact';
import { formatDiagnostic } from '../../../../loader/diagnostics.ts';
import type { Problem } from '../../protocol.ts';
import './problems.css';

const MAX_SHOWN = 50;

const filesOf = (problems: Problem[]): string => [...new Set(problems.map(({ file }) => file))].join(', ');

/** The content's errors, for as long as it has any. */
export function Problems({ problems }: { problems: Problem[] }): JSX.Element {
  const heldBack = filesOf(problems.filter(({ isHeldBack }) => isHeldBack));
  const partial = filesOf(problems.filter(({ isHeldBack }) => !isHeldBack));
  return (
    <details class="problems" open>
      <summary>
        <strong>{problems.length === 1 ? '1 error' : `${problems.length} errors`} in the content.</strong>
        {heldBack && ` The last good version of ${heldBack} runs.`}
        {partial && ` There is no good version of ${partial}, so the faulty parts are left out.`}
      </summary>
      {problems.slice(0, MAX_SHOWN).map((problem, index) => {
        const [heading, ...excerpt] = formatDiagnostic(problem).split('\n');
        return (
          <div key={index} class="problem">
            <p>{heading}</p>
            <pre>{excerpt.join('\n')}</pre>
          </div>
        );
      })}
      {problems.length > MAX_SHOWN && <p class="problem">Run "tallgrass check" for the rest.</p>}
    </details>
  );
}
