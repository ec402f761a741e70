import { expect, test } from 'vitest';
import { npc, startUri } from '../support/uri.ts';
import { distance } from '../support/world.ts';

async function start(source) {
  const world = await startUri(source);
  const player = world.session.join({ x: 0, y: 0 }, { heading: 0 });
  world.host.addAce(`player.${player.id}`, 'command');
  await world.advance(2000);
  const type = async (line) => {
    player.command(line);
    await world.advance(3000);
  };
  return { ...world, player, type, counts: () => world.host.callExport('tallgrass', 'getStats').components };
}

test('an NPC and a placed POKEMON get bodies where they stand, with their component lines', async () => {
  const pokemon =
    'POKEMON\nid pet\nname pikachu\nposition 0 20 31 0\nPOKEMON\nid spare\nname eevee\nTRAINER\nnpc ada\npokemon pet spare\n';
  const { player, counts, session } = await start(npc({ at: '10 0 31 135', more: 'component Claimed' }) + pokemon);
  expect(session.diagnostics).toEqual([]);
  expect(player.client.peds).toMatchObject([
    { model: 'a_f_y_hiker_01', heading: expect.closeTo(135), position: { x: expect.closeTo(10) } },
    { model: 'a_c_pug', position: { y: expect.closeTo(20) } },
  ]);
  expect(counts()).toMatchObject({ Npc: 2, Pokemon: 1, Claimed: 1, Wild: 0 });
});

test('tpNPC takes an admin to the NPC, into its bucket', async () => {
  const { player, type } = await start(npc({ at: '900 900 31 0', more: 'bucket 3' }));
  await type('tpNPC ada');
  expect(distance(player.position, { x: 900, y: 900 })).toBeLessThan(2);
  expect([player.bucket, player.client.peds.length]).toEqual([3, 1]);
});

test('bringNPC fetches it, and respawnNPC puts it back with fresh variables', async () => {
  const { player, type, logged, counts } = await start(npc({ behaviour: 'set n {($n or 0) + 1};\nserverLog $n' }));
  await type('bringNPC ada');
  expect(distance(player.client.peds[0].position, player.position)).toBeLessThan(2);
  logged();
  await type('respawnNPC ada');
  expect(player.client.peds).toMatchObject([{ position: { x: expect.closeTo(10) } }]);
  expect(logged()).toContain('1');
  expect(counts().Npc).toBe(1);
});

test('the commands explain an unknown name, and a use from the console', async () => {
  const { command } = await start(npc());
  expect(command('tpNPC eve')).toContain('no NPC named "eve"');
  expect(command('bringNPC ada')).toContain('Only a player');
});
