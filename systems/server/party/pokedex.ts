import type { PokedexView } from '../../../components/party.ts';
import { GoalEvent } from '../../../components/quests.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { WorldContent } from '../content/content.ts';
import { defineRecord, Storage } from '../storage/records.ts';
import { Wildlife } from '../wildlife/population.ts';

interface Dex {
  seen: string[];
  caught: string[];
}

const DexRecord = defineRecord<Dex>({
  name: 'pokedex',
  initial: () => ({ seen: [], caught: [] }),
  isValid: (data) => Array.isArray((data as Dex | null)?.seen) && Array.isArray((data as Dex).caught),
});

const EVENTS = { seen: 'pokemonSeenRegistered', caught: 'pokemonCapturedRegistered' };

/** The fields of a goal event about a Pokémon. Its species goes by three names, so that any filter reads naturally. */
export function goalFields(world: World, species: string, level: number): Record<string, unknown> {
  const wildlife = world.service(Wildlife);
  const { id, types: type } = wildlife.findSpecies(species) ?? {};
  return { species, name: species, pokemon: species, id, type, level, tier: wildlife.entryFor(species)?.tier };
}

/** Catching counts as seeing too. */
export function register(world: World, player: Entity, how: keyof Dex, species: string, level: number): void {
  if (how === 'caught') register(world, player, 'seen', species, level);
  const storage = world.service(Storage);
  const dex = storage.read(DexRecord, player);
  if (dex[how].includes(species)) return;
  storage.write(DexRecord, player, { ...dex, [how]: [...dex[how], species] });
  world.emit(GoalEvent, { player, event: EVENTS[how], fields: goalFields(world, species, level) });
}

export function readPokedex(world: World, player: Entity): PokedexView {
  const { seen, caught } = world.service(Storage).read(DexRecord, player);
  const { species } = world.service(WorldContent);
  const entries = species
    .filter(({ name }) => seen.includes(name))
    .map(({ id, name, label, types: [type = 'normal'] }) => ({ id, label, type, isCaught: caught.includes(name) }));
  return { total: species.length, entries: entries.sort((a, b) => a.id - b.id) };
}
