import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addon } from '../support/addon.ts';
import { expectInStep } from './soundness.ts';
import { startStage, TICK } from './stage.ts';
import { IS_EXHAUSTIVE } from './sweep.ts';

const SHARED = `const t = require('tallgrass');
const components = ['none', 'owner', 'nearby', 'everyone'].map((replicate) =>
  t.defineComponent('For_' + replicate, { fields: { value: t.field.i32(), other: t.field.entity() }, replicate }));`;

const PUPPETEER = addon({
  client: `${SHARED} exports.default = { name: 'puppeteer', components };`,
  server: `${SHARED}
    const v = require('valibot');
    let made = [];
    function act(world, { step: [kind, index, which, value] }) {
      made = made.filter((entity) => world.exists(entity));
      const own = made[index % made.length];
      const anyone = [...made, ...world.query([t.Player]).entities()];
      const any = anyone[index % anyone.length];
      if (kind === 'spawn') made.push(world.spawn(t.Position.with({ x: value }), components[Math.max(which, 2)]));
      if (kind === 'set' && any) world.set(any, components[which], { value, other: own ?? 0 });
      if (kind === 'remove' && any) world.remove(any, components[which]);
      // Stands for a billion spawns: the next one begins the other half of the range of ids.
      if (kind === 'wrap') world.ids.serial = world.ids.serial < 2 ** 30 ? 2 ** 30 - 1 : 2 ** 31 - 1;
      if (!own) return;
      if (kind === 'destroy') world.destroy(own);
      if (kind === 'move') world.set(own, t.Position, { x: value });
      if (kind === 'nudge') world.set(own, t.Position, { x: (world.get(own, t.Position)?.x ?? 0) + value / 25 });
      if (kind === 'bucket') world.set(own, t.Position, { bucket: which % 2 });
      if (kind === 'unplace') world.remove(own, t.Position);
    }
    const slots = (world) => made.filter((entity) => world.exists(entity)).map((entity) => [entity, world.slotOf(entity)]);
    exports.default = {
      name: 'puppeteer',
      components,
      exports: [{ name: 'act', parameters: { step: v.any() }, run: act }, { name: 'slots', run: slots }],
    };`,
});

const OF_ENTITIES = 'spawn spawn spawn set set set remove destroy destroy move nudge bucket unplace'.split(' ');
const OF_PLAYERS = ['walk', 'walk', 'rebucket', 'rejoin'];
const step = fc.tuple(
  fc.constantFrom(...OF_ENTITIES, ...OF_PLAYERS, 'age', 'tick', 'tick', 'tick', 'check'),
  fc.nat(11),
  fc.nat(3),
  fc.integer({ min: -300, max: 300 }),
);

/** Long enough for a client to load and say hello, and for its player to be polled. */
const SETTLE_MS = 800;

test('after any sequence, with slots, entity ids and server ids reused, each client holds what it should see', async () => {
  const tally = { sequences: 0, steps: 0, checks: 0, rejoins: 0, reusedSlots: 0, reusedIds: 0 };
  const property = fc.asyncProperty(fc.array(step, { minLength: 60, maxLength: 200, size: 'max' }), async (steps) => {
    const stage = await startStage('', { resources: { puppeteer: PUPPETEER } });
    const act = (...given) => stage.host.callExport('tallgrass', 'act', given);
    const seats = [0, 100, -200].map((x) => stage.join({ x }));
    const [slotsSeen, idsSeen] = [new Set(), new Set()];
    let settledAt = SETTLE_MS;

    function spawn(...given) {
      act('spawn', ...given);
      const [id, slot] = stage.host.callExport('tallgrass', 'slots').at(-1);
      tally.reusedSlots += Number(slotsSeen.has(slot));
      tally.reusedIds += Number(idsSeen.has(id));
      slotsSeen.add(slot);
      idsSeen.add(id);
    }

    for (const [kind, index, which, value] of [...steps, ['check']]) {
      const seat = seats[index % seats.length];
      tally.steps++;
      if (OF_PLAYERS.includes(kind)) settledAt = stage.host.now + SETTLE_MS;
      if (kind === 'spawn') spawn(index, which, value);
      else if (kind === 'age') {
        // Time passes too, or this would skip more than a billion spawns' worth of packets.
        await stage.advance(TICK);
        act('wrap');
        spawn(index, which, value);
      } else if (kind === 'walk') seat.player.position.x = value;
      else if (kind === 'rebucket') seat.player.bucket = which % 2;
      else if (kind === 'rejoin') {
        seat.drop();
        seats[index % seats.length] = stage.join({ id: seat.player.id, x: value });
        tally.rejoins++;
      } else if (kind === 'tick') await stage.advance(TICK);
      else if (kind === 'check') {
        await stage.advance(Math.max(TICK, settledAt - stage.host.now));
        const { entities } = await expectInStep(stage);
        const polled = Object.values(entities).flatMap(({ Player, Position }) =>
          Player ? [[Player.serverId, Position.x, Position.bucket]] : [],
        );
        expect(polled.sort()).toEqual(seats.map(({ player }) => [player.id, player.position.x, player.bucket]));
        tally.checks++;
      } else act(kind, index, which, value);
    }
    stage.host.kill();
    tally.sequences++;
  });
  await fc.assert(property, { seed: 1, numRuns: IS_EXHAUSTIVE ? 100 : 4, endOnFailure: true });
  for (const [name, count] of Object.entries(tally)) expect(count, name).toBeGreaterThan(0);
  if (IS_EXHAUSTIVE) console.info(tally);
}, 900_000);
