import type { JSX } from 'preact';
import { NearbyCard } from './nearby.tsx';
import { PlaceName } from './place.tsx';
import { Sky } from './sky.tsx';
import './hud.css';

export function Hud(): JSX.Element {
  return (
    <main class="hud">
      <section class="hud-card hud-row">
        <PlaceName />
        <Sky />
      </section>
      <NearbyCard />
    </main>
  );
}
