import type { JSX } from 'preact';
import { defineUiModule, useSingle } from 'tallgrass/ui';
import { Playtime } from './components.ts';
import styles from './panel.css?inline';

function Panel(): JSX.Element | null {
  const playtime = useSingle(Playtime);
  return playtime ? <div class="my-addon-playtime">Played for {playtime.seconds} s</div> : null;
}

export default defineUiModule({
  name: 'my-addon:playtime',
  styles,
  huds: [{ name: 'playtime', panel: Panel }],
});
