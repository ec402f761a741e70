import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Nearby, Pokemon } from '../../components/pokemon.ts';
import type { Entity } from '../../ecs/index.ts';
import { useTranslator } from '../locale.ts';
import { mirror } from '../mirror/connection.ts';
import { useComponent, useObservable, useQuery } from '../mirror/hooks.ts';
import { typeColour } from './type-colours.ts';
import { inWords } from './words.ts';

const BEARINGS = { N: 0, NE: 45, E: 90, SE: 135, S: 180, SW: 225, W: 270, NW: 315 };

function PokemonRow({ entity }: { entity: Entity }): JSX.Element | null {
  const translate = useTranslator();
  const pokemon = useComponent(entity, Pokemon);
  const nearby = useComponent(entity, Nearby);
  if (!pokemon || !nearby) return null;
  return (
    <li class="hud-row pokemon">
      <span class="pokemon-level" style={{ background: typeColour(pokemon.type) }}>
        {pokemon.level}
      </span>
      <div class="hud-grow">
        <div class="hud-title pokemon-label">{pokemon.label}</div>
        <div class="hud-note pokemon-kind">
          {[
            translate(`type.${pokemon.type}`, inWords(pokemon.type)),
            pokemon.tier && translate('hud.tier', 'Tier %s', pokemon.tier),
          ]
            .filter(Boolean)
            .join(' · ')}
        </div>
      </div>
      <span class="hud-note pokemon-distance">
        {nearby.distance} m {translate(`direction.${nearby.direction}`, nearby.direction)}
      </span>
      <svg class="pokemon-arrow" viewBox="-6 -6 12 12" aria-hidden="true">
        <path d="M0-6 4 4.5 0 2-4 4.5z" transform={`rotate(${BEARINGS[nearby.direction]})`} />
      </svg>
    </li>
  );
}

function useNearestFirst(entities: Entity[]): Entity[] {
  const order$ = useMemo(() => {
    const distance = (entity: Entity): number => mirror.get(entity, Nearby)?.distance ?? 0;
    return mirror.select(
      () => [...entities].sort((a, b) => distance(a) - distance(b)),
      (a, b) => a.join() === b.join(),
    );
  }, [entities]);
  return useObservable(order$) ?? entities;
}

export function NearbyCard(): JSX.Element | null {
  const translate = useTranslator();
  const entities = useNearestFirst(useQuery([Nearby, Pokemon]));
  if (entities.length === 0) return null;
  return (
    <section class="card hud-card">
      <h2 class="nearby-heading">{translate('hud.nearby', 'Nearby')}</h2>
      <ul class="nearby-list">
        {entities.map((entity) => (
          <PokemonRow key={entity} entity={entity} />
        ))}
      </ul>
    </section>
  );
}
