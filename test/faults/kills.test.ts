import { expect, test } from 'vitest';
import { startGame } from '../game/support.ts';
import { addon } from '../support/addon.ts';
import { expectSurvived, STEPS, startPlay, stepSavedIn } from './play-through.ts';
import { startStage, TICK } from './stage.ts';
import { IS_EXHAUSTIVE } from './sweep.ts';

/** Notes each state that a dying process could leave the disk in: that after every single write. */
function recordDisks(start = new Map()) {
  const disks = [];
  function onKvpWrite(key, entry) {
    const disk = new Map(disks.at(-1) ?? start);
    if (entry) disk.set(key, entry);
    else disk.delete(key);
    disks.push(disk);
  }
  return { disks, onKvpWrite };
}

/** A second's pause after each step puts each in a batch of its own, where half of it would show. */
async function playStepByStep(options) {
  const play = await startPlay(options);
  for (let step = 1; step < STEPS.length; step++) {
    for (let ticks = 0; play.reached() < step; ticks++) {
      expect(ticks).toBeLessThan(200);
      await play.tick();
    }
    await play.advance(1000);
    expect(stepSavedIn(play.host.kvp), 'flushed within a second').toBe(step);
  }
}

test('a kill between any two writes leaves a fee, a purchase, a catch and a reward whole or undone', async () => {
  const { disks, onKvpWrite } = recordDisks();
  await playStepByStep({ onKvpWrite });
  const found = [];
  for (const [index, disk] of disks.entries()) {
    const isPlayedOn = IS_EXHAUSTIVE || index % 16 === 15;
    const kvp = new Map(disk);
    const after = await (isPlayedOn ? startPlay({ kvp }) : startGame('', { kvp }));
    found.push(stepSavedIn(kvp));
    if (isPlayedOn) await expectSurvived(after);
    after.host.kill();
  }
  expect(found).toEqual([...found].sort());
  expect([...new Set(found)]).toEqual([...STEPS.keys()]);
  if (IS_EXHAUSTIVE) console.info(`Killed after each of ${disks.length} writes.`);
}, 600_000);

test('a second kill, between any two writes of the recovery, changes nothing', async () => {
  const first = recordDisks();
  await playStepByStep({ onKvpWrite: first.onKvpWrite });
  const torn = first.disks.findLast(
    (disk, index) => disk.has('tallgrass:journal') && !first.disks[index - 1].has('tallgrass:journal'),
  );
  const second = recordDisks(torn);
  await startGame('', { kvp: new Map(torn), onKvpWrite: second.onKvpWrite });
  expect(second.disks.length).toBeGreaterThan(3);
  for (const disk of second.disks) expect(stepSavedIn((await startGame('', { kvp: new Map(disk) })).host.kvp)).toBe(5);
  if (IS_EXHAUSTIVE) console.info(`Killed after each of ${second.disks.length} writes of a recovery.`);
});

/** Writes the time to so many records on every tick. */
const stamper = (records) =>
  addon({
    server: `const { defineRecord, Storage } = require('tallgrass/server');
      const Stamp = defineRecord({ name: 'stamp', initial: () => 0 });
      function run(world) {
        // A tenth of them a tick, and the first always.
        for (let owner = world.tick % 10; owner < ${records}; owner += 10) world.service(Storage).write(Stamp, 'n' + owner, GetGameTimer());
        world.service(Storage).write(Stamp, 'latest', GetGameTimer());
      }
      exports.default = { name: 'stamper', systems: [{ name: 'stamp', run }] };`,
  });

test.each([
  ['an ordinary load', 100, 0, 1000],
  ['8,000 records that keep changing', 8000, 0, 2000],
  ['a server that manages one frame a second', 100, 1000, 1000],
  ['both', 8000, 500, 2000],
])('under %s, a kill loses little', async (_load, records, stallMs, mostMs) => {
  const { host } = await startStage('', { resources: { stamper: stamper(records) } });
  let lost = 0;
  while (host.now < 7000) {
    host.stall(stallMs);
    await host.advance(stallMs ? 0 : TICK);
    // `kvp` is what has been flushed, and so the least that a kill now would leave.
    const saved = JSON.parse(host.kvp.get('tallgrass:record:["stamp","name:latest"]')?.value ?? '{"data":0}').data;
    lost = Math.max(lost, host.now - saved);
  }
  expect(lost).toBeLessThanOrEqual(mostMs);
});
