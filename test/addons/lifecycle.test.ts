import { expect, test } from 'vitest';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { addon } from '../support/addon.ts';
import { openNui } from '../support/nui.ts';
import { npc, startUri } from '../support/uri.ts';
import { startWorld } from '../support/world.ts';

const SHARED = `const t = require('tallgrass');
const Hunger = t.defineComponent('Hunger', { fields: { value: t.field.u16() }, replicate: 'owner', mirror: true });`;

const hunger = (title = 'Hunger') =>
  addon({
    server: `${SHARED}
      const { defineAction } = require('tallgrass/server');
      const run = (world, { slots }) => {
        const store = world.store(Hunger);
        for (const slot of slots) { store.fields.value[slot]++; store.markChanged(slot); }
      };
      setInterval(() => console.log('timer'), 900);
      on('poke', () => console.log('poked'));
      exports.default = {
        name: 'hunger',
        systems: [{ name: 'starve', query: [Hunger], period: 1000, run }],
        actions: [defineAction({ name: 'burp', help: '', run: (world) => world.log.info('ada: burp') })],
        commands: [{ name: 'feed', help: '', run: (_, { reply }) => reply('${title} fed') }],
        exports: [{ name: 'title', run: () => '${title}' }],
        onReady(world) {
          world.spawn(t.Position.with({ x: 5, z: 31 }), t.Body.with({ model: 'a_c_cow' }));
          world.on(t.WeatherChanged, () => console.log('weather'));
        },
      };`,
    client: `${SHARED} exports.default = { name: 'hunger', components: [Hunger] };`,
    ui: `${SHARED}
      const { h } = require('preact');
      const panel = () => h('p', { class: 'hunger' }, '${title} ' + (require('tallgrass/ui').useSingle(Hunger)?.value >= 500));
      exports.default = { name: 'hunger', styles: '.hunger { order: 3 }', huds: [{ name: 'bar', panel }] };`,
    content: {
      'config.json': { player: { components: { Hunger: { value: 500 } } } },
      'cook.uri': npc({ name: 'cook', behaviour: 'burp' }),
    },
  });

const quiet = { server: { ...NO_CHECKS, ...NO_CHUNKS } };
const stats = (side) => side.callExport('tallgrass', 'getStats');

test.each(['before', 'after'])(
  'an addon that starts %s Tallgrass brings its component, system, panel and content',
  async (order) => {
    const world = await startUri(npc(), { ...quiet, resources: order === 'before' ? { hunger: hunger() } : {} });
    const player = world.session.join({ x: 0, y: 0 });
    await world.advance(1000);
    const nui = await openNui(player, world);
    if (order === 'after') world.host.addResource('hunger', hunger());
    world.host.start('hunger');
    await nui.advance(3000);
    expect(await nui.texts('.hunger')).toEqual(['Hunger true']);
    expect(await nui.page.evaluate(() => getComputedStyle(document.querySelector('.hunger')).order)).toBe('3');
    expect(world.logged()).toContain('burp');
    expect(player.client.peds.map(({ model }) => model).sort()).toEqual([
      'a_c_cow',
      'a_f_y_hiker_01',
      'a_f_y_hiker_01',
    ]);

    world.host.stop('hunger');
    await nui.advance(1000);
    const logged = world.host.logs.length;
    world.host.emit('poke');
    world.command('setWeather RAIN');
    await nui.advance(3000);
    expect(world.host.logs.slice(logged).map(({ text }) => text)).toEqual(['[tallgrass] The weather is RAIN.']);
    expect([await nui.texts('.hunger'), player.client.peds.length, stats(world.host).components.Hunger]).toEqual([
      [],
      1,
      undefined,
    ]);

    world.host.addResource('hunger', hunger('Appetite'));
    world.host.start('hunger');
    await nui.advance(3000);
    await nui.reload();
    await nui.advance(500);
    expect(await nui.texts('.hunger')).toEqual(['Appetite true']);
    expect([world.command('feed'), world.host.callExport('tallgrass', 'title')]).toEqual([
      '[tallgrass] Appetite fed',
      'Appetite',
    ]);
  },
);

test.each([
  ['throws as it loads', { server: 'throw new Error("boom")' }, /addon bad did not start.*boom/],
  [
    'is not built',
    { manifest: "tallgrass_server 'dist/server.js'" },
    /addon bad did not start.*dist\/server.js is missing/,
  ],
  ['exports no module', { server: 'exports.default = 3' }, /addon bad did not start.*default export/],
  [
    'imports what is not there',
    { client: 'require("tallgrass/server")' },
    /addon bad did not start.*"tallgrass\/server"/,
  ],
  [
    'throws in a hook',
    { server: 'exports.default = { name: "bad", onReady() { throw new Error("boom") } }' },
    /Module "bad" did not start.*boom/,
  ],
  ["takes a built-in module's name", { server: 'exports.default = { name: "sky" }' }, /Module "sky" did not start/],
])('one that %s is named, and the rest run', async (_, parts, error) => {
  const world = await startWorld({ ...quiet, resources: { bad: addon(parts), hunger: hunger() } });
  world.expectedFailures.push(error);
  world.session.join({ x: 0, y: 0 });
  await world.advance(1000);
  world.host.stop('bad');
  expect(world.session.failures()).toHaveLength(1);
  expect([stats(world.host).components.Hunger, world.command('setWeather RAIN')]).toEqual([
    1,
    'weather\n[tallgrass] The weather is RAIN.',
  ]);
});

