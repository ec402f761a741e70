import type { Timing } from '../ecs/index.ts';
import { Random } from '../ecs/random.ts';
import { RESOURCE, type Session, type SessionOptions, startSession } from '../sim/session.ts';
import type { Point3 } from '../systems/shared/geometry.ts';
import { runBaseline } from './baseline/run.ts';
import { costsOf, type Result } from './figures.ts';
import { asAddon, makeFiller } from './filler.ts';
import { allocatedBytes, retainedBytes } from './probes.ts';
import { type Scenario, SQUARE } from './scenarios.ts';

const SECONDS = { filling: 30, settling: 60, timed: 60, allocating: 5 };

/** Pokémon come and go, so the count dips below its cap between a despawn and the next spawn. */
const LEAST_SHARE_OF_WILD = 0.97;

interface Stats {
  components: Record<string, number>;
  systems: Timing[];
}

const statsOf = ({ host }: Session): Stats => host.callExport(RESOURCE, 'getStats');

function listWild({ host }: Session): (Point3 & { id: number })[] {
  return host.callExport(RESOURCE, 'getEntitiesNear', [0, 0], 100_000, { component: 'Wild' });
}

/** Gives the first Pokémon the spread of ages that hours of play would, so that despawning is in full swing. */
function age(session: Session): void {
  const random = new Random(1);
  const oldestMs = (session.content.serverConfig.spawnMinTime + 1) * 60_000;
  for (const { id } of listWild(session))
    session.host.callExport(RESOURCE, 'setComponent', id, 'Wild', { spawnedAt: -random.between(0, oldestMs) });
}

function checkPopulation(scenario: Scenario, { players, wild, npcs }: Pick<Result, 'players' | 'wild' | 'npcs'>): void {
  const shortfalls = [
    players !== scenario.players && `${players} of ${scenario.players} players`,
    npcs < scenario.npcs && `${npcs} of ${scenario.npcs} NPCs`,
    wild < LEAST_SHARE_OF_WILD * (scenario.wild ?? 0) && `${wild} of ${scenario.wild} wild Pokémon`,
  ].filter(Boolean);
  if (shortfalls.length === 0) return;
  throw new Error(
    `The scenario "${scenario.name}" held only ${shortfalls.join(' and ')}, so its times would mislead. ` +
      'The content must let Pokémon spawn all over the map; "typical" takes any content.',
  );
}

/** Runs the built resource through one scenario, then the baseline through the same world. */
export async function runScenario(
  scenario: Scenario,
  options: SessionOptions,
  onStart: (session: Session) => void,
): Promise<Result> {
  const session = await startSession(options);
  const { host, content, landscape } = session;
  try {
    onStart(session);
    const filler = makeFiller(scenario, content, landscape);
    host.addResource('bench-filler', asAddon(filler, scenario));
    host.start('bench-filler');
    const { players, crowded = 0, extraWarmUpSeconds = 0 } = scenario;
    session.addBots(players - crowded);
    session.addBots(crowded, { ...SQUARE, speed: 1.5, stays: true });
    await session.advance(SECONDS.filling * 1000);
    age(session);
    await session.advance((SECONDS.settling + extraWarmUpSeconds) * 1000);

    host.callExport(RESOURCE, 'resetStats');
    // Counted from events, since asking the resource would be charged to it.
    let alive = statsOf(session).components.Wild;
    let wildSeconds = 0;
    const stops = [
      host.on('tallgrass:pokemonSpawned', () => alive++),
      host.on('tallgrass:pokemonDespawned', () => alive--),
    ];
    host.meter.reset();
    for (let second = 0; second < SECONDS.timed; second++) {
      await session.advance(1000);
      wildSeconds += alive;
    }
    for (const stop of stops) stop();
    const usage = host.meter.of(RESOURCE);
    const [costs, ticks] = [costsOf(usage, players), usage.tickMs.length];
    const { components, systems } = statsOf(session);
    const held = {
      players: components.Player,
      wild: Math.round(wildSeconds / SECONDS.timed),
      npcs: filler.npcs.length + content.definitions.filter(({ kind }) => kind === 'NPC').length,
    };
    checkPopulation(scenario, { ...held, npcs: Math.min(held.npcs, components.Npc) });

    const allocated = await allocatedBytes('dist/server.js', () => session.advance(SECONDS.allocating * 1000));
    const wild = listWild(session);
    const running = await retainedBytes();
    host.stop(RESOURCE);
    await session.advance(100);
    const memoryMb = (running - (await retainedBytes())) / 2 ** 20;
    const baseline = await runBaseline(session, scenario, filler, wild);
    const [failure] = session.failures();
    if (failure) throw new Error(`Something failed during "${scenario.name}", so its times would mislead: ${failure}`);
    return {
      name: scenario.name,
      ...held,
      zones: content.zones.length + filler.zones.length,
      ...costs,
      allocatedBytesPerTick: Math.round(allocated / ((SECONDS.allocating * ticks) / SECONDS.timed)),
      memoryMb,
      systems: systems.map(({ name, totalMs, maxMs }) => ({ name, meanMs: totalMs / ticks, maxMs })),
      baseline,
    };
  } finally {
    session.close();
  }
}
