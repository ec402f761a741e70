import { expect, test } from 'vitest';
import { npc } from '../support/uri.ts';
import { startCallers, startMenus } from './support.ts';

const MARKUP = '<img src=x onerror="window.ran=1">';
const EVERYTHING = `
COMPONENTS.Interaction:RegisterMenu(text, text, text, function() end, nil, function() return text end)
COMPONENTS.Interaction:Show()
COMPONENTS.ListMenu:Show({ main = { label = text, items = { { label = text, description = text, icon = text, event = 'fired' } } } })
COMPONENTS.Input:Show(text, text, {
  { id = text, type = 'text', label = text, placeholder = text, default = text },
  { id = 'more', type = 'multiline', label = text, placeholder = text, default = text },
}, 'fired')
COMPONENTS.Confirm:Show(text, { yes = 'fired', no = 'refused' }, text, nil, text, text)
COMPONENTS.InfoOverlay:Show(text, text)
COMPONENTS.Action:Show('{keybind}' .. text .. '{/keybind}' .. text)`;
const events = ['fired', 'refused'];
const openPages = (page) =>
  page.evaluate(() => [...document.querySelectorAll('.menu')].map((menu) => menu.parentElement.dataset.id).sort());

test('markup stays text in every field, and InfoOverlay keeps only bare formatting', async () => {
  const { lua, page, sees, advance } = await startMenus();
  lua(`local text = [[${MARKUP}]] ${EVERYTHING} COMPONENTS.Notification:Info(text, 60000, text)`);
  await sees('.menu-description, .menu-text, .is-primary, .info h1, .action kbd, .toast', ...Array(7).fill(MARKUP));
  const fields = await page.evaluate(() =>
    [...document.querySelectorAll('.field')].flatMap(({ value, placeholder }) => [value, placeholder]),
  );
  expect(fields).toEqual(Array(4).fill(MARKUP));
  lua(`COMPONENTS.InfoOverlay:Show('Mixed', [[<b class="card" style="color:red" onclick="ran=1">b</b><a href="x">a</a>
    <script>ran=1</script><style>*{}</style><svg onload="ran=1"></svg>{keybind}${MARKUP}{/keybind}]])`);
  await sees('.info h1', 'Mixed');
  await advance(200);
  const found = await page.evaluate(() => ({
    ran: window.ran,
    images: document.images.length,
    html: document.querySelector('.formatted').innerHTML.replace(/\s/g, ''),
  }));
  expect(found).toEqual({ ran: undefined, images: 0, html: '<b>b</b>a<kbd></kbd>' });
});

test('one Escape closes one thing, from the top menu down to the dialogue box', async () => {
  const source = npc({ at: '1 0 31 0', interaction: 'tell "Hello."' });
  const { lua, client, page, sees, until, press, hears, hasFocus } = await startMenus({ source, events });
  await sees('.prompt', 'E Talk to ada');
  client.pressKey('E');
  await sees('.dialogue-text', 'Hello.');
  lua(`local text = 'x' ${EVERYTHING}`);
  const stack = ['interaction', 'list-menu', 'input', 'confirm'];
  for (; stack.length > 0; stack.pop()) {
    await until(() => openPages(page)).toEqual([...stack].sort());
    await hasFocus(true);
    await page.keyboard.down('Escape');
    await page.keyboard.down('Escape');
    await page.keyboard.up('Escape');
  }
  await hears(['refused', null]);
  await sees('.menu, .dialogue-text', 'Hello.');
  await press('Escape');
  await hasFocus(false);
});

test("a resource that stops takes its widgets with it, fires nothing, and leaves another's alone", async () => {
  const { lua, host, client, sees, press, hears, hasFocus } = await startMenus({ events });
  lua(`local text = 'Shop' ${EVERYTHING}`);
  lua(
    `COMPONENTS.Action:Show('Bank') COMPONENTS.Interaction:RegisterMenu('b', 'Pay', 'coins', function()
    COMPONENTS.ListMenu:Show({ { label = 'Cash' } })
  end)`,
    'bank',
  );
  await hasFocus(true);
  host.stop('shop');
  await hasFocus(false);
  await sees('.menu, .info, .action', 'Bank');
  client.pressKey('F1');
  await sees('.menu-label', 'Pay');
  await press('Enter');
  await sees('.menu-label', 'Cash');
  await hasFocus(true);
  host.stop('bank');
  await hasFocus(false);
  await sees('.menu, .info, .action');
  await hears();
});

