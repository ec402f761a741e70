import type { JSX } from 'preact';
import { ThrowTarget } from '../../components/catching.ts';
import { Pokemon } from '../../components/pokemon.ts';
import { NO_ENTITY } from '../../ecs/index.ts';
import { useTranslator } from '../locale.ts';
import { useComponent, useQuery } from '../mirror/hooks.ts';

export function ThrowPrompt(): JSX.Element | null {
  const translate = useTranslator();
  const [entity = NO_ENTITY] = useQuery([ThrowTarget]);
  const target = useComponent(entity, ThrowTarget);
  const pokemon = useComponent(entity, Pokemon);
  if (!target || !pokemon) return null;
  return (
    <p class="card throw-prompt">
      <kbd>{target.key}</kbd> {translate('catching.throwAt', 'Throw a ball at')} <strong>{pokemon.label}</strong>{' '}
      {translate('party.lv', 'Lv %d', pokemon.level)}
    </p>
  );
}
