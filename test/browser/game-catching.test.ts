import { expect, test } from 'vitest';
import { THROW_EVERY_MS, ThrowBall } from '../../components/catching.ts';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { startGame } from './game-support.ts';

const PROMPT = '.throw-prompt';

/** Beside a wild Bulbasaur, with a ball that never fails unless the options say so. */
async function meetWild({ rate = 100, flee = 0, source = '', ...options } = {}) {
  const game = await startGame({
    source: `ITEM\nname net\ncatchRate ${rate}\n${source}`,
    server: { catchFleeProb: flee },
    ...options,
  });
  game.command('spawnPokemon bulbasaur 5 3 0');
  return game;
}

test('the prompt is on the nearest wild Pokémon, and its key catches that one', async () => {
  const source = 'POKEMON\nid pet\nname eevee\nlevel 4\nposition 1 0 31 0\n';
  const { command, sees, client, call, toasts, advance, player } = await meetWild({ source });
  command('spawnPokemon mew 7 0 11');
  await sees(PROMPT, 'G Throw a ball at Bulbasaur Lv 5');
  client.pressKey('G');
  await toasts('You have no ball to throw.');
  call('giveItem', 'net', 2);
  await advance(THROW_EVERY_MS);
  client.pressKey('G');
  await toasts('You caught Bulbasaur!');
  expect(call('getInventory').items).toEqual({ net: 1 });
  player.position.y = -30;
  await sees(PROMPT);
});

test('a hammered key throws once in each interval', async () => {
  const { sees, client, call, toasts, session, sent } = await meetWild({ rate: 0.000001 });
  call('giveItem', 'net', 9);
  await sees(PROMPT, expect.any(String));
  for (let ms = 0; ms < 2 * THROW_EVERY_MS - 200; ms += 100) {
    client.pressKey('G');
    await session.advance(100);
  }
  await toasts('Bulbasaur broke free!');
  expect([sent(ThrowBall.name), call('getInventory').items.net]).toEqual([2, 7]);
});

test.each([
  ['flees', { rate: 0.000001, flee: 1 }, 'Bulbasaur se ha soltado y ha huido.'],
  ['is boxed', {}, '¡Has capturado a Bulbasaur! Tu equipo está completo, así que va a la caja.'],
])('a player is told in Spanish, by a rebound key, of one that %s', async (_what, options, notice) => {
  const { sees, client, call, toasts, player, advance } = await meetWild(options);
  for (const mapping of client.keyMappings) if (mapping.command === 'tallgrassThrow') mapping.key = 'H';
  player.command('tallgrassLanguage es');
  call('giveItem', 'net', 1);
  for (let count = 0; count < 6; count++) call('givePokemon', 'pidgey', 3);
  await advance(300);
  await sees(PROMPT, 'H Lanzar una Ball a Bulbasaur Nv 5');
  client.pressKey('H');
  await toasts(notice);
  await sees(PROMPT);
});

test('nothing is thrown while the player is dead, paused or in a page', async () => {
  const { sees, client, player, sent, lua, hasFocus, advance } = await meetWild();
  const setters = [
    (isSo) => (player.isDead = isSo),
    (isSo) => (client.part(GameMenus).isPaused = isSo),
    (isSo) => lua(`exports.tallgrass:Confirm${isSo ? "Show('Sure?')" : 'Close()'}`) ?? hasFocus(isSo),
  ];
  for (const set of setters) {
    await sees(PROMPT, expect.any(String));
    await set(true);
    client.pressKey('G');
    await sees(PROMPT);
    await set(false);
  }
  await advance(200);
  expect(sent(ThrowBall.name)).toBe(0);
});

test('with the party off there is no key, no prompt and no sighting', async () => {
  const { advance, texts, client, sent } = await meetWild({ modules: { party: false } });
  await advance(1500);
  expect(await texts('.pokemon-label')).toEqual(['Bulbasaur']);
  expect([await texts(PROMPT), sent('pokedex:sighting')]).toEqual([[], 0]);
  expect([...client.keyMappings].map(({ key }) => key)).not.toContain('G');
});
