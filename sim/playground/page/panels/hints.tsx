import type { JSX } from 'preact';
import type { Frame } from '../../protocol.ts';

const OWN = [
  { key: 'WASD', label: 'Walk' },
  { key: 'Shift', label: 'Fast' },
  { key: 'Wheel', label: 'Zoom' },
  { key: 'Double-click', label: 'Teleport' },
];

export function Hints({ keys }: Pick<Frame, 'keys'>): JSX.Element {
  return (
    <p class="hints">
      {[...OWN, ...keys].map(({ key, label }) => (
        <span key={`${key} ${label}`}>
          <kbd>{key}</kbd> {label}
        </span>
      ))}
    </p>
  );
}
