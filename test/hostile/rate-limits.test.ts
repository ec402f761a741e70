import { expect, test } from 'vitest';
import { DialogueAnswer } from '../../components/dialogue.ts';
import { ShareValues } from '../../components/observables.ts';
import { eventSize } from '../../sim/host/wire/size.ts';
import { spawnAt } from '../game/support.ts';
import { addon } from '../support/addon.ts';
import { npc } from '../support/uri.ts';
import { entry } from '../support/world.ts';
import { SPY } from './spy.ts';
import { SQUARE, startTown } from './town.ts';

const KIB = 1024;

/** A fifth of FiveM's rates and bursts. The host drops, or kicks, past these. */
const A_FIFTH = Object.fromEntries(
  Object.entries({
    netEvent: [50, 200],
    netEventSize: [128 * KIB, 384 * KIB],
    stateBag: [75, 125],
    netCommand: [7, 14],
  }).flatMap(([limit, [rate, burst]]) => [
    [`rateLimiter_${limit}_rate`, rate / 5],
    [`rateLimiter_${limit}_burst`, burst / 5],
  ]),
);

/** Each has the nearest client time its animation, and asks that client about an animation of its own. */
const CROWD = Array.from({ length: 24 }, (_, index) =>
  npc({
    name: `dancer${index}`,
    at: `${20 + index} 10 31 0`,
    behaviour: `getClosestPlayer who 100\n    playingAnimation $who gestures wave${index}\nplayAnimation gestures bow`,
  }),
);
const CHATTER = `${npc({ name: 'bore', at: '10 1.5 31 0', interaction: 'do chat' })}
BEHAVIOURTREE\nname chat\ninteraction\n    tell More;\n    do chat\n`;

test('an honest, busy client stays under a fifth of the rate limits, and the server refuses it nothing', async () => {
  const town = await startTown({
    source: `\n${CROWD.join('\n')}\n${CHATTER}`,
    spawns: [1, 2, 3, 4, 5, 6, 7].map((id) => entry(id)),
    server: {},
    convars: A_FIFTH,
  });
  const busy = await town.joinHonest();
  const { player, client } = busy;
  const sent = [];
  const event = player.uplink.event.bind(player.uplink);
  player.uplink.event = (name, args) => {
    sent.push({ at: town.host.now, bytes: eventSize(name, args) });
    event(name, args);
  };
  /** Twenty seconds of it, with a slider of an addon's page on the move all the while. */
  async function keepUp(act) {
    for (let tick = 0; tick < 400; tick++) {
      void busy.post(ShareValues.name, [['Observable_volume', tick % 100]]);
      act(tick);
      await town.advance(50);
    }
  }

  // Holds Enter through an endless talk.
  await busy.talk();
  let answered = 0;
  await keepUp(() => {
    const step = busy.line()?.step;
    if (step && step !== answered) void busy.post(DialogueAnswer.name, { step });
    answered = step;
  });
  await busy.request({ name: 'dialogue:leave' });
  // Clicks "buy" five times a second.
  await busy.talkTo('clerk');
  await keepUp((tick) => tick % 4 || busy.post('tallgrass:trade', { direction: 'buy', item: 'berry', quantity: 1 }));
  await busy.request({ name: 'shop:close' });
  // Mashes the throw key, and leafs through the pages.
  busy.call('giveItem', 'ball', 20);
  const pages = ['bag', 'party', 'pokedex', 'journal'];
  await keepUp((tick) => {
    if (tick % 40 === 0) spawnAt(town, { x: SQUARE.x, y: SQUARE.y + 5 });
    client.pressKey('G');
    if (tick % 5 === 0) void busy.post(`tallgrass:${pages[(tick / 5) % 4]}`, null);
  });
  // Flies over new ground at 100 m/s.
  await keepUp(() => Object.assign(player, { position: { ...player.position, x: player.position.x + 5 } }));

  const runs = town.spy('requests');
  const least = {
    'dialogue:answer': 80,
    'shop:trade': 100,
    'catching:throw': 5,
    'ground:answer': 10,
    observables: 250,
  };
  for (const [name, count] of Object.entries({ ...least, 'animation:answer': 1000, 'animation:length': 100 }))
    expect(runs[name], name).toBeGreaterThanOrEqual(count);
  expect(town.spy('refusals')).toEqual({});
  expect(player.uplink.dropped).toBe(0);
  expect(player.isConnected).toBe(true);
  expect(sent.length / ((town.host.now - sent[0].at) / 1000)).toBeLessThan(50 / 5);
});

const SENDER = `const tg = require('tallgrass'), { Server } = require('tallgrass/client');
  const count = { '~standard': { validate: (value) => ({ value }) } };
  exports.default = tg.defineModule({ name: 'notes', exports: [
    tg.defineExport({ name: 'sendNotes', parameters: { count }, run(world, { count }) {
      for (const note = { n: 0 }; note.n < count; note.n++) world.service(Server).send({ name: 'note' }, note);
    } }),
  ] });`;
const RECEIVER = `const tg = require('tallgrass');
  const Note = tg.defineRequest('note', { '~standard': { validate: (value) => ({ value }) } });
  exports.default = tg.defineModule({ name: 'notes', requests: [tg.handleRequest(Note,
    { allow: 'everyone', throttle: { limit: 1000, windowMs: 1000 }, run: (_, __, { n }) => emit('note', n) })] });`;

test("an addon's burst arrives in order and as it was given, and what cannot wait is dropped with a word", async () => {
  const town = await startTown({
    resources: { spy: SPY, notes: addon({ client: SENDER, server: RECEIVER }) },
    convars: A_FIFTH,
  });
  const { player, client } = await town.joinHonest({ ...SQUARE, x: 500 });
  const notes = [];
  town.host.on('note', (n) => notes.push(n));
  client.callExport('tallgrass', 'sendNotes', 250);
  await town.advance(5000);
  expect(notes).toEqual([...Array(250).keys()]);
  expect(town.printed('client')).toEqual([]);

  town.expectedFailures.push(/"note" was dropped/);
  client.callExport('tallgrass', 'sendNotes', 5000);
  await town.advance(5000);
  expect(town.printed('client')).toEqual([expect.stringContaining('256 are waiting. Send fewer.')]);
  expect([player.uplink.dropped, player.isConnected]).toEqual([0, true]);
});
