import type { JSX } from 'preact';
import { PlaceName } from './place.tsx';
import { Sky } from './sky.tsx';

export function Surroundings(): JSX.Element {
  return (
    <section class="card hud-card hud-row">
      <PlaceName />
      <Sky />
    </section>
  );
}
