import { type OwnedPokemon, STATS } from '../../../components/party.ts';
import { type Parameter, param } from '../../../loader/uri/vocabulary.ts';
import { defineAction } from '../trees/action.ts';
import { Wildlife } from '../wildlife/population.ts';
import { Party } from './teams.ts';

const [word, number] = [param.word({ optional: true }), param.number({ optional: true })];

const STAT_BOUNDS = (['IV', 'EV'] as const).flatMap((set) =>
  STATS.map((stat) => ({ set, stat, title: `${stat[0].toUpperCase()}${stat.slice(1)}${set}` })),
);

const BOUNDS: Record<string, Parameter<number | undefined>> = Object.fromEntries(
  STAT_BOUNDS.flatMap(({ title }) => [
    [`min${title}`, number],
    [`max${title}`, number],
  ]),
);

const isAmong = (wanted: unknown, values: readonly unknown[]): boolean =>
  wanted === undefined || values.some((value) => String(value).toLowerCase() === String(wanted).toLowerCase());

const isBetween = (value: number, min: number | undefined, max: number | undefined): boolean =>
  value >= (min ?? value) && value <= (max ?? value);

export const hasPokemonLike = defineAction({
  name: 'hasPokemonLike',
  help: "Whether the player's party has at least that many Pokémon that fit. _ fits anything.",
  only: 'interaction',
  parameters: {
    count: param.integer({ min: 0 }),
    species: param.word({ optional: true, refersTo: 'species' }),
    ...{ minLevel: number, maxLevel: number, type: word, sex: word },
    shiny: param.boolean({ optional: true }),
    ...{ item: word, nature: word, ability: word, move1: word, move2: word, move3: word, move4: word },
    ...BOUNDS,
  },
  results: ['has', 'has not'],
  run(world, args, { player }) {
    const bounds = args as unknown as Record<string, number | undefined>;
    const fits = (pokemon: OwnedPokemon): boolean =>
      (['species', 'sex', 'item', 'nature', 'ability'] as const).every((key) => isAmong(args[key], [pokemon[key]])) &&
      isAmong(args.shiny, [Boolean(pokemon.shiny)]) &&
      isAmong(args.type, world.service(Wildlife).findSpecies(pokemon.species)?.types ?? []) &&
      [args.move1, args.move2, args.move3, args.move4].every((move) => isAmong(move, pokemon.moves ?? [])) &&
      isBetween(pokemon.level, args.minLevel, args.maxLevel) &&
      STAT_BOUNDS.every(({ set, stat, title }) =>
        isBetween(pokemon[set]?.[stat] ?? 0, bounds[`min${title}`], bounds[`max${title}`]),
      );
    return world.service(Party).membersOf(player).filter(fits).length >= args.count ? 1 : 2;
  },
});
