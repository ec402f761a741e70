import { expect, test } from 'vitest';
import { npc } from '../support/uri.ts';
import { expectSurvived, startPlay } from './play-through.ts';
import { expectSound } from './soundness.ts';
import { startStage, TICK } from './stage.ts';
import { atAnyTick } from './sweep.ts';

const POOL_SIZE = 256;

const fillPool = (client) => Object.assign(client, { ambientPeds: POOL_SIZE - 1 - client.peds.length });

atAnyTick('every local ped and prop deleted by another script', async (play) => {
  for (const { client } of play.seats) {
    const local = client.peds.filter(({ handle }) => !client.clones.entityOf(handle));
    for (const { handle } of [...local, ...client.pool.others.values()]) client.deletePed(handle);
  }
});

atAnyTick('a networked ped deleted by another script', async (play) => {
  const { oneSync } = play.host;
  for (const ped of oneSync.peds) oneSync.delete(ped);
  await play.tick(50);
  // It is replaced after twenty seconds, and has a local body until then.
  await play.advance(20_000);
  expect(oneSync.peds).toHaveLength(1);
});

atAnyTick(
  'a ped pool that is full for two seconds',
  async (play) => {
    for (const { client } of play.seats) fillPool(client);
    await play.tick(40);
    for (const { client } of play.seats) client.ambientPeds = 30;
  },
  // The game itself crashes when a networked ped arrives in a full pool, whatever a script does.
  { options: { convars: { tallgrass_networked_per_area: 0 } } },
);

test('a pool that fills while a crowd is appearing does not crash the game', async () => {
  const crowd = Array.from({ length: 12 }, (_, index) => npc({ name: `n${index}`, at: `${index} 5 31 0` }));
  const stage = await startStage(crowd.join(''));
  for (const made of [2, 4, 6, 8]) {
    const seat = stage.join();
    while (seat.client.peds.length < made) await stage.advance(TICK);
    fillPool(seat.client);
    await stage.advance(1000);
    await expectSound(stage, { lacks: () => true });
    seat.client.ambientPeds = 30;
    await stage.advance(1500);
    await expectSound(stage);
    seat.drop();
  }
});

test('with no model loading, stand-ins included, the game can be played, and bodies come once they load', async () => {
  const play = await startPlay();
  const never = { has: () => true };
  const sets = [...play.seats].map(({ client }) => Object.assign(client.models.neverLoad, never));
  await expectSurvived(play, { lacks: () => true });
  await play.advance(12_000);
  for (const { client } of play.seats) {
    expect(client.peds.filter(({ handle }) => !client.clones.entityOf(handle))).toEqual([]);
    expect(client.pool.others.size).toBe(0);
  }
  for (const set of sets) delete set.has;
  await play.advance(62_000);
  await expectSound(play);
  for (const { client } of play.seats) expect([client.pool.others.size, client.models.requested.size]).toEqual([1, 0]);
});

test('bodies whose model never loads leave the ped budget to those whose model does', async () => {
  const broken = [0, 1].map((index) => npc({ name: `n${index}`, at: `10 ${index} 31 0` }));
  const sound = npc({ name: 'far', at: '30 0 31 0' }).replace('a_f_y_hiker_01', 'a_m_m_farmer_01');
  const stage = await startStage(broken.join('') + sound, { config: { bodies: { maxPeds: 2 } } });
  stage.join().client.models.neverLoad.has = (model) => model !== 'a_m_m_farmer_01';
  await stage.advance(13_000);
  await expectSound(stage, { lacks: (model) => model === 'a_f_y_hiker_01' });
});