test('a forged answer does nothing, and a true one counts once', async () => {
  const { lua, client, advance } = await startCallers();
  const [page, tokens, heard] = [client.nui('tallgrass'), {}, []];
  client.on('fired', (value) => heard.push(value));
  page.listen(({ channel, data }) => channel === 'layer:show' && Object.assign(tokens, { [data.id]: data.data.token }));
  page.post('ready', '{}');
  await advance(100);
  lua(`COMPONENTS.ListMenu:Show({ { label = 'a', event = 'fired', data = 'list' }, { label = 'b', event = 'fired', disabled = true }, { label = 'c', event = 'fired', submenu = {} } })
    COMPONENTS.Interaction:ShowMenu({ { label = 'a', event = 'fired', data = 'level' }, { label = 'b', event = 'fired', disabled = true } })
    COMPONENTS.Confirm:Show('?', { yes = 'fired', no = 'fired' }, nil, 'sure')
    COMPONENTS.Input:Show('?', 'Go', { { id = 'n', type = 'number', label = 'n', min = 1, max = 9 }, { id = 't', type = 'text', label = 't', required = true } }, 'fired')`);
  await advance(100);
  async function send(answers) {
    for (const [id, values] of Object.entries(answers))
      for (const value of values) page.post('menu:answer', JSON.stringify({ token: tokens[id] ?? 999, value }));
    await advance(200);
  }
  for (const body of ['null', '7', '[]', '{}']) page.post('menu:answer', body);
  await send({
    'list-menu': [[0, 1], [0, 2], [0, 3], [9, 0], [0, 'length'], ['0', '0'], [0, -1], { event: 'fired' }, null],
    interaction: [1, 2, '0', 'constructor', null],
    confirm: ['true', 1, null, {}],
    input: [[0, 't'], [10, 't'], ['5', 't'], [5, ' '], [5, 5], [5, {}], [5, 'x'.repeat(10_001)], [], { n: 5, t: 't' }],
    unknown: [true, 0, [0, 0]],
  });
  expect(heard).toEqual([]);
  const sound = { 'list-menu': [[0, 0]], interaction: [0], confirm: [true], input: [[' ', 't', 'extra']] };
  await send(sound);
  await send(sound);
  expect(heard).toEqual(['list', 'level', 'sure', { t: 't' }]);
});

test.each([
  [`ListMenu:Show({ { submenu = {} } })`, /shop called the export ListMenuShow\(menus\).*0\.label/],
  [`ListMenu:Show({ first = { items = {} } })`, /no menu "main". The keys are: first/],
  [`ListMenu:Show({ { label = 'a', submenu = 'b' } })`, /no menu "b"/],
  [`Input:Show('a', 'b', { { id = 'a', label = 'a', type = 'date' } })`, /"inputs" is wrong. 0.type.*"multiline"/],
  [`Input:Show('a', 'b', { { id = 'a', label = 'a' }, { id = 'a', label = 'b' } })`, /two fields have the id "a"/],
  [`Input:Show('a', 'b', { { id = 'a', label = 'a', min = 2, max = 1 } })`, /min of 2, above its max of 1/],
  [`Interaction:RegisterMenu('a', 'b', 'c')`, /"action" is missing/],
  [`Action:Show('a', -1)`, /"duration" is wrong/],
])('%s is refused with its cause', async (call, cause) => {
  const { lua, host } = await startCallers();
  expect(lua(`return (pcall(function() COMPONENTS.${call} end))`)).toBe(false);
  expect(host.errors.splice(0)[0].text).toMatch(cause);
});
