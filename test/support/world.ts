import { afterEach, expect } from 'vitest';
import { GroundAnswer, GroundQuestion } from '../../components/ground.ts';
import { REQUEST_EVENT } from '../../components/network.ts';
import { PokemonDespawned, PokemonSpawned } from '../../components/pokemon.ts';
import { onMessage, sayHello } from '../../sim/bots/bot.ts';
import { startSession } from '../../sim/session.ts';
import { writeFolder } from './folders.ts';

export const MINUTE = 60_000;
const SPECIES = ['bulbasaur', 'ivysaur', 'venusaur', 'charmander', 'charmeleon', 'charizard', 'squirtle'];
const open = [];

// Every test also proves that nothing threw, crashed or was kicked, unless it said that something would.
afterEach(() => {
  const failures = open.splice(0).flatMap(({ session, expectedFailures }) => {
    const unexpected = session
      .failures()
      .filter((failure) => !expectedFailures.some((pattern) => pattern.test(failure)));
    session.close();
    return unexpected;
  });
  expect(failures).toEqual([]);
});

/** The spawn entry of species 1 to 7, eligible anywhere unless `more` says otherwise. */
export function entry(id = 1, more = {}) {
  return {
    id,
    name: SPECIES[id - 1],
    minLevel: 5,
    maxLevel: 10,
    tier: 'E',
    biomes: ['X'],
    climates: ['X'],
    schedule: 'X',
    ...more,
  };
}

export function box(name, [minX, minY, maxX, maxY], utilities = {}, options = {}) {
  const points = [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
  return { name, points, utilities, options };
}

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** The built resource on the headless host, with content of the test's own. Other options go to `startSession`. */
export async function startWorld({
  spawns = [entry()],
  zones = [],
  server = {},
  config = {},
  files = {},
  ...options
} = {}) {
  const content = writeFolder({
    'pokemon-spawn.json': spawns,
    'zones.json': zones,
    'onlyserverconfig.json': server,
    'config.json': { ...config, weather: { weatherSet: [], ...config.weather } },
    ...files,
  });
  const session = await startSession({ content, ...options });
  const { host } = session;
  const world = { session, host, content, spawned: [], despawned: [], alive: new Map(), expectedFailures: [] };
  open.push(world);
  session.on(PokemonSpawned, (event) => {
    const spawn = {
      ...event,
      t: host.now,
      others: [...world.alive.values()].map(({ x, y, bucket }) => ({ x, y, bucket })),
    };
    world.spawned.push(spawn);
    world.alive.set(event.id, spawn);
  });
  session.on(PokemonDespawned, (event) => {
    world.despawned.push({ ...event, t: host.now, age: host.now - world.alive.get(event.id)?.t });
    world.alive.delete(event.id);
  });

  /** A light player whose answers about the ground the test controls. With `finding: null` it does not answer. */
  function surveyor({ x = 50, y = 50, z = 31, finding = ['ground', 30], ...more } = {}) {
    const player = host.join({ position: { x, y, z }, light: true, ...more });
    const questions = [];
    const answer = ({ id, points }, found = ['ground', 30]) =>
      player.emitNet(REQUEST_EVENT, GroundAnswer.name, { id, findings: points.map(() => found) });
    onMessage(player, GroundQuestion, (question) => {
      questions.push({ ...question, t: host.now });
      if (finding) answer(question, finding);
    });
    sayHello(player);
    return { player, questions, answer };
  }

  /** Runs a console command, and gives what it printed. */
  function command(line) {
    const before = host.logs.length;
    host.command(line);
    return host.logs
      .slice(before)
      .map(({ text }) => text)
      .join('\n');
  }

  return Object.assign(world, { surveyor, command, advance: (ms) => session.advance(ms) });
}
