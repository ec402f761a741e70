import { expect, test } from 'vitest';
import { MINUTE, startWorld } from '../support/world.ts';

const resource = (script, more = '') => ({
  files: { 'fxmanifest.lua': `fx_version 'cerulean'\ngame 'gta5'\nserver_script 's.lua'\n${more}`, 's.lua': script },
});

async function start({ weather = {}, ...options } = {}) {
  const world = await startWorld({ spawns: [], config: { weather }, ...options });
  const { client } = world.session.join({ x: 0, y: 0 });
  const mirrored = {};
  await world.advance(500);
  const page = client.nui('tallgrass');
  page.listen(({ data }) =>
    Object.assign(mirrored, Object.fromEntries(data.entries?.map(([, name, values]) => [name, values]) ?? [])),
  );
  page.post('ready', '{}');
  await world.advance(500);
  return { ...world, client, mirrored };
}

test('leading, it starts from the config and runs the clock at its speed, past midnight', async () => {
  const { advance, client } = await start({ weather: { defaultWeather: 'FOGGY', defaultTime: '23:50', timeSpeed: 4 } });
  await advance(9400);
  expect(client.weather).toBe('FOGGY');
  expect(client.clock).toMatchObject({ hour: 0, minute: 10 });
});

test('the weather changes among the set, unless it is held', async () => {
  const { advance, host, command } = await start({ weather: { weatherSet: ['RAIN', 'SMOG'], changePeriod: 0.1 } });
  const changes = [];
  host.on('tallgrass:weatherChanged', ({ weather }) => changes.push(weather));
  await advance(MINUTE);
  expect(new Set(changes)).toEqual(new Set(['RAIN', 'SMOG']));
  command('setWeather xmas hold');
  await advance(MINUTE);
  expect(changes.at(-1)).toBe('XMAS');
});

test('setTime and setTimeSpeed reach the clients', async () => {
  const { advance, client, command } = await start();
  command('setTimeSpeed 0');
  command('setTime 7 5');
  await advance(10_000);
  expect(client.clock).toEqual({ hour: 7, minute: 5, second: 0 });
});

test.each([
  [
    'qb-weathersync',
    "exports('getWeatherState', function() return 'THUNDER' end) exports('getTime', function() return 3, 15 end)",
  ],
  [
    'cd_easytime',
    "exports('GetWeather', function() return { weather = 'THUNDER', hours = 3, mins = 15 } end)",
    "provide 'qb-weathersync'",
  ],
  [
    'Renewed-Weathersync',
    "GlobalState.weather = { weather = 'THUNDER' } GlobalState.currentTime = { hour = 3, minute = 15 }",
    "provide 'cd_easytime'",
  ],
])('it follows %s and applies nothing, then leads when that stops', async (name, script, more) => {
  const { advance, host, client, mirrored, command } = await start({ resources: { [name]: resource(script, more) } });
  expect([client.weather, client.clock]).toEqual([undefined, undefined]);
  expect(mirrored).toMatchObject({ Weather: { name: 'THUNDER' }, Clock: { minute: 195 } });
  expect(command('setWeather CLEAR')).toContain(`follows ${name}`);
  await advance(20_000);
  expect(mirrored.Clock.speed).toBe(0);
  host.stop(name);
  await advance(3000);
  expect(client.weather).toBe('THUNDER');
  expect(client.clock.hour).toBe(3);
});

test('it lets go when vSync starts, and says once that it cannot read it', async () => {
  const { advance, host, client } = await start();
  host.addResource('vSync', resource(''));
  host.start('vSync');
  await advance(10_000);
  expect([client.weather, client.clock]).toEqual([undefined, undefined]);
  expect(host.logs.filter(({ text }) => text.includes('feedWeather'))).toHaveLength(1);
});

test('a resource that feeds it is followed until it stops', async () => {
  const { advance, host, client, mirrored } = await start();
  host.addResource('mine', resource("exports.tallgrass:feedWeather('snow') exports.tallgrass:feedTime(21, 0)"));
  host.start('mine');
  await advance(3000);
  expect(client.weather).toBeUndefined();
  expect(mirrored).toMatchObject({ Weather: { name: 'SNOW' }, Clock: { minute: 1260 } });
  host.stop('mine');
  await advance(3000);
  expect(client.weather).toBe('SNOW');
});

test('the mode can fix the choice', async () => {
  const following = await start({ weather: { mode: 'follow' } });
  const leading = await start({ weather: { mode: 'lead' }, resources: { vSync: resource('') } });
  expect([following.client.weather, leading.client.weather]).toEqual([undefined, 'CLEAR']);
});

test('a bad argument names the export and the argument', async () => {
  const { host, expectedFailures } = await start();
  expectedFailures.push(/feedTime/);
  expect(() => host.callExport('tallgrass', 'feedTime', 12, 'noon')).toThrow();
  expect(host.logs.at(-1).text).toContain('feedTime(hour, minute): "minute" is wrong');
});
