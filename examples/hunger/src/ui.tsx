import type { JSX } from 'preact';
import { defineUiModule, useSingle } from 'tallgrass/ui';
import { Hunger } from './components.ts';
import styles from './hunger.css?inline';

function HungerBar(): JSX.Element | null {
  const hunger = useSingle(Hunger);
  if (!hunger) return null;
  return (
    <div class="hunger">
      Hunger {Math.floor(hunger.value)}%
      <div class="hunger-bar" style={{ backgroundSize: `${hunger.value}%` }} />
    </div>
  );
}

export default defineUiModule({
  name: 'hunger',
  styles,
  huds: [{ name: 'bar', panel: HungerBar }],
});
