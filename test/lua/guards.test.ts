import { expect, test } from 'vitest';
import { Answered, REQUEST_EVENT } from '../../components/network.ts';
import { onMessage } from '../../sim/bots/bot.ts';
import { UNLIMITED } from '../spawning/support.ts';
import { addon } from '../support/addon.ts';
import { box, entry, startWorld } from '../support/world.ts';

const module = (body) =>
  addon({
    server: `const t = require('tallgrass');
    const s = require('tallgrass/server');
    const number = { '~standard': { version: 1, vendor: 'test', validate: (value) =>
      typeof value === 'number' ? { value } : { issues: [{ message: 'Expected a number.' }] } } };
    const Ticket = t.defineComponent('Ticket');
    const request = (name, guards) => t.handleRequest(t.defineRequest(name, number), { ...guards, run: (_, __, n) => n * 2 });
    exports.default = { name: 'guarded', components: [Ticket], ${body} };`,
  });

const guarded = module(`
  onModuleInit: (world) => world.on(t.Refused, ({ kind, name, reason }) => emit('refused', [kind, name, reason].join(' '))),
  commands: [
    { name: 'tip', help: 'Tips.', allow: 'everyone', throttle: { limit: 3, windowMs: 5000 }, rest: true,
      parameters: { amount: s.numberWord(1, 99), note: s.optionalWord(s.word('a note', (text) => text)) },
      run: (_, { args, reply }) => reply(args.amount + ' ' + args.note) },
    { name: 'ride', help: 'Rides.', allow: 'everyone', requires: { has: [Ticket] }, run: (_, { reply }) => reply('Off we go') },
    { name: 'vip', help: 'Enters.', allow: { ace: 'vip' }, run: (_, { reply }) => reply('Welcome') },
    { name: 'closed', help: 'Nothing.', run: (_, { reply }) => reply('Ran') },
  ],
  requests: [
    request('open', { allow: 'everyone', throttle: { limit: 2, windowMs: 5000 } }),
    request('unguarded', {}),
    request('vip', { allow: { ace: 'vip' } }),
    request('holder', { allow: (world, player) => world.has(player, Ticket) }),
    request('hasty', { allow: async () => false }),
    request('ride', { allow: 'everyone', requires: { has: [Ticket] } }),
    request('buy', { allow: 'everyone', requires: { missing: [Ticket] } }),
  ]`);

async function start() {
  const world = await startWorld({ spawns: [], resources: { guarded } });
  const { host, advance } = world;
  const { player } = world.surveyor();
  const [chat, suggested, refused, answers] = [[], [], [], []];
  player.onNet('chat:addMessage', ({ args }) => chat.push(args[1]));
  player.onNet('chat:addSuggestions', (suggestions) => suggested.push(...suggestions));
  host.on('refused', (words) => refused.push(words));
  onMessage(player, Answered, ({ value, error }) => answers.push(error ?? value));
  await advance(1000);
  return {
    ...world,
    suggested,
    refused,
    async type(line) {
      player.command(line);
      await advance(200);
      return chat.splice(0).join();
    },
    async ask(name, payload = 2) {
      player.emitNet(REQUEST_EVENT, name, payload, 1);
      await advance(200);
      return answers.pop();
    },
    promote() {
      host.addAce(`player.${player.id}`, 'vip');
      const entity = host.callExport('tallgrass', 'getPlayerEntity', player.id);
      host.callExport('tallgrass', 'setComponent', entity, 'Ticket');
    },
  };
}

test('an addon’s commands have usage, suggestions and guards', async () => {
  const { type, suggested, refused, promote, command } = await start();
  expect(suggested.filter(({ name }) => /tip|ride|vip|closed/.test(name))).toEqual([
    { name: '/tip', help: 'Tips.', params: ['amount', 'note'].map((name) => ({ name, help: '' })) },
    { name: '/ride', help: 'Rides.', params: [] },
  ]);
  expect(await type('tip 5 for the road')).toBe('5 for the road');
  expect(await type('tip')).toBe('"amount" is missing. Usage: /tip <amount> [note]');
  expect(await type('tip 500')).toMatch(/^"amount" is wrong.*Usage/);
  expect(await type('tip 5')).toContain('Too many calls');
  expect([await type('ride'), await type('vip'), await type('closed')]).toEqual([
    'You cannot do that right now.',
    'You are not allowed to do that.',
    '',
  ]);
  expect(refused).toEqual(
    ['tip invalid', 'tip invalid', 'tip throttled', 'ride state', 'vip forbidden'].map((end) => `command ${end}`),
  );
  promote();
  expect([await type('ride'), await type('vip'), await type('closed')]).toEqual(['Off we go', 'Welcome', '']);
  expect(command('closed')).toContain('Ran');
});

