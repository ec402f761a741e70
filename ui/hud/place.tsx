import type { JSX } from 'preact';
import { Place } from '../../components/place.ts';
import { useTranslator } from '../locale.ts';
import { useSingle } from '../mirror/hooks.ts';
import { inWords } from './words.ts';

export function PlaceName(): JSX.Element | null {
  const translate = useTranslator();
  const place = useSingle(Place);
  if (!place) return null;
  const [title = translate('hud.wilds', 'The wilds'), ...rest] = [
    ...place.zones.slice(0, 1),
    ...place.biomes.map((biome) => translate(`biome.${biome}`, inWords(biome))),
  ];
  return (
    <div class="hud-grow">
      <div class="hud-title place">{title}</div>
      <div class="hud-note biomes">{rest.join(' · ')}</div>
    </div>
  );
}
