import { Body } from '../../../components/body.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import { type AttributeSignature, type Parameter, param } from '../../../loader/uri/vocabulary.ts';
import { defineConstructor } from '../trees/action.ts';
import { Wildlife } from '../wildlife/population.ts';
import { standInFor } from '../wildlife/stand-ins.ts';
import { PLACEMENT, type Placement, place } from './placement.ts';

const STATS = ['hp', 'attack', 'defence', 'specialAttack', 'specialDefence', 'speed'] as const;
type Stats = Record<(typeof STATS)[number], number>;

export interface PokemonAttributes extends Placement {
  id: string;
  /** The species. */
  name: string;
  level?: number;
  moves?: string[];
  nick?: string;
  skin?: string;
  shiny?: boolean;
  item?: string;
  sex?: string;
  nature?: string;
  ability?: string;
  IV?: Stats;
  EV?: Stats;
}

const one = (help: string, value: Parameter = param.word()): AttributeSignature => ({ help, parameters: { value } });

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
    id: { ...one('The name by which other content refers to it.'), required: true },
    name: { ...one('Its species.', param.word({ refersTo: 'species' })), required: true },
    level: one('Default: 1.', param.integer({ min: 1, max: 65_535 })),
    moves: one('The moves it knows.', param.word({ repeats: true })),
    nick: one('Its nickname.'),
    skin: one('The name of its skin.'),
    shiny: one('Whether it is shiny.', param.boolean({ default: true })),
    item: one('The item it holds.'),
    sex: one('Male, female or neither.', param.word({ choices: ['M', 'F', 'N'] })),
    nature: one('Its nature.'),
    ability: one('Its ability.'),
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
    npc: { ...one('The NPC.', param.word({ refersTo: 'NPC' })), required: true },
    pokemon: { ...one('The ids of its Pokémon.', param.word({ refersTo: 'POKEMON', repeats: true })), required: true },
  },
});
