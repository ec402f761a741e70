import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import type { Session } from '../../sim/session.ts';
import type { Point3 } from '../../systems/shared/geometry.ts';
import { type Costs, costsOf } from '../figures.ts';
import type { Filler } from '../filler.ts';
import type { Scenario } from '../scenarios.ts';
import type { Setup } from './setup.ts';

/** It is slow and steady, so a few seconds give its mean. */
const SECONDS = { settling: 5, timed: 10 };

/** Runs the baseline script among the session's bots, in the world that Tallgrass has just left. */
export async function runBaseline(
  session: Session,
  scenario: Scenario,
  filler: Filler,
  wild: Point3[],
): Promise<Costs> {
  const { host, content, landscape } = session;
  const script = readFileSync(join(PACKAGE_ROOT, 'dist/bench/baseline.js'));
  host.addResource('baseline', {
    files: { 'fxmanifest.lua': "fx_version 'cerulean'\ngame 'gta5'\nserver_script 'server.js'", 'server.js': script },
  });
  host.start('baseline');
  const { serverConfig, config, maps } = content;
  const setup: Setup = {
    config: {
      ...serverConfig,
      ...config,
      ...scenario.config,
      spawnWildGlobalMaxCount: scenario.wild ?? serverConfig.spawnWildGlobalMaxCount,
    },
    spawns: content.spawns,
    zones: [...content.zones, ...filler.zones],
    biomes: maps.biomes.map(({ biome, size, painted }) => ({ biome, size, painted: painted.slice().buffer })),
    npcs: filler.npcs,
    wild: wild.map(({ x, y, z }) => ({ x, y, z })),
  };
  host.callExport('baseline', 'load', setup);
  for (const player of host.players) {
    player.onNet('baseline:probe', (id, points) => {
      player.emitNet(
        'baseline:ground',
        id,
        (points as Point3[]).map(({ x, y }) => landscape.surfaceZ(x, y)),
      );
    });
  }
  await session.advance(SECONDS.settling * 1000);
  host.meter.reset();
  await session.advance(SECONDS.timed * 1000);
  return costsOf(host.meter.of('baseline'), scenario.players);
}
