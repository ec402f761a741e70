import { expect, test } from 'vitest';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { startMenus } from './support.ts';

const events = ['picked'];
const SELECTED = '.is-selected .menu-label';

test('a keyed ListMenu goes down, back and round by keyboard, past what is disabled', async () => {
  const { lua, sees, press, hears, hasFocus } = await startMenus({ events });
  lua(`COMPONENTS.ListMenu:Show({
    main = { label = 'Car', items = {
      { label = 'Lock', description = false, icon = 'lock', event = 'picked' },
      { label = 'Engine', disabled = 1, event = 'picked' },
      { label = 'Windows', submenu = 'windows' },
    } },
    windows = { label = 'Roll them', items = { { label = 'Start again', submenu = 'main' }, { label = 'Down', event = 'picked', data = { all = true } } } },
  })`);
  await hasFocus(true);
  await press('ArrowDown', 'Enter');
  await sees('.menu-title, .menu-label', 'Roll them', 'Start again', 'Down');
  await press('Backspace');
  await sees(`.menu-title, ${SELECTED}`, 'Car', 'Windows');
  await press('ArrowRight', 'Enter', 'ArrowUp', 'Space', 'Tab', 'Enter', 'Enter');
  await hears(['picked', { all: true }]);
  await hasFocus(false);
});

test('a nested ListMenu works by mouse, and an action gets its data whole', async () => {
  const { lua, sees, click, until, hasFocus } = await startMenus();
  lua(`COMPONENTS.ListMenu:Show({
    { label = 'Closed', disabled = true, action = function() got = 'disabled' end },
    { label = 'Bikes', submenu = { { label = 'BMX', data = { at = vector3(1, 2, 3) }, action = function(data) got = type(data.at) .. data.at.y end } } },
  })`);
  await hasFocus(true);
  await click('.menu-item');
  await click('.menu-item:last-child');
  await sees('.menu-title, .menu-label', 'Bikes', 'BMX');
  await click('.menu-back');
  await sees('.menu-label', 'Closed', 'Bikes');
  await click('.menu-item:last-child');
  await click('.menu-item:last-child');
  await until(() => lua('return got')).toBe('vector32.0');
  await hasFocus(false);
});

test('a long list scrolls to its selection, inside the screen', async () => {
  const { lua, page, sees, press, hasFocus } = await startMenus();
  lua('local items = {} for n = 1, 200 do items[n] = { label = n } end COMPONENTS.ListMenu:Show(items)');
  await hasFocus(true);
  await press('ArrowUp');
  await sees(SELECTED, '200');
  const isInView = await page.evaluate(() => {
    const { x, y, width, height } = document.querySelector('.is-selected').getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2)?.textContent;
  });
  expect(isInView).toBe('200');
  lua('COMPONENTS.ListMenu:Close()');
  await hasFocus(false);
});

const ENTRIES = `local Interaction = COMPONENTS.Interaction
Interaction:RegisterMenu('admin', 'Admin', 'shield', function() end, function() return isAdmin end)
Interaction:RegisterMenu('never', 'Never', 'ban', function() end, function() end)
Interaction:RegisterMenu('wave', 'Wave', 'hand', function() TriggerEvent('picked', 'wave') end)
Interaction:RegisterMenu('gps', 'GPS', 'map-location-dot', function()
  Interaction:ShowMenu({
    { label = 'Set', icon = 'location-dot', event = 'picked', data = { x = 1 } },
    { label = 'Return', action = function() Interaction:Back() end },
    { label = 'Name', action = function() COMPONENTS.Input:Show('Name it', 'Save', { { id = 'name', type = 'text', label = 'Place' } }, 'picked') end },
  })
end, function() return 1 end, function() return isAdmin and 'GPS (all)' or nil end)`;

test('F1 shows the entries that want to be shown, and their levels work by keyboard', async () => {
  const { lua, client, sees, press, hears, hasFocus } = await startMenus({ events });
  lua(ENTRIES);
  client.pressKey('F1');
  await sees('.menu-label', 'Wave', 'GPS');
  await hasFocus(true);
  await press('F1');
  await hasFocus(false);
  lua('isAdmin = true');
  client.pressKey('F1');
  await sees('.menu-label', 'Admin', 'Wave', 'GPS (all)');
  await press('ArrowUp', 'Enter');
  await sees('.menu-title, .menu-label', 'GPS (all)', 'Set', 'Return', 'Name');
  await press('ArrowDown', 'Enter');
  await sees(`.menu-title, ${SELECTED}`, 'Actions', 'GPS (all)');
  await press('Enter');
  await sees(SELECTED, 'Set');
  await press('Backspace');
  await sees(SELECTED, 'GPS (all)');
  await press('Enter');
  await sees(SELECTED, 'Set');
  await press('Enter');
  await hears(['picked', { x: 1 }]);
  await hasFocus(false);
});

test('the interaction menu works by mouse, survives a new label, and hands over to a form', async () => {
  const { lua, sees, click, press, hears, hasFocus } = await startMenus({ events });
  lua(`${ENTRIES} COMPONENTS.Interaction:Show()`);
  await hasFocus(true);
  lua(`COMPONENTS.Interaction:RegisterMenu('wave', 'Bow', 'hand', function() end)`);
  await click('.menu-item:last-child');
  await sees('.menu-label', 'Set', 'Return', 'Name');
  await click('.menu-item:last-child');
  await sees('.menu-label', 'Place');
  await press('x', 'Enter');
  await hears(['picked', { name: 'x' }, null]);
  lua('COMPONENTS.Interaction:Show()');
  await sees('.menu-label', 'Bow', 'GPS');
  lua('COMPONENTS.Interaction:Hide()');
  await sees('.menu');
  await hasFocus(false);
});

test('F1 does nothing with no entries or in the pause menu, and an entry that throws costs only itself', async () => {
  const { lua, client, advance, sees, expectedFailures, session } = await startMenus();
  client.pressKey('F1');
  lua(`${ENTRIES} Interaction:RegisterMenu('bad', 'Bad', 'bug', print, function() error('broken') end)`);
  client.part(GameMenus).isPaused = true;
  client.pressKey('F1');
  await advance(500);
  await sees('.menu');
  expectedFailures.push(/broken|"bad"/);
  client.part(GameMenus).isPaused = false;
  client.pressKey('F1');
  await sees('.menu-label', 'Wave', 'GPS');
  expect(session.failures().join()).toContain('broken');
});
