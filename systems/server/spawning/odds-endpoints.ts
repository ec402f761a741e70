import * as v from 'valibot';
import { defineCommand, defineExport, type Entity, Position, type World } from '../../../ecs/index.ts';
import { toDashed } from '../../../loader/schemas/common.ts';
import type { Point } from '../../shared/geometry.ts';
import { position } from '../../shared/plain-values.ts';
import { WorldContent } from '../content/content.ts';
import { Places } from '../places/atlas.ts';
import { Players } from '../players/roster.ts';
import { Sky } from '../sky/sky.ts';
import { computeOdds, formatChance, formatRange, likelySurface, type Odds } from './odds.ts';
import { Spawning } from './spawner.ts';

/** Chat holds only so many lines, so several species share one. */
const PER_LINE = 6;

function oddsAt(world: World, { x, y, z, bucket = 0 }: Point & { z?: number; bucket?: number }, player?: Entity): Odds {
  const [content, spawner, { weather, isDay }] = [
    world.service(WorldContent),
    world.service(Spawning),
    world.service(Sky),
  ];
  const site = world.service(Places).siteAt(x, y, z);
  const context = { ...site, x, y, bucket, player, weather, isDay, surface: likelySurface(content, site) };
  return computeOdds(content, spawner.table, context, spawner.modifiersFor(context));
}

function inLines(items: string[]): string[] {
  return Array.from({ length: Math.ceil(items.length / PER_LINE) }, (_, line) =>
    items.slice(line * PER_LINE, (line + 1) * PER_LINE).join(', '),
  );
}

/** The excluded species, grouped by the kinds of reason that they share. */
function describeExcluded({ excluded }: Odds): string[] {
  const groups = new Map<string, string[]>();
  for (const { name, reasons } of excluded) {
    const kinds = reasons.map((reason) => reason.split(':')[0]).join(' and ');
    groups.set(kinds, [...(groups.get(kinds) ?? []), name]);
  }
  return [...groups].map(([kinds, names]) => `Excluded by ${kinds}: ${names.join(', ')}`);
}

export const checkSpawn = defineCommand({
  name: 'checkspawn',
  help: 'Show what can spawn where you stand, or why one species cannot.',
  parameters: { species: v.optional(v.pipe(v.string(), v.transform(toDashed))) },
  rest: true,
  run(world, { player, args: { species }, reply }) {
    if (player) world.service(Players).refresh(player);
    const at = player && world.get(player, Position);
    if (!at) return reply('Only a player who is in the game can use this command. From outside, run "tallgrass odds".');
    const odds = oddsAt(world, at, player);
    const { weather, isDay } = world.service(Sky);
    reply(
      `${odds.biomes.join(', ') || 'No biome'}, levels ${formatRange(odds.level)}, ${weather}, ${isDay ? 'day' : 'night'}.`,
    );
    const eligible = odds.eligible
      .filter(({ name }) => name === (species ?? name))
      .map(
        ({ name, tier, chance, minLevel: min, maxLevel: max }) =>
          `${name} ${formatChance(chance)} (${tier}, ${formatRange({ min, max })})`,
      );
    const reasons = odds.excluded.find(({ name }) => name === species)?.reasons ?? [];
    const lines = [...inLines(eligible), ...(species ? reasons : describeExcluded(odds))];
    for (const line of lines.length > 0
      ? lines
      : [`pokemon-spawn.json has no entry${species ? ` for "${species}"` : ''}.`])
      reply(line);
  },
});

export const getOdds = defineExport({
  name: 'getOdds',
  parameters: { position },
  run: (world, args) => oddsAt(world, args.position),
});