test.each([
  ["files { 'uri_addon', 'npcs/**.uri' }", 2],
  ["files { 'uri_addon', 'npcs/a.uri' }", 1],
  ["uri_addon 'yes'", 3],
  ["files { 'npcs/a.uri' }", 0],
])('a resource with %s brings %d NPCs, until it stops', async (manifest, count) => {
  const { files } = addon({ manifest });
  const scripts = {
    'npcs/a.uri': npc({ name: 'a' }),
    'npcs/deep/b.uri': npc({ name: 'b' }),
    'c.uri': npc({ name: 'c' }),
    uri_addon: '',
  };
  const { host, advance } = await startWorld({ resources: { town: { files: { ...files, ...scripts } } } });
  expect(stats(host).components.Npc).toBe(count);
  host.stop('town');
  await advance(100);
  expect(stats(host).components.Npc).toBe(0);
});

test('restarting an addon 100 times leaves nothing behind', async () => {
  const { host, session, advance, command } = await startWorld({ ...quiet, resources: { hunger: hunger() } });
  const { client } = session.join({ x: 0, y: 0 });
  async function census() {
    await advance(8000);
    const from = host.logs.at(-1);
    host.emit('poke');
    for (const weather of ['RAIN', 'CLEAR']) command(`setWeather ${weather}`);
    await advance(19_000);
    const heard = host.logs
      .slice(host.logs.indexOf(from) + 1)
      .map(({ text }) => text)
      .sort();
    const sides = [host, client]
      .map(stats)
      .map(({ entities, components, systems }) => [entities, components, systems.length]);
    return { heard, sides, peds: client.peds.length };
  }
  const first = await census();
  for (let restart = 0; restart < 100; restart++) {
    host.restart('hunger');
    await advance(150);
  }
  expect(first.heard).toEqual(expect.arrayContaining(['poked', 'weather', 'timer']));
  expect(await census()).toEqual(first);
});

test('listeners, timers and subscriptions of every kind go with the addon, on the client and in the page', async () => {
  const TIMERS = `
    const frame = () => { hear('frame'); requestAnimationFrame(frame); };
    frame();
    setInterval(() => hear('interval'), 5);
    clearTimeout(globalThis.setTimeout(() => hear('cancelled'), 5));`;
  const noisy = addon({
    client: `const hear = (what) => console.log('heard ' + what); ${TIMERS}
      addEventListener('poke', () => hear('event'));
      exports.default = { name: 'noisy' };`,
    ui: `const hear = (what) => (window.heard ??= new Set()).add(what); ${TIMERS}
      window.volume = require('tallgrass/ui').observe(require('tallgrass').webOwned({ id: 'volume', initialValue: 0 }));
      volume.subscribe(() => hear('value'));
      exports.default = { name: 'noisy' };`,
  });
  const poker = {
    files: {
      'fxmanifest.lua': "fx_version 'cerulean' game 'gta5' client_script 'a.js'",
      'a.js': "setTick(() => emit('poke'))",
    },
  };
  const world = await startWorld({ ...quiet, resources: { noisy, poker } });
  const player = world.session.join({ x: 0, y: 0 });
  await world.advance(1000);
  const nui = await openNui(player, world);
  async function listen() {
    await nui.advance(200);
    const from = world.host.logs.length;
    await nui.advance(200);
    const inPage = await nui.page.evaluate(async () => {
      window.heard = new Set();
      window.volume.set(window.volume.value + 1);
      await new Promise((done) => setTimeout(() => requestAnimationFrame(() => requestAnimationFrame(done)), 50));
      return [...window.heard].sort();
    });
    const onClient = world.host.logs.slice(from).flatMap(({ text }) => /^heard (\w+)/.exec(text)?.[1] ?? []);
    return [[...new Set(onClient)].sort(), inPage];
  }
  expect(await listen()).toEqual([
    ['event', 'frame', 'interval'],
    ['frame', 'interval', 'value'],
  ]);
  expect(world.host.logs.map(({ text }) => text)).not.toContain('heard cancelled');
  world.host.stop('noisy');
  expect(await listen()).toEqual([[], []]);
});

test('a request from a client hook is answered on joining, and after either restart', async () => {
  const asker = addon({
    server: `const schema = { '~standard': { validate: (value) => ({ value }) } };
      exports.default = { name: 'asker', requests: [{ request: { name: 'ask', schema }, allow: 'everyone', run: () => 42 }] };`,
    client: `const ask = (world) => world.service(require('tallgrass/client').Server).request({ name: 'ask' });
      exports.default = { name: 'asker', onReady: (world) => ask(world).then((answer) => console.log('got ' + answer)) };`,
  });
  const { host, session, advance } = await startWorld({ ...quiet, resources: { asker } });
  const steps = [() => session.join({ x: 0, y: 0 }), () => host.restart('asker'), () => host.restart('tallgrass')];
  for (const [index, step] of steps.entries()) {
    step();
    await advance(1000);
    expect(host.logs.filter(({ text }) => text === 'got 42')).toHaveLength(index + 1);
  }
});
