import { expect, it } from 'vitest';
import { addon } from '../support/addon.ts';
import { FOCUSED, FREE, openProbe } from './support.ts';

const FAULTS = {
  'on opening': 'if (isOpen && data) fail();',
  later: `const [isDue, setIsDue] = useState(false);
    useEffect(() => { setTimeout(() => setIsDue(isOpen && data), 100); }, [isOpen, data]);
    if (isDue && data) fail();`,
  'in an effect': 'useEffect(() => { if (isOpen && data) fail(); });',
  'in a layout effect': 'useLayoutEffect(() => { if (isOpen && data) fail(); });',
  'on hearing of its opening': `ui.useNuiEvent('bad:open', (isBad) => isBad && fail());`,
};

const faulty = (fault, alwaysMounted = false) => `
  const fail = () => { throw new Error('Broken'); };
  huds.push({ name: 'sound', panel: () => h('p', { class: 'view' }, 'sound') });
  pages.push({ id: 'bad', closeOnEscape: false, alwaysMounted: ${alwaysMounted}, component({ data, isOpen }) {
    ${fault}
    return isOpen && h('p', { class: 'view' }, 'bad');
  } });`;

const cases = Object.entries(FAULTS).flatMap(([when, fault]) => [false, true].map((always) => [when, always, fault]));

it.each(cases)('frees the player from a page that throws %s (alwaysMounted: %s)', async (_, always, fault) => {
  const { client, onClient, shown, soon, rest, errors } = await openProbe({ ui: faulty(fault, always) });
  for (const attempt of [1, 2]) {
    onClient(`pages.showPage('bad', true)`);
    await soon(() => onClient('pages.isPageOpen()')).toBe(false);
    await rest();
    expect(client.focus).toEqual(FREE);
    await shown('.view').toEqual(['sound']);
    expect(errors).toEqual(Array(attempt).fill(expect.stringMatching(/"bad.*Broken/)));
  }
  onClient(`pages.showPage('bad', false)`);
  await shown('.view').toEqual(['sound', 'bad']);
  await soon(() => client.focus).toEqual(FOCUSED);
});

it.each(['useEffect', 'useLayoutEffect'])('survives a page whose %s throws as it closes', async (hook) => {
  const { client, onClient, shown, soon, rest, errors } = await openProbe({ ui: faulty(`${hook}(() => fail, []);`) });
  for (const attempt of [1, 2]) {
    onClient(`pages.showPage('bad')`);
    await shown('.view').toEqual(['sound', 'bad']);
    await soon(() => client.focus).toEqual(FOCUSED);
    await rest();
    onClient('pages.hidePage()');
    await shown('.view').toEqual(['sound']);
    expect(client.focus).toEqual(FREE);
    await soon(() => errors).toEqual(Array(attempt).fill(expect.stringMatching(/"bad.*Broken/)));
  }
});

it('keeps running effects after a clean-up throws as its addon stops', async () => {
  const other = addon({
    ui: `const { useEffect } = require('preact/hooks');
      exports.default = { name: 'other', overlays: [{ id: 'leaky', component() {
        for (const _ of [1, 2]) useEffect(() => () => { throw new Error('Broken'); }, []);
      } }] };`,
  });
  const { host, onClient, onPage, soon, rest, errors } = await openProbe({
    resources: { other },
    ui: faulty(`useEffect(() => () => note('cleaned'), []);`),
  });
  await rest();
  host.stop('other');
  await soon(() => errors).toEqual(Array(2).fill(expect.stringMatching(/clean-up failed.*Broken/)));
  onClient(`pages.showPage('bad')`);
  await rest();
  onClient('pages.hidePage()');
  await soon(() => onPage('seen')).toEqual(['cleaned']);
});

it('keeps the page beneath one that crashes, and isolates an overlay', async () => {
  const { client, page, onClient, shown, soon, errors } = await openProbe({
    ui: `${faulty(FAULTS['on opening'])}
      overlays.push({ id: 'worse', component: ({ isOpen }) => isOpen && fail() });
      pages.push({ id: 'good', component: () => h('p', { class: 'view' }, 'good') });`,
  });
  onClient(`pages.showPage('good'); pages.showPage('bad', true); pages.showOverlay('worse')`);
  await soon(() => onClient(`pages.isPageOpen('bad') || pages.isOverlayOpen('worse')`)).toBe(false);
  await shown('.view').toEqual(['sound', 'good']);
  await soon(() => client.focus).toEqual(FOCUSED);
  expect(errors.join()).toContain('The overlay "worse" crashed');
  await page.keyboard.press('Escape');
  await soon(() => client.focus).toEqual(FREE);
});

it('takes no focus for an unknown id, for bad data, or for a page that does not answer', async () => {
  const { world, client, onClient, soon } = await openProbe({ ui: faulty('') });
  world.expectedFailures.push(/Showing the page/);
  onClient(`pages.showPage('bnak'); pages.hidePage('other')`);
  await soon(() => world.session.failures()).toEqual([expect.stringMatching(/"bnak".*No UI module has a page/)]);
  expect(() => onClient(`pages.showPage('bad', 1n)`)).toThrow('BigInt');
  expect([client.focus, onClient('pages.isPageOpen()')]).toEqual([FREE, false]);
  // Only the host moves, so the page hears nothing.
  onClient(`pages.showPage('bad')`);
  await world.advance(5000);
  expect(client.focus).toEqual(FREE);
  await world.advance(6000);
  expect(onClient('pages.isPageOpen()')).toBe(false);
});

it.each(['probe', 'tallgrass'])('frees the player when %s stops with a page open', async (resource) => {
  const { host, client, onClient, soon } = await openProbe({ ui: faulty('') });
  onClient(`pages.showPage('bad')`);
  await soon(() => client.focus).toEqual(FOCUSED);
  host.stop(resource);
  await soon(() => client.focus).toEqual(FREE);
});

it('keeps open the page that a restarted addon shows at once', async () => {
  const { host, client, onClient, shown, soon, rest } = await openProbe({
    client: `pages.showPage('bad');`,
    ui: faulty(''),
  });
  await soon(() => client.focus).toEqual(FOCUSED);
  host.restart('probe');
  await rest();
  await shown('.view').toEqual(['sound', 'bad']);
  expect(client.focus).toEqual(FOCUSED);
  onClient('pages.hidePage()');
  expect(client.focus).toEqual(FREE);
});

it('frees the player when an open page is gone after a reload', async () => {
  const { world, client, onClient, onPage, soon, reload } = await openProbe({
    ui: `if (!sessionStorage.isGone) { ${faulty('')} }`,
  });
  world.expectedFailures.push(/Showing the page "bad"/);
  onClient(`pages.showPage('bad')`);
  await soon(() => client.focus).toEqual(FOCUSED);
  await onPage('sessionStorage.isGone = true');
  await reload();
  await soon(() => client.focus).toEqual(FREE);
});

it.each([
  [`{ id: 'confirm', component: () => null }`, 'module "menus" already has that id'],
  [`{ id: 'bank', component: 'pages/Bank' }`, 'give the component itself'],
])('refuses the page %s', async (definition, problem) => {
  const other = addon({ ui: `exports.default = { name: 'other', pages: [${definition}] };` });
  const { world, host, soon } = await openProbe({ resources: { other } });
  world.expectedFailures.push(/addon other did not start/);
  await soon(() => host.logs.map(({ text }) => text).join()).toContain(problem);
});
