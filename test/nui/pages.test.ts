import { expect, it } from 'vitest';
import { Display } from '../../sim/host/natives/client/display.ts';
import { FOCUSED, FREE, openProbe, startProbe } from './support.ts';

const [WALK, LOOK, ATTACK] = [30, 1, 24];

const view = `const view = (id, options) => ({ id, ...options, component: ({ data, isOpen, close }) =>
  h('button', { class: 'view', id, onClick: close }, isOpen ? id + (data ?? '') : 'shut') });`;

it('shows a page with its data, and closes it by code, by Escape and by itself', async () => {
  const { client, page, onClient, shown, soon, click } = await openProbe({
    client: 'world.on(api.PageClosed, ({ id }) => note(id));',
    ui: `${view} pages.push(view('bank'));`,
  });
  const closers = [
    () => onClient(`pages.hidePage('bank')`),
    () => onClient('pages.hidePage()'),
    () => page.keyboard.press('Escape'),
    () => click('#bank'),
  ];
  for (const close of closers) {
    onClient(`pages.showPage('bank', 1); pages.showPage('bank', 2)`);
    await shown('.view').toEqual(['bank2']);
    await soon(() => client.focus).toEqual(FOCUSED);
    expect(onClient(`[pages.isPageOpen(), pages.isPageOpen('bank')]`)).toEqual([true, true]);
    await close();
    await shown('.view').toEqual([]);
    await soon(() => client.focus).toEqual(FREE);
    expect(onClient('[pages.isPageOpen(), seen.splice(0)]')).toEqual([false, ['bank']]);
  }
});

it('takes what the options ask for, and gives all of it back', async () => {
  const walking = { ...FOCUSED, keepInput: true };
  const cases = [
    [{}, FOCUSED, []],
    [{ disableMovement: false }, walking, [LOOK, ATTACK]],
    [{ disableCamera: false }, walking, [WALK, ATTACK]],
    [{ disableMovement: false, disableCamera: false }, walking, [ATTACK]],
    [{ focus: false }, FREE, []],
    [{ focus: false, disableMovement: true }, FREE, [WALK]],
    [{ focus: false, disableCamera: true }, FREE, [LOOK]],
  ];
  const { client, onClient, shown, soon } = await openProbe({
    ui: `${view} pages.push(...${JSON.stringify(cases)}.map(([options], index) => view('p' + index, options)));`,
  });
  const display = client.part(Display);
  const taken = () => [client.focus, [WALK, LOOK, ATTACK].filter((one) => display.disabledControls.includes(one))];
  for (const [index, [, focus, disabled]] of cases.entries()) {
    onClient(`pages.showPage('p${index}')`);
    await shown('.view').toEqual([`p${index}`]);
    await soon(taken).toEqual([focus, disabled]);
    onClient('pages.hidePage()');
    await soon(taken).toEqual([FREE, []]);
  }
});

it('stacks pages: one Escape closes the top one, unless it says otherwise', async () => {
  const { client, page, onClient, shown, soon, rest } = await openProbe({
    ui: `${view} pages.push(view('a'), view('b'), view('firm', { closeOnEscape: false }));`,
  });
  onClient(`for (const id of ['b', 'a', 'firm']) pages.showPage(id)`);
  await shown('.view').toEqual(['a', 'b', 'firm']);
  await page.keyboard.press('Escape');
  await rest();
  await shown('.view').toEqual(['a', 'b', 'firm']);
  onClient('pages.hidePage()');
  await shown('.view').toEqual(['a', 'b']);
  expect(await page.evaluate(() => document.elementFromPoint(5, 5).id)).toBe('a');
  // The second is the key's repeat.
  await page.keyboard.down('Escape');
  await page.keyboard.down('Escape');
  await page.keyboard.up('Escape');
  await rest();
  await shown('.view').toEqual(['b']);
  expect(client.focus).toEqual(FOCUSED);
  await page.keyboard.press('Escape');
  await soon(() => client.focus).toEqual(FREE);
});

