import { Body } from '../../../components/body.ts';
import { type OwnedPokemon, STATS } from '../../../components/party.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import type { World } from '../../../ecs/index.ts';
import { type AttributeSignature, param } from '../../../loader/uri/vocabulary.ts';
import { attribute, defineConstructor } from '../trees/action.ts';
import { Definitions } from '../trees/library.ts';
import { Wildlife } from '../wildlife/population.ts';
import { standInFor } from '../wildlife/stand-ins.ts';
import { PLACEMENT, type Placement, place } from './placement.ts';

interface PokemonAttributes extends Placement, Omit<OwnedPokemon, 'species' | 'level'> {
  id: string;
  /** The species. */
  name: string;
  level?: number;
}

function stats(help: string, max: number): AttributeSignature {
  return { help, parameters: Object.fromEntries(STATS.map((stat) => [stat, param.integer({ min: 0, max })])) };
}

export const pokemonConstructor = defineConstructor<PokemonAttributes>({
  name: 'POKEMON',
  help: 'One particular Pokémon, to give away, to put in a team or to stand in the world.',
  collection: 'pokemon',
  id: 'id',
  takesComponents: true,
  attributes: {
    id: { ...attribute('The name by which other content refers to it.'), required: true },
    name: { ...attribute('Its species.', param.word({ refersTo: 'species' })), required: true },
    level: attribute('Default: 1.', param.integer({ min: 1, max: 65_535 })),
    moves: attribute('The moves it knows.', param.word({ repeats: true })),
    nick: attribute('Its nickname.'),
    skin: attribute('The name of its skin.'),
    shiny: attribute('Whether it is shiny.', param.boolean({ default: true })),
    item: attribute('The item it holds.'),
    sex: attribute('Male, female or neither.', param.word({ choices: ['M', 'F', 'N'] })),
    nature: attribute('Its nature.'),
    ability: attribute('Its ability.'),
    IV: stats('Its individual values.', 31),
    EV: stats('Its effort values.', 255),
    ...PLACEMENT,
    position: { ...PLACEMENT.position, help: 'With a position it stands in the world.', required: false },
  },
  create(world, definition) {
    const { name, nick, level } = definition.attributes;
    const {
      label = name,
      model = name,
      types: [type = 'normal'] = [],
    } = world.service(Wildlife).findSpecies(name) ?? {};
    return place(world, definition, nick ?? label, [
      Pokemon.with({ species: name, label: nick ?? label, type, level }),
      Body.with({ model, standIn: standInFor(type, false) }),
    ]);
  },
});

export const trainerConstructor = defineConstructor({
  name: 'TRAINER',
  help: 'Gives an NPC a team for battles.',
  collection: 'trainers',
  id: 'npc',
  attributes: {
    npc: { ...attribute('The NPC.', param.word({ refersTo: 'NPC' })), required: true },
    pokemon: {
      ...attribute('The ids of its Pokémon.', param.word({ refersTo: 'POKEMON', repeats: true })),
      required: true,
    },
  },
});

/** A copy of the POKEMON with that id, for someone to own. */
export function ownedFrom(world: World, id: string): OwnedPokemon | undefined {
  const attributes = world.service(Definitions).find<PokemonAttributes>('POKEMON', id)?.attributes;
  if (!attributes) return undefined;
  const { name: species, level = 1, nick, moves, skin, shiny, item, sex, nature, ability, IV, EV } = attributes;
  const given = Object.entries({ nick, moves, skin, shiny, item, sex, nature, ability, IV, EV }).filter(
    ([, value]) => value !== undefined,
  );
  return { species, level, ...Object.fromEntries(given) };
}
