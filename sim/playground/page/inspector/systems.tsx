import type { JSX } from 'preact';
import type { Timing } from '../../../../ecs/timing.ts';
import type { Link } from '../link.ts';

export function Systems({ systems, link }: { systems: Timing[]; link: Link }): JSX.Element {
  const total = systems.reduce((sum, { totalMs }) => sum + totalMs, 0);
  return (
    <>
      <table class="systems">
        <thead>
          <tr class="remark">
            <th>In running order</th>
            <td>Runs</td>
            <td>Mean ms</td>
            <td>Max ms</td>
          </tr>
        </thead>
        <tbody>
          {systems.map(({ name, module, phase, runs, failures, totalMs, maxMs }) => (
            <tr key={`${module} ${name}`} class="bar" style={{ '--share': totalMs / (total || 1) }}>
              <th>
                <span class="system">{name}</span> {failures > 0 && <span class="fault">{failures} failed</span>}
                <p class="remark">
                  {phase} · {module}
                </p>
              </th>
              <td>{runs}</td>
              <td>{(totalMs / (runs || 1)).toFixed(3)}</td>
              <td>{maxMs.toFixed(2)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <button type="button" value="Reset" onClick={() => link.send({ kind: 'resetTimes' })}>
        Reset the times
      </button>
    </>
  );
}