it('leaves Escape to a part of the page that uses it', async () => {
  const { page, onClient, shown, click } = await openProbe({
    ui: `function Popup({ close }) {
        ui.useKeyPress('Escape', (event) => { event.preventDefault(); close(); });
        return h('p', { class: 'view' }, 'popup');
      }
      pages.push({ id: 'bag', component() {
        const [isUp, setIsUp] = useState(false);
        return [h('button', { class: 'view', onClick: () => setIsUp(true) }, 'bag'), isUp && h(Popup, { close: () => setIsUp(false) })];
      } });`,
  });
  onClient(`pages.showPage('bag')`);
  await shown('.view').toEqual(['bag']);
  await click('.view');
  await shown('.view').toEqual(['bag', 'popup']);
  for (const left of [['bag'], []]) {
    await page.keyboard.press('Escape');
    await shown('.view').toEqual(left);
  }
});

it('tells a page of its opening and closing on its channels, mounted or not', async () => {
  const { onClient, onPage, shown, soon } = await openProbe({
    ui: `const listening = (id, open, close, options) => ({ id, ...options, component({ isOpen }) {
        ui.useNuiEvent(open, (data) => note(open + data));
        ui.useNuiEvent(close, () => note(close));
        return h('p', { class: 'view' }, id + isOpen);
      } });
      pages.push(
        listening('bank', 'bank:open', 'bank:close', { alwaysMounted: true }),
        listening('shop', 'store:open', 'store:close', { event: 'store:open' }),
        listening('bag', 'up', 'down', { event: 'up', closeEvent: 'down' }));`,
  });
  await shown('.view').toEqual(['bankfalse']);
  const channels = { bank: ['bank:open7', 'bank:close'], shop: ['store:open7', 'store:close'], bag: ['up7', 'down'] };
  for (const [id, heard] of Object.entries(channels)) {
    onClient(`pages.showPage('${id}', 7)`);
    await shown('.view').toContain(`${id}true`);
    onClient('pages.hidePage()');
    await soon(() => onPage('seen.splice(0, seen.length > 1 ? 9 : 0)')).toEqual(heard);
  }
  await shown('.view').toEqual(['bankfalse']);
});

it('shows overlays without the focus, and Escape leaves them', async () => {
  const { client, page, onClient, onPage, shown, rest } = await openProbe({
    ui: `${view} overlays.push(view('fuel'), view('timer', { alwaysMounted: false }));
      ui.onNuiMessage((channel) => channel.startsWith('overlay:') && note(channel));`,
  });
  await shown('.view').toEqual(['shut']);
  onClient(`pages.showOverlay('fuel', 9); pages.showOverlay('timer')`);
  await shown('.view').toEqual(['fuel9', 'timer']);
  await page.keyboard.press('Escape');
  await rest();
  expect([client.focus, onClient(`[pages.isOverlayOpen('timer'), pages.isPageOpen()]`)]).toEqual([FREE, [true, false]]);
  onClient(`pages.hideOverlay('timer'); pages.hideOverlay('fuel')`);
  await shown('.view').toEqual(['shut']);
  expect(await onPage('seen.join()')).toBe('overlay:show:fuel,overlay:show:timer,overlay:hide:timer,overlay:hide:fuel');
});

it('holds a page back, with the focus, until the NUI has loaded, and restores it after a reload', async () => {
  const { client, open } = await startProbe({
    client: `pages.showPage('a', 1); pages.showPage('b'); pages.hidePage('b'); pages.showOverlay('c');`,
    ui: `${view} pages.push(view('a'), view('b')); overlays.push(view('c'));`,
  });
  expect(client.focus).toEqual(FREE);
  const { page, shown, soon, reload, rest } = await open();
  await shown('.view').toEqual(['c', 'a1']);
  await soon(() => client.focus).toEqual(FOCUSED);
  await reload();
  await shown('.view').toEqual(['c', 'a1']);
  await rest();
  expect(client.focus).toEqual(FOCUSED);
  await page.keyboard.press('Escape');
  await soon(() => client.focus).toEqual(FREE);
});

it('hides and shows a HUD group from the client, also across a load and a reload', async () => {
  const { onClient, shown, reload } = await openProbe({
    client: `pages.setHudGroupVisible('car', false);`,
    ui: `for (const name of ['car', 'default']) huds.push({ name, hudGroup: name, panel: () => h('p', { class: 'view' }, name) });`,
  });
  await shown('.view').toEqual(['default']);
  onClient(`pages.setHudGroupVisible('car', true); pages.setHudGroupVisible('default', false)`);
  await shown('.view').toEqual(['car']);
  await reload();
  await shown('.view').toEqual(['car']);
});
