import * as v from 'valibot';
import { EncounterEnded } from '../../../components/encounter.ts';
import { ArrangeParty, ReadParty, ReadPokedex, SIGHTING_RANGE, Sighting } from '../../../components/party.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import { defineExport, defineModule, handleRequest, Position, provide } from '../../../ecs/index.ts';
import { toDashed } from '../../../loader/schemas/common.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { serverId } from '../../shared/plain-values.ts';
import { notifyPlayer } from '../dialogue/notices.ts';
import { ownedFrom } from '../npcs/pokemon.ts';
import { whereIs } from '../npcs/senses.ts';
import { Players } from '../players/roster.ts';
import { defineAction } from '../trees/action.ts';
import { Wildlife } from '../wildlife/population.ts';
import { hasPokemonLike } from './likeness.ts';
import { readPokedex, register } from './pokedex.ts';
import { Party, Teams } from './teams.ts';

const RECEIVED = { en: 'You received %s!', es: '¡Has recibido a %s!' };
const throttle = { limit: 4, windowMs: 1000 };

const givePokemon = defineAction({
  name: 'givePokemon',
  help: 'Gives the player a copy of a POKEMON.',
  only: 'interaction',
  parameters: { pokemon: param.word({ refersTo: 'POKEMON' }) },
  results: ['done', 'could not'],
  run(world, args, { player }) {
    const pokemon = ownedFrom(world, args.pokemon);
    const species = pokemon && world.service(Wildlife).findSpecies(pokemon.species);
    if (!species || !world.service(Party).add(player, pokemon)) return 2;
    notifyPlayer(world, player, 'Success', RECEIVED, pokemon.nick ?? species.label);
    return 1;
  },
});

const noteSighting = handleRequest(Sighting, {
  allow: 'everyone',
  run(world, player, id) {
    if (!world.service(Players).refresh(player)) return;
    const [from, at, pokemon] = [world.get(player, Position), whereIs(world, id), world.get(id, Pokemon)];
    // Twice the client's range, since the player may have driven on.
    const isNear = from && at?.bucket === from.bucket && distanceBetween(from, at) <= 2 * SIGHTING_RANGE;
    if (pokemon && isNear) register(world, player, 'seen', pokemon.species, pokemon.level);
  },
});

/** The party, its overflow and the Pokédex. */
export const partyModule = defineModule({
  name: 'party',
  services: [provide(Party, (world) => new Teams(world))],
  actions: [givePokemon, hasPokemonLike],
  requests: [
    noteSighting,
    handleRequest(ReadParty, {
      allow: 'everyone',
      throttle,
      run: (world, player) => world.service(Party).viewOf(player),
    }),
    handleRequest(ReadPokedex, { allow: 'everyone', throttle, run: readPokedex }),
    handleRequest(ArrangeParty, {
      allow: 'everyone',
      throttle,
      run(world, player, arrangement) {
        world.service(Party).arrange(player, arrangement);
        return world.service(Party).viewOf(player);
      },
    }),
  ],
  // A battle script's catches count too.
  onModuleInit: (world) =>
    world.on(
      EncounterEnded,
      ({ player, species, level, outcome }) =>
        outcome === 'caught' && register(world, player, 'caught', species, level),
    ),
  exports: [
    defineExport({
      name: 'getParty',
      parameters: { serverId },
      run(world, args) {
        const player = world.service(Players).admit(args.serverId);
        return player && world.service(Party).membersOf(player);
      },
    }),
    defineExport({
      name: 'givePokemon',
      parameters: {
        serverId,
        species: v.pipe(v.string(), v.transform(toDashed)),
        level: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65_535)),
      },
      run(world, { species, level, ...args }) {
        if (!world.service(Wildlife).findSpecies(species))
          throw new Error(`"species" is wrong. There is no "${species}" in pokemon.json.`);
        const player = world.service(Players).admit(args.serverId);
        return Boolean(player && world.service(Party).add(player, { species, level }));
      },
    }),
  ],
});
