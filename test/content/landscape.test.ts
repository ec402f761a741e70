import { expect, it } from 'vitest';
import { npc, startUri } from '../support/uri.ts';

it('raises the ground to the nearest NPC, and keeps bots on it', async () => {
  const { session } = await startUri(npc({ at: '0 0 201 0' }) + npc({ name: 'bo', at: '100 0 101 0' }));
  expect([40, 60, 390, 410].map((x) => session.landscape.groundZ(x, 0))).toEqual([200, 100, 100, 30]);
  const [{ player }] = session.addBots(1, { at: { x: 0, y: 0 }, speed: 200 });
  expect(player.position.z).toBe(201);
  await session.advance(3000);
  expect(player.position.z).toBe(31);
});