test('its suggestions go when it stops, and reach those online when it starts', async () => {
  const { host, advance, suggested } = await start();
  const withdrawn = [];
  host.players[0].onNet('chat:removeSuggestion', (name) => withdrawn.push(name));
  suggested.length = 0;
  host.stop('guarded');
  await advance(200);
  host.start('guarded');
  await advance(200);
  expect([withdrawn.sort(), suggested.map(({ name }) => name).sort()]).toEqual(Array(2).fill(['/ride', '/tip']));
});

test('its requests are refused by default, and each refusal can be observed', async () => {
  const { ask, refused, promote, advance, host } = await start();
  expect([await ask('open'), await ask('open', 'two'), await ask('open')]).toEqual([
    4,
    'The data is not valid. Expected a number.',
    'Too many calls. Wait a moment.',
  ]);
  const admitted = async () => {
    const names = [];
    for (const name of ['open', 'unguarded', 'vip', 'holder', 'hasty', 'ride', 'buy', 'absent'])
      if ((await ask(name)) === 4) names.push(name);
    return names;
  };
  await advance(5000);
  expect(await admitted()).toEqual(['open', 'buy']);
  const forbidden = ['unguarded', 'vip', 'holder', 'hasty'].map((name) => `${name} forbidden`);
  expect(refused).toEqual(
    ['open invalid', 'open throttled', ...forbidden, 'ride state', ' unknown'].map((end) => `request ${end}`),
  );
  promote();
  expect(await admitted()).toEqual(['open', 'vip', 'holder', 'ride']);
  host.stop('guarded');
  expect(await ask('vip')).toBe('The server has no such request.');
});

test('its zone utility is checked in content, and follows players in and out', async () => {
  const spa = module(`zoneUtilities: [s.defineZoneUtility({ name: 'heal', schema: number,
    onEnter: (_, __, rate, zone) => emit('spa', 'enter ' + zone + ' ' + rate),
    onLeave: (_, __, rate, zone) => emit('spa', 'leave ' + zone + ' ' + rate) })]`);
  const zones = [box('spring', [0, 0, 100, 100], { heal: 3 }), box('swamp', [200, 0, 300, 100], { heal: 'lots' })];
  const { host, surveyor, advance } = await startWorld({ spawns: [], zones, resources: { spa } });
  expect(host.logs.map(({ text }) => text).join('\n')).toMatch(/zones.json:\d+.*Expected a number/);
  const heard = [];
  host.on('spa', (words) => heard.push(words));
  const { player } = surveyor();
  for (const x of [50, 250, 50]) {
    player.position.x = x;
    await advance(1000);
  }
  host.restart('spa');
  await advance(1000);
  expect(heard).toEqual(['enter', 'leave', 'enter', 'leave', 'enter'].map((move) => `${move} spring 3`));
});

test('its spawn rules exclude and weigh species, for as long as it runs', async () => {
  const picky = module(`spawnRules: [
    s.defineSpawnRule({ name: 'no-bulbs', allows: (_, entry) => entry.name !== 'bulbasaur' }),
    s.defineSpawnRule({ name: 'ivy', weigh: (_, entry, { zones }) => entry.name === 'ivysaur' && zones.includes('park') ? 9 : 1 }),
  ]`);
  const { host, surveyor, advance, spawned } = await startWorld({
    spawns: [entry(1), entry(2), entry(3)],
    zones: [box('park', [-500, -500, 500, 500])],
    server: UNLIMITED,
    resources: { picky },
  });
  surveyor();
  const share = (name) => spawned.filter(({ species }) => species === name).length / spawned.length;
  await advance(150_000);
  expect(share('bulbasaur')).toBe(0);
  expect(Math.abs(share('ivysaur') - 0.9)).toBeLessThan(0.08);
  host.stop('picky');
  spawned.length = 0;
  await advance(60_000);
  expect(share('bulbasaur')).toBeGreaterThan(0.15);
});
