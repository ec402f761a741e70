import * as v from 'valibot';
import { Pokemon, Wild } from '../../../components/pokemon.ts';
import { type Command, defineCommand, type Entity, Position, type World } from '../../../ecs/index.ts';
import { distanceBetween, type Point, pointAhead } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { numberWord, optionalWord, word } from '../commands/words.ts';
import { WorldContent } from '../content/content.ts';
import { Players } from '../players/roster.ts';
import { Wildlife } from './population.ts';

const SPAWN_AHEAD = 4;
const LISTED = 15;

/** For a player, those in their bucket, nearest first. For the console, all, oldest first. */
function wildFor(world: World, player: Entity | undefined): { id: Entity; at: Point; distance?: number }[] {
  const all = world
    .query([Wild, Position])
    .entities()
    .map((id) => ({ id, at: locate(world, id) as Point }));
  const from = player && world.get(player, Position);
  if (!from) return all.sort((a, b) => a.id - b.id);
  return all
    .filter(({ id }) => world.get(id, Position)?.bucket === from.bucket)
    .map((one) => ({ ...one, distance: distanceBetween(from, one.at) }))
    .sort((a, b) => a.distance - b.distance);
}

const coordinate = optionalWord(numberWord(-20_000, 20_000));

const spawnPokemon = defineCommand({
  name: 'spawnPokemon',
  help: 'Spawn a wild Pokémon in front of you, or at x and y.',
  parameters: {
    species: v.string(),
    level: optionalWord(numberWord(1, 65_535, { isWhole: true })),
    x: coordinate,
    y: coordinate,
  },
  run(world, { player, args, reply }) {
    const wildlife = world.service(Wildlife);
    const { species: all, serverConfig } = world.service(WorldContent);
    const typed = args.species.toLowerCase();
    const species = all.find(({ name, id, label }) => [name, String(id), label.toLowerCase()].includes(typed));
    if (!species) return reply(`There is no species "${args.species}". Use a name or an id from pokemon.json.`);
    const level = args.level ?? wildlife.rollLevel(species.name);
    if (args.level && level > serverConfig.maxGlobalLevel)
      return reply(`The highest level is ${serverConfig.maxGlobalLevel}.`);
    if (player) world.service(Players).refresh(player);
    const from = player && world.get(player, Position);
    const { x, y } = args.x === undefined && from ? pointAhead(from, from.heading, SPAWN_AHEAD) : args;
    if (x === undefined || y === undefined) return reply('Say where: spawnPokemon <species> <level> <x> <y>.');
    const footing = args.x === undefined ? 'ground' : 'unknown';
    const id = wildlife.spawn({ species: species.name, level, x, y, z: from?.z ?? 0, bucket: from?.bucket, footing });
    reply(`Spawned ${species.label}, level ${level}, with id ${id}.`);
  },
});

const despawnPokemon = defineCommand({
  name: 'despawnPokemon',
  help: 'Remove the wild Pokémon with this id, "all" of them, or the nearest.',
  parameters: {
    id: optionalWord(
      word('an id or "all"', (text) =>
        text === 'all' ? text : /^\d+$/.test(text) ? (Number(text) as Entity) : undefined,
      ),
    ),
  },
  run(world, { player, args: { id }, reply }) {
    if (id === undefined && !player) return reply('Say which: despawnPokemon <id>, or despawnPokemon all.');
    const chosen = id === 'all' ? world.query([Wild]).entities() : [id ?? wildFor(world, player)[0]?.id];
    const removed = chosen.filter((entity) => world.service(Wildlife).despawn(entity, 'command')).length;
    reply(removed ? `Removed ${removed} wild Pokémon.` : 'There is no such wild Pokémon. See listWildPokemon.');
  },
});

const listWildPokemon = defineCommand({
  name: 'listWildPokemon',
  help: 'Count the wild Pokémon, and list the nearest.',
  run(world, { player, reply }) {
    const found = wildFor(world, player);
    const limit = world.service(WorldContent).serverConfig.spawnWildGlobalMaxCount;
    reply(`${world.service(Wildlife).count} of at most ${limit} wild Pokémon are alive.`);
    for (const { id, at, distance } of found.slice(0, LISTED)) {
      const { label, level, tier } = world.get(id, Pokemon) ?? {};
      const away = distance === undefined ? '' : `, ${Math.round(distance)} m away`;
      reply(
        `${id}: ${label}, level ${level}${tier ? `, tier ${tier}` : ''}, at ${at.x.toFixed(1)} ${at.y.toFixed(1)}${away}`,
      );
    }
    if (found.length > LISTED) reply(`And ${found.length - LISTED} more.`);
  },
});

export const wildlifeCommands: Command[] = [spawnPokemon, despawnPokemon, listWildPokemon];
