import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Dialogue, DialogueAnswer } from '../../components/dialogue.ts';
import { luaResource } from '../game/support.ts';
import { addon } from '../support/addon.ts';
import { npc } from '../support/uri.ts';
import { expectSurvived, startPlay } from './play-through.ts';
import { dumpOf } from './probe.ts';
import { expectSound } from './soundness.ts';
import { startStage } from './stage.ts';
import { atAnyTick } from './sweep.ts';

const QB_WEATHER = luaResource(
  "exports('getWeatherState', function() return 'THUNDER' end) exports('getTime', function() return 3, 15 end)",
);

atAnyTick(
  'a weather resource that stops',
  async (play) => {
    play.host.stop('qb-weathersync');
    await play.tick(60);
    const [{ Weather }] = Object.values(dumpOf(play.host).entities).filter((values) => values.Weather);
    expect([...play.seats].map(({ client }) => client.weather)).toEqual([Weather.name, Weather.name]);
  },
  { options: { resources: { 'qb-weathersync': QB_WEATHER } } },
);

const SHARED = `const t = require('tallgrass');
const Steps = t.defineComponent('Steps', { fields: { count: t.field.u32() }, replicate: 'nearby', mirror: true, saved: true });`;

const BUSY = addon({
  server: `${SHARED}
    const { defineAction } = require('tallgrass/server');
    exports.default = {
      name: 'busy',
      components: [Steps],
      systems: [{ name: 'count', query: [t.Player], each: (world, player) => world.set(player, Steps, { count: world.tick }) }],
      actions: [defineAction({ name: 'ponder', help: '', run: () => ({ suspend: () => undefined }) })],
      onReady: (world) => void world.spawn(t.Position.with({ x: 5, z: 31 }), t.Body.with({ model: 'a_c_cow' }), Steps),
    };`,
  client: `${SHARED} exports.default = { name: 'busy', components: [Steps] };`,
  content: {
    'cook.uri': npc({ name: 'cook', at: '15 15 31 0', more: 'blip Cook 52 2', behaviour: 'combatClosestPlayer 1' }),
  },
});

atAnyTick('an addon that stops', (play) => play.host.stop('busy'), { options: { resources: { busy: BUSY } } });

test('an addon that stops while a talk waits on its action frees the player', async () => {
  const stage = await startStage('', { resources: { busy: BUSY } });
  writeFileSync(join(stage.content, 'town.uri'), npc({ interaction: 'tell One\nponder\ntell Two' }));
  stage.command('reloadContent');
  const seat = stage.join();
  await stage.advance(3000);
  seat.client.pressKey('E');
  await stage.advance(300);
  seat.page.post(DialogueAnswer.name, { step: seat.page.mirror.single(Dialogue).step });
  await stage.advance(300);
  const talkers = () => Object.values(dumpOf(stage.host).entities).filter(({ Talking }) => Talking);
  expect(talkers()).toHaveLength(1);
  stage.host.stop('busy');
  await stage.advance(2000);
  expect(talkers()).toEqual([]);
  await expectSound(stage);
});

const throwing = (thrown) => `const t = require('tallgrass');
  const fail = () => { throw ${thrown}; };
  const systems = ['input', 'update', 'output', 'sync', 'frame'].flatMap((phase) => [
    { name: phase + '-run', phase, run: fail },
    { name: phase + '-each', phase, query: [t.Position], each: fail },
    { name: phase + '-when', phase, when: fail, run() {} },
  ]);
  exports.default = { name: 'broken', systems, onReady(world) {
    for (const component of world.components()) world.watch(component, fail);
    for (const event of [t.PlayerJoined, t.InteractionStarted, t.InventoryChanged, t.QuestChanged]) world.on(event, fail);
  } };`;

test.each(['new Error("boom")', 'null'])(
  'systems, watchers and listeners that throw %s every time cost nothing else, and are named once a minute',
  async (thrown) => {
    const play = await startPlay({
      resources: { broken: addon({ server: throwing(thrown), client: throwing(thrown) }) },
    });
    play.expectedFailures.push(/in module "broken" failed/);
    await expectSurvived(play);
    const reports = play.host.logs.flatMap(({ side, player, text }) => {
      const culprit = /(.*) in module "broken" failed/.exec(text)?.[1];
      return culprit ? [`${side} ${player} ${culprit}`] : [];
    });
    expect(reports.filter((line) => line.includes('System'))).toHaveLength(3 * 15);
    expect(new Set(reports).size).toBe(reports.length);
  },
);
