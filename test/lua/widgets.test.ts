import { expect, test } from 'vitest';
import { createConverters } from '../../components/hud/converters.ts';
import { ActionText, InfoText } from '../../components/menus.ts';
import { luaResource, openMenus, startLua } from './support.ts';

const IMPORTS = `Input, ListMenu, Interaction, Confirm, InfoOverlay, Action, Notification, Anchors = Import(
  { 'Input', 'ListMenu', 'Interaction', 'Confirm', 'InfoOverlay', 'Action', 'Notification', 'Anchors' }, '@tallgrass')
heard = {}
function note(...) heard[#heard + 1] = { ... } end
AddEventHandler('note', note)`;

async function start(script = '') {
  const world = await startLua({ later: { arena: luaResource({ 'client.lua': `${IMPORTS}\n${script}` }) } });
  const run = async (code) => {
    const result = world.clientLua(code);
    await world.advance(100);
    return result;
  };
  return { ...world, ...(await openMenus(world.client, world.advance)), run };
}

test('the menus take Mythic’s call shapes', async () => {
  const { run, shown, answer, pick } = await start();
  for (const [id, widget, args, value] of [
    ['input', 'Input', "'Name', 'Send', { { id = 'age', type = 'number', label = 'Age' } }, 'note', 'a'", [9]],
    ['list-menu', 'ListMenu', "{ { label = 'Heal', event = 'note', data = 'b' } }", [0, 0]],
    ['confirm', 'Confirm', "'Sure?', { yes = 'note' }, nil, 'c', 'No', 'Yes'", true],
  ]) {
    await run(`${widget}:Show(${args})`);
    await answer(id, value);
    await run(`${widget}:Show(${args}) ${widget}:Close()`);
    expect(shown).toEqual({});
  }
  await run(`Interaction:RegisterMenu('gps', 'GPS', 'map', function()
    Interaction:ShowMenu({ { label = 'Mark', action = note, data = 'd' } })
  end, nil, function() return 'GPS (on)' end) Interaction:Show()`);
  await pick('GPS (on)');
  await run('Interaction:Back()');
  await pick('GPS (on)');
  await pick('Mark');
  await run('Interaction:Show() Interaction:Hide()');
  expect([await run('return heard'), shown]).toEqual([[[{ age: 9 }, 'a'], ['b'], ['c'], ['d']], {}]);
  expect(await run('return select(2, pcall(ListMenu.Show, {}))')).toContain('Write ListMenu:Show(…), with a colon');
});

test('so do the notices', async () => {
  const { run, all, toasts } = await start();
  await run(
    "for _, kind in ipairs({ 'Success', 'Info', 'Warn', 'Error' }) do Notification[kind](Notification, 'Hi') end",
  );
  expect(toasts().sort()).toEqual(['error: Hi', 'info: Hi', 'success: Hi', 'warn: Hi']);
  expect(await run("InfoOverlay:Show('Rules', 'None') Action:Show('Press E') return InfoOverlay:IsOpen()")).toBe(true);
  expect([all(InfoText), all(ActionText)]).toEqual([
    [{ title: 'Rules', description: 'None' }],
    [{ message: 'Press E' }],
  ]);
  expect(await run('InfoOverlay:Close() Action:Hide() return InfoOverlay:IsOpen()')).toBe(false);
  expect([all(InfoText), all(ActionText)]).toEqual([[], []]);
});

test('interaction entries come back after a restart, in order, as last registered', async () => {
  const register = (id, label) =>
    `Interaction:RegisterMenu('${id}', '${label}', 'paw', function() note('${label}') end) `;
  const { run, host, client, advance } = await start(register('a', 'Old') + register('b', 'B') + register('a', 'A'));
  expect(await run("return (pcall(Interaction.RegisterMenu, Interaction, 'broken'))")).toBe(false);
  expect(host.errors.splice(0)[0].text).toContain('"label" is missing');
  host.stop('tallgrass');
  await advance(300);
  await run(register('c', 'C'));
  for (const line of ['start tallgrass', 'restart tallgrass']) {
    host.command(line);
    await advance(1000);
    const { shown, pick } = await openMenus(client, advance);
    await run('Interaction:Show()');
    expect(shown.interaction.items.map(({ label }) => label).slice(-3)).toEqual(['A', 'B', 'C']);
    await pick('A');
  }
  expect(await run('return heard')).toEqual([['A'], ['A']]);
});

test('anchors give vectors, four bounds and floats', async () => {
  const { clientLua } = await start();
  const converters = createConverters({ width: 1920, height: 1080 });
  for (const [name, convert] of Object.entries(converters)) {
    const { x, y } = convert(3, 6);
    expect(clientLua(`local v = Anchors.${name}(3, 6) return type(v), v.x, v.y`), name).toEqual([
      'vector2',
      Math.fround(x),
      Math.fround(y),
    ]);
  }
  expect(clientLua('return Anchors:GetMinSafeZoneForScaleformMovies()')).toEqual(
    clientLua('return table.unpack(tallgrass:GetMinSafeZoneForScaleformMovies())'),
  );
  expect(clientLua("return select('#', Anchors.GetMinSafeZoneForScaleformMovies(16 / 9))")).toBe(4);
  for (const call of [
    "GetAnchorScreenCoords('I', 'I', 0, 0, 1, 1)",
    "GetAnchorResolutionCoords('I', 'I', 0, 0, 1920, 1080)",
  ])
    expect(clientLua(`local box = Anchors.${call} return box.Width, math.type(box.Width)`)).toEqual([
      expect.closeTo(1),
      'float',
    ]);
  const left = (x) => clientLua(`return Anchors.MoveMinimapComponent(${x}, 0).LeftX`);
  expect(left(0.1)).toBeGreaterThan(left(0));
});
