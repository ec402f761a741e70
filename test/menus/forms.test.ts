import { test } from 'vitest';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { startMenus } from './support.ts';

const CHARACTER = `COMPONENTS.Input:Show('New trainer', 'Save', {
  { id = 'name', type = 'text', label = 'Name', placeholder = 'Red', required = true },
  { id = 'age', type = 'number', label = 'Age', min = 10, max = 99.5, default = 25 },
  { id = 'story', type = 'multiline', label = 'Story' },
}, 'saved', { slot = 2 })`;
const RELEASE = `COMPONENTS.Confirm:Show('Release it?', { yes = 'yes', no = 'no' }, 'For ever.', { id = 7 }, 'Keep', 'Release')`;
const events = ['saved', 'yes', 'no'];

test('Input is filled in by keyboard, names each problem, and gives Lua the values and the data', async () => {
  const { lua, page, sees, press, hasFocus, until } = await startMenus();
  lua(
    `AddEventHandler('saved', function(values, data) got = { values, data, math.type(values.age) } end) ${CHARACTER}`,
  );
  await sees('.menu-label', 'Name *', 'Age', 'Story');
  await hasFocus(true);
  await press('Enter');
  await sees('.menu-problem', 'Fill this in.');
  await page.keyboard.type('Zoë "Z"');
  await press('Tab');
  for (const [typed, problem] of [
    ['9', 'At least 10.'],
    ['100', 'At most 99.5.'],
    ['1,500', 'Type a number, such as 1500 or 2.5.'],
  ]) {
    await press('Control+a', ...typed, 'Enter');
    await sees('.menu-problem', problem);
  }
  await press('Control+a', '1', '2', 'Tab', 'a', 'Enter', 'b', 'Control+Enter');
  await until(() => lua('return got')).toEqual([{ name: 'Zoë "Z"', age: 12, story: 'a\nb' }, { slot: 2 }, 'integer']);
  await hasFocus(false);
  await sees('.menu');
});

test('Input by mouse keeps a default and leaves out what is blank; cancelling fires nothing', async () => {
  const { lua, sees, click, press, hears, hasFocus } = await startMenus({ events });
  for (const cancel of [
    () => click('.button:last-child'),
    () => press('Escape'),
    () => lua('COMPONENTS.Input:Close()'),
  ]) {
    lua(CHARACTER);
    await hasFocus(true);
    await cancel();
    await hasFocus(false);
    await sees('.menu');
  }
  lua(CHARACTER);
  await hasFocus(true);
  await click('textarea');
  await press('Space');
  await click('input');
  await press('A');
  await click('.button');
  await hears(['saved', { name: 'A', age: 25 }, { slot: 2 }]);
});

test('Tab goes round the form, and the caret comes back after a question has covered it', async () => {
  const { lua, sees, press, hears, hasFocus } = await startMenus({ events });
  lua(CHARACTER);
  await hasFocus(true);
  await press('Shift+Tab');
  await sees(':focus', 'Cancel');
  await press('Tab', 'A', 'Tab', 'Control+a', '1');
  lua(RELEASE);
  await sees('.menu-title', 'New trainer', 'Release it?');
  await press('9', 'Escape');
  await hears(['no', { id: 7 }]);
  await press('End', '5', 'Enter');
  await hears(['no', { id: 7 }], ['saved', { name: 'A', age: 15 }, { slot: 2 }]);
});

test('an Enter that is held through a list does not send the form that it opens', async () => {
  const { lua, page, sees, press, hears } = await startMenus({ events });
  lua(`COMPONENTS.ListMenu:Show({ { label = 'Pay', action = function()
    COMPONENTS.Input:Show('Pay', 'Pay', { { id = 'sum', type = 'number', label = 'Sum', default = 5 } }, 'saved')
  end } })`);
  await sees('.menu-label', 'Pay');
  await page.keyboard.down('Enter');
  await sees('.menu-label', 'Sum');
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await press('End', ',', '5', 'Enter');
  await hears(['saved', { sum: 5.5 }, null]);
});

test('Confirm fires one event for each way of answering, and none when code closes it', async () => {
  const { lua, sees, click, press, hears, heard, hasFocus } = await startMenus({ events });
  for (const [act, event] of [
    [() => press('Enter', 'Enter'), 'yes'],
    [() => press('ArrowRight', 'Space'), 'no'],
    [() => press('Escape'), 'no'],
    [() => click('.button'), 'yes'],
    [() => click('.button:last-child'), 'no'],
    [() => lua('COMPONENTS.Confirm:Close()')],
  ]) {
    lua(RELEASE);
    await sees('.menu-text, .button', 'For ever.', 'Release', 'Keep');
    await hasFocus(true);
    await act();
    await hasFocus(false);
    await sees('.menu');
    await hears(...(event ? [[event, { id: 7 }]] : []));
    heard.length = 0;
  }
});

test('the widgets speak Spanish to a Spanish game', async () => {
  const { lua, client, player, sees, press } = await startMenus();
  client.part(GameMenus).language = 4;
  player.command('tallgrassLanguage auto');
  lua(`COMPONENTS.Confirm:Show('¿Seguro?', {})`);
  await sees('.button', 'Sí', 'No');
  await press('Escape');
  lua(CHARACTER);
  await sees('.button', 'Save', 'Cancelar');
  await press('Enter');
  await sees('.menu-problem, .menu-hint', 'Rellena este campo.', 'Tab siguiente Enter enviar Esc cerrar');
  lua('COMPONENTS.Input:Close() COMPONENTS.Interaction:Show()');
  await sees('.menu-title, .menu-empty', 'Acciones', 'Aquí no hay nada.');
});
