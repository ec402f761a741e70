import { expect, test } from 'vitest';
import { startMenus } from './support.ts';

test('InfoOverlay draws keys and formatting, takes no focus, and survives a reload', async () => {
  const { lua, sees, reload, hasFocus } = await startMenus();
  expect(lua('return COMPONENTS.InfoOverlay:IsOpen()')).toBe(false);
  lua(`COMPONENTS.InfoOverlay:Show('Rules', 'Hold {keybind}<{/keybind}<br><ul><li>Be <b>kind</b></li></ul>')`);
  expect(lua('return COMPONENTS.InfoOverlay:IsOpen()')).toBe(true);
  await reload();
  await sees('.info :is(h1, kbd, li b)', 'Rules', '<', 'kind');
  await hasFocus(false);
  lua('COMPONENTS.InfoOverlay:Close()');
  await sees('.info');
  expect(lua('return COMPONENTS.InfoOverlay:IsOpen()')).toBe(false);
});

test('Action stays until hidden or timed out, and showing it on every frame sends nothing', async () => {
  const { lua, client, sees, advance, texts } = await startMenus();
  lua(`COMPONENTS.Action:Show('Soon gone', 1000)
    CreateThread(function()
      while not isDone do COMPONENTS.Action:Show('{keybind}E{/keybind} opens, {keybind}G{/keybind} knocks') Wait(0) end
    end)`);
  await sees('.action kbd', 'E', 'G');
  const { messagesSent } = client.nui('tallgrass');
  await advance(2000);
  expect([client.nui('tallgrass').messagesSent, await texts('.action')]).toEqual([messagesSent, ['E opens, G knocks']]);
  lua('isDone = true COMPONENTS.Action:Hide()');
  await sees('.action');
  lua(`COMPONENTS.Action:Show('Brief', 1000)`);
  await advance(800);
  expect(await texts('.action')).toEqual(['Brief']);
  await advance(400);
  expect(await texts('.action')).toEqual([]);
});

test('notifications show the latest five, newest first, each for its own time', async () => {
  const { lua, advance, texts } = await startMenus();
  lua(`local N = COMPONENTS.Notification
    N:Info('a') N:Info('b') N:Success('c', 9000) N:Warn('d', 1000) N:Error('e', nil, 'skull') N:Info(6)`);
  await advance(200);
  expect(await texts('.toast')).toEqual(['6', 'e', 'd', 'c', 'b']);
  expect(await texts('.toast-error, .toast-warn, .toast-success, .fa-skull')).toEqual(['e', '', 'd', 'c']);
  await advance(1000);
  expect(await texts('.toast')).toEqual(['6', 'e', 'c', 'b']);
  await advance(3000);
  expect(await texts('.toast')).toEqual(['c']);
});

test('icons are drawn from the bundled font, by any usual spelling of their name', async () => {
  const { lua, page, until } = await startMenus();
  lua(`local items = {}
    for n, icon in ipairs({ 'lock', 'fa-lock', 'fas fa-lock', 'fa-solid fa-lock fa-fw', 'no-such-icon' }) do items[n] = { label = n, icon = icon } end
    COMPONENTS.ListMenu:Show(items)`);
  const read = () => ({
    fonts: [...document.fonts].map(({ status }) => status),
    glyphs: [...document.querySelectorAll('.icon')].map((icon) => getComputedStyle(icon, ':before').content),
  });
  await until(() => page.evaluate(read)).toEqual({ fonts: ['loaded'], glyphs: [...Array(4).fill('"\uf023"'), 'none'] });
});
