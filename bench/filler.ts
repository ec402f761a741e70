import { Random } from '../ecs/random.ts';
import type { Content, Zone } from '../loader/definitions.ts';
import { pickHome } from '../sim/bots/homes.ts';
import type { ResourceSource } from '../sim/host/index.ts';
import type { Landscape } from '../sim/landscape.ts';
import { type Point, type Point3, pointAhead } from '../systems/shared/geometry.ts';
import type { Scenario } from './scenarios.ts';

const ROLES = ['patrol', 'wander', 'watch'] as const;

export interface Extra extends Point3 {
  role: (typeof ROLES)[number];
}

/** What a scenario adds to the content to reach its numbers, placed as the players are. */
export interface Filler {
  npcs: Extra[];
  zones: Zone[];
}

export function makeFiller(scenario: Scenario, content: Content, landscape: Landscape): Filler {
  const random = new Random(1);
  const missing = (wanted: number, present: number): { length: number } => ({ length: Math.max(0, wanted - present) });
  const npcs = Array.from(
    missing(scenario.npcs, content.definitions.filter(({ kind }) => kind === 'NPC').length),
    (_, index) => {
      const { x, y } = pickHome(random, landscape);
      return {
        x: Math.round(x),
        y: Math.round(y),
        z: Math.round(landscape.surfaceZ(x, y)) + 1,
        role: ROLES[index % ROLES.length],
      };
    },
  );
  const zones = Array.from(missing(scenario.zones ?? 0, content.zones.length), (_, index) => {
    const [centre, radius] = [pickHome(random, landscape), random.between(30, 120)];
    const points: Point[] = Array.from({ length: 8 }, (_, corner) =>
      pointAhead(centre, 45 * corner, radius * random.between(0.6, 1)),
    );
    return { name: `bench zone ${index}`, points, options: {}, utilities: {} };
  });
  return { npcs, zones };
}

function behaviourOf({ x, y, z, role }: Extra): string[] {
  if (role === 'wander') return [`wander ${x} ${y} ${z} 15 5 4`];
  if (role === 'watch') return ['getClosestPlayer who 20;', 'lookEntity who'];
  return ['*nothing;', `goToCoords ${x + 20} ${y} ${z};`, 'wait 4000;', `goToCoords ${x} ${y} ${z};`, 'wait 4000'];
}

export function writeNpcs(npcs: readonly Extra[]): string {
  const definitions = npcs.map((npc, index) => [
    ...['NPC', `name bench_${index}`, 'model a_m_y_hipster_01', `position ${npc.x} ${npc.y} ${npc.z} 0`],
    ...['interaction', '    tell "Good day, $player."', 'behaviour', ...behaviourOf(npc).map((line) => `    ${line}`)],
  ]);
  return definitions.flat().join('\n');
}

/** The filler as an addon, so that the content folder is left as it is. */
export function asAddon({ npcs, zones }: Filler, { wild, config }: Scenario): ResourceSource {
  return {
    files: {
      'fxmanifest.lua': "fx_version 'cerulean'\ngame 'gta5'\ntallgrass_content 'content'",
      'content/zones.json': JSON.stringify(zones),
      'content/onlyserverconfig.json': JSON.stringify({ spawnWildGlobalMaxCount: wild, ...config }),
      ...(npcs.length > 0 && { 'content/bench.uri': writeNpcs(npcs) }),
    },
  };
}
