import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { clientNatives } from '../../sim/host/natives/client/index.ts';
import { serverNatives } from '../../sim/host/natives/server/index.ts';
import { probe, takeErrors, thrown } from './support.ts';

const TYPES = {
  bool: 'boolean',
  func: 'Function',
  hash: 'string | number',
  player: 'string',
  string: 'string',
  'string|null': 'string',
};

test.each([
  ['server/natives_server', serverNatives],
  ['client/natives_universal', clientNatives],
])('every modelled native is in %s.d.ts with the same parameters', (file, natives) => {
  const typings = readFileSync(`node_modules/@citizenfx/${file}.d.ts`, 'utf8');
  const declared = new Map(
    [...typings.matchAll(/^declare function (\w+)\((.*?)\):/gm)].map(([, name, list]) => [name, list]),
  );
  for (const [name, { params }] of Object.entries(natives)) {
    const types = declared
      .get(name)
      ?.split(', ')
      .filter(Boolean)
      .map((param) => param.split(': ')[1]);
    expect(types, name).toEqual(params.map((param) => TYPES[param] ?? 'number'));
  }
});

test('results look as they do in FiveM', async () => {
  const { server, client, player } = await probe();
  player.position.x = 0.1;
  player.heading = -90;
  expect(server('[DoesEntityExist(GetPlayerPed(1)), DoesEntityExist(5), GetHashKey("ADDER"), getPlayers()]')).toEqual([
    1,
    false,
    -1216765807,
    ['1'],
  ]);
  expect(server('[GetEntityCoords(GetPlayerPed("1")), GetEntityCoords(0), GetEntityHeading(GetPlayerPed(1))]')).toEqual(
    [[Math.fround(0.1), 0, 1], [0, 0, 0], 270],
  );
  expect(client('GetEntityCoords(PlayerPedId(), true) instanceof Array')).toBe(true);
});

test.each([
  ['server', 'GetEntityCoords(5)', 'invalid entity'],
  ['server', 'GetPlayerName(0)', "player's server id"],
  ['server', 'GetConvar("a")', 'expected 2 arguments'],
  ['server', 'GetConvar("a", 1)', 'argument 2 must be a string'],
  ['client', 'NetworkOverrideClockTime(1.5, 0, 0)', 'must be a 32-bit integer, got 1.5'],
  ['client', 'GetGroundZFor_3dCoord(NaN, 0, 0, false)', 'finite number'],
  ['client', 'SetEntityHeading(77, 0)', 'does not exist'],
  ['client', 'SetWeatherTypeNowPersist("WET")', 'is none of'],
])('on the %s, %s throws and is recorded even when caught', async (side, code, message) => {
  const world = await probe();
  expect(world[side](thrown(code))).toContain(message);
  expect(takeErrors(world.host)).toEqual([expect.stringMatching(/^violation/)]);
});

test('each side has only its own globals', async () => {
  const { server, client } = await probe();
  expect(server(thrown('PlayerPedId()'))).toContain('not defined');
  const absent =
    'GetPlayerPed TextEncoder performance queueMicrotask structuredClone Buffer process require window cancelAnimationFrame';
  expect(client(`'${absent}'.split(' ').filter((name) => name in globalThis)`)).toEqual([]);
  expect(server('[typeof __dirname, typeof performance.now()]')).toEqual(['undefined', 'number']);
});
