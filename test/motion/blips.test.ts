import { expect, test } from 'vitest';
import { Decor } from '../../sim/host/natives/client/decor.ts';
import { distance } from '../support/world.ts';
import { BODIES, stage } from './support.ts';

const blipOf = ({ client }) => [...client.part(Decor).blips.values()][0].position;

test.each(BODIES)('a blip follows a %s body, for a player far away too', async (body) => {
  const { advance, session } = await stage('goToCoords 10 30 31', { body, more: 'blip Ada' });
  const far = session.join({ x: 3000, y: 0 });
  await advance(30_000);
  expect(distance(blipOf(far), { x: 10, y: 30 })).toBeLessThanOrEqual(5);
});

test("bringNPC brings a prop's blip too", async () => {
  const others = 'OBJECT\nname sign\nmodel prop_sign_road_01a\nposition 900 0 30\nblip Sign\n';
  const { advance, host, player } = await stage('', { others });
  host.addAce(`player.${player.id}`, 'command');
  await advance(2000);
  player.command('bringNPC sign');
  await advance(1000);
  expect(distance(blipOf(player), player.position)).toBeLessThan(2);
});
