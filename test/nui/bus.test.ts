import { expect, it } from 'vitest';
import { FOCUSED, FREE, openProbe, startProbe } from './support.ts';

it('carries events to every kind of listener, until each leaves', async () => {
  const { onClient, onPage, soon } = await openProbe({
    ui: `const leave = [
      ui.onNuiMessage('hp', () => { throw new Error('First listener'); }),
      ui.onNuiMessage('hp', (data) => note(['one', data])),
      ui.onNuiMessage((channel, data) => channel === 'hp' && note(['all', data])),
      new ui.NuiBrowser().on('hp', (data) => note(['browser', data])),
    ];
    ui.onNuiMessage('end', () => note('end'));`,
  });
  onClient(`nui.emit('hp', { hp: 80, name: 'Pokémon' })`);
  const heard = ['one', 'all', 'browser'].map((name) => [name, { hp: 80, name: 'Pokémon' }]);
  await soon(() => onPage('seen')).toEqual(heard);
  await onPage('for (const one of leave) one()');
  onClient(`nui.emit('hp', 1); nui.emit('end')`);
  await soon(() => onPage('seen')).toEqual([...heard, 'end']);
});

it.each([
  ['a value', '(n) => ({ twice: n * 2 })', { twice: 42 }],
  ['a promise', 'async (n) => n + 1', 22],
  ['a throw', `() => { throw new Error('Sold out'); }`, 'The NUI request "ask" failed. Sold out'],
  ['a rejection', `() => Promise.reject('Closed')`, 'The NUI request "ask" failed. Closed'],
  ['a cycle', '() => window', expect.stringMatching(/"ask" failed.*circular/)],
])('answers a request from the client with %s', async (_, handler, answer) => {
  const { onClient, soon } = await openProbe({ ui: `ui.onNuiMessage('ask', ${handler});` });
  onClient(`settle(nui.request('ask', 21))`);
  await soon(() => onClient('seen')).toEqual([answer]);
});

it('fails a request that nothing answers, that takes too long, or that a reload cuts off', async () => {
  const { onClient, soon, advance, reload } = await openProbe({
    ui: `ui.onNuiMessage(() => 'no answer'); ui.onNuiMessage('slow', () => new Promise(() => {}));`,
  });
  const taken = () => onClient('seen.splice(0)');
  onClient(`settle(nui.request('nobody'))`);
  await soon(taken).toEqual(['The NUI request "nobody" failed. Nothing in the page answers it.']);
  onClient(`settle(nui.request('slow', null, { timeout: 500 })); settle(nui.request('slow'))`);
  await advance(400);
  expect(taken()).toEqual([]);
  await advance(200);
  expect(taken()).toEqual([expect.stringContaining('No answer came in 500 ms')]);
  await advance(9500);
  expect(taken()).toEqual([expect.stringContaining('No answer came in 10000 ms')]);
  onClient(`settle(nui.request('slow'))`);
  await reload();
  expect(taken()).toEqual([expect.stringContaining('The page reloaded')]);
});

it("answers the page's calls, with errors and timeouts", async () => {
  const { world, onPage, soon } = await openProbe({
    client: `nui.on('shop:price', ({ count }) => ({ total: count * 5, tags: [], note: null }));
      nui.on('async', async () => false);
      nui.on('void', () => {});
      nui.on('later', (data, respond) => world.after(200, () => { respond(data); respond('again'); }));
      nui.on('throws', () => { throw new Error('No money'); });
      nui.on('rejects', async (_, respond) => { throw new Error('No stock'); });
      nui.on('cycle', async () => { const one = {}; one.one = one; return one; });
      nui.on('silent', (_, respond) => {});
      nui.on('gone', () => 1)();`,
  });
  world.expectedFailures.push(/NUI channel "(throws|rejects|cycle)" in module "probe"/);
  const calls = {
    "ui.fetchNui('shop:price', { count: 3 })": { total: 15, tags: [], note: null },
    "new ui.NuiBrowser({ resourceName: 'tallgrass' }).call('async')": false,
    "ui.createFetchNui({ mockData: { void: 'mock' } })('void')": undefined,
    "ui.fetchNui('later', 'é')": 'é',
    "ui.fetchNui('throws')": 'The NUI call "throws" failed. No money',
    "ui.fetchNui('rejects')": 'The NUI call "rejects" failed. No stock',
    "ui.fetchNui('cycle')": expect.stringContaining('circular'),
    "ui.fetchNui('silent', null, { timeout: 100 })": 'The NUI call "silent" failed. No answer came in 100 ms.',
    "ui.fetchNui('gone')": 'The NUI call "gone" failed. Nothing on the client answers it.',
    "ui.fetchNui('unknown')": 'The NUI call "unknown" failed. Nothing on the client answers it.',
  };
  for (const [call, answer] of Object.entries(calls)) {
    await onPage(`settle(${call})`);
    await soon(() => onPage('seen.splice(0)')).toEqual([answer]);
  }
});

it("calls a Lua resource's own callback", async () => {
  const files = {
    'fxmanifest.lua': "fx_version 'cerulean'\ngame 'gta5'\nclient_script 'client.lua'",
    'client.lua': "RegisterNuiCallback('who', function(data, cb) cb({ id = data.id, error = 'mine' }) end)",
  };
  const { client, page, onPage, soon } = await openProbe({ resources: { bank: { files } } });
  await page.route('https://bank/who', async (route) => {
    const response = await client.nui('bank').post('who', route.request().postData(), 'tallgrass');
    await route.fulfill({ ...response, headers: { 'access-control-allow-origin': '*' } });
  });
  await onPage(`settle(ui.createFetchNui({ resourceName: 'bank' })('who', { id: 7 }))`);
  await soon(() => onPage('seen')).toEqual([{ id: 7, error: 'mine' }]);
});

it('refuses a taken or unusable channel, and data that is no JSON', async () => {
  const { onClient } = await startProbe();
  expect(() => onClient(`nui.on('ready', note)`)).toThrow('Module "page" already answers');
  expect(() => onClient(`nui.on('buy now?', note)`)).toThrow('cannot be a NUI channel');
  expect(() => onClient(`nui.emit('big', 1n)`)).toThrow('BigInt');
});

it('queues in order until the page is ready, without what has timed out', async () => {
  const { world, client, onClient, open } = await startProbe({
    client: `const data = { n: 1 };
      nui.emit('q', data);
      data.n = 2;
      settle(nui.request('q', 'late', { timeout: 100 }));
      settle(nui.request('q', data, { timeout: 600000 }));
      nui.emit('q', 3);`,
    ui: `ui.onNuiMessage('q', (data) => seen.push(data));`,
  });
  await world.advance(5000);
  expect(client.nui('tallgrass').messagesSent).toBe(0);
  const { onPage, soon } = await open();
  await soon(() => onClient('seen')).toEqual([expect.stringContaining('No answer came in 100 ms'), 2]);
  expect(await onPage('seen')).toEqual([{ n: 1 }, { n: 2 }, 3]);
});

it('keeps the last 500 messages for a page that does not load, and says so', async () => {
  const { world, open } = await startProbe({
    client: `for (let n = 1; n <= 600; n++) nui.emit('q', n);`,
    ui: `ui.onNuiMessage('q', note);`,
  });
  world.expectedFailures.push(/only the last 500/);
  expect(world.session.failures()).toHaveLength(1);
  const { onPage } = await open();
  expect(await onPage('[seen.length, seen[0], seen.at(-1)]')).toEqual([500, 101, 600]);
});

it('tells modules of a reload, and carries on', async () => {
  const { onClient, onPage, soon, reload } = await openProbe({
    client: `world.on(api.PageReady, ({ isReload }) => nui.emit('hello', isReload));`,
    ui: `ui.onNuiMessage('hello', note); ui.onNuiMessage('ask', () => 'here');`,
  });
  await soon(() => onPage('seen')).toEqual([false]);
  await reload();
  onClient(`settle(nui.request('ask'))`);
  await soon(() => onClient('seen')).toEqual(['here']);
  expect(await onPage('seen')).toEqual([true]);
});

it('logs both directions while the convar is on', async () => {
  const { host, onClient, onPage, soon, rest } = await openProbe({ client: `nui.on('ping', () => 'pong');` });
  async function traffic() {
    const before = host.logs.length;
    onClient(`nui.emit('news', { n: 1 })`);
    await onPage(`settle(ui.fetchNui('ping', 2))`);
    await soon(() => onPage('seen.splice(0)')).toEqual(['pong']);
    return host.logs.slice(before).flatMap(({ text }) => /NUI (.*(news|ping).*)/.exec(text)?.[1] ?? []);
  }
  expect(await traffic()).toEqual([]);
  host.command('setr tallgrass_debug_nui 1');
  await rest();
  expect(await traffic()).toEqual([
    '→ {"kind":"event","channel":"news","data":{"n":1}}',
    '← ping 2',
    '→ ping answered {"value":"pong"}',
  ]);
  host.command('setr tallgrass_debug_nui 0');
  await rest();
  expect(await traffic()).toEqual([]);
});

it('logs the calls of a debugging fetchNui in the page', async () => {
  const { page, onPage, soon } = await openProbe({ client: `nui.on('ping', () => 'pong');` });
  const lines = [];
  page.on('console', (line) => lines.push(line.text()));
  await onPage(`settle(ui.createFetchNui({ debug: true })('ping', 2))`);
  await soon(() => lines).toEqual(['[tallgrass] → ping 2', '[tallgrass] ← ping pong']);
});

it('runs useNuiEvent and useKeyPress with their latest handlers, while mounted', async () => {
  const { page, onClient, onPage, shown, soon, rest } = await openProbe({
    ui: `pages.push({ id: 'counter', component() {
      const [count, setCount] = useState(0);
      ui.useNuiEvent('add', (n) => { note('add'); setCount(count + n); });
      ui.useNuiEvent('count', () => count);
      ui.useKeyPress(['k', 'ArrowUp'], ({ key }) => { note(key); setCount(count + 10); });
      return h('p', { id: 'count' }, count);
    } });`,
  });
  onClient(`pages.showPage('counter')`);
  await shown('#count').toEqual(['0']);
  for (const total of ['2', '4']) {
    onClient(`nui.emit('add', 2)`);
    await shown('#count').toEqual([total]);
  }
  for (const key of ['K', 'j', 'ArrowUp']) await page.keyboard.press(key);
  onClient(`settle(nui.request('count'))`);
  await soon(() => onClient('seen')).toEqual([24]);
  onClient(`pages.hidePage()`);
  await shown('#count').toEqual([]);
  onClient(`nui.emit('add', 2)`);
  await page.keyboard.press('k');
  await rest();
  expect(await onPage('seen')).toEqual(['add', 'add', 'K', 'ArrowUp']);
});

it('gives up the focus and the channels of a module that stops', async () => {
  const { world, host, client, onClient } = await startProbe({ client: `nui.on('ping', () => 'pong');` });
  async function ping() {
    const response = client.nui('tallgrass').post('ping');
    await world.advance(100);
    return JSON.parse((await response).body);
  }
  onClient('nui.setFocus(true, true); nui.setFocus(false, false)');
  expect(client.focus).toEqual(FREE);
  onClient('nui.setFocus(true, true)');
  expect(client.focus).toEqual(FOCUSED);
  host.stop('probe');
  await world.advance(500);
  expect(client.focus).toEqual(FREE);
  expect(await ping()).toEqual({ error: 'Nothing on the client answers it.' });
  host.start('probe');
  await world.advance(500);
  expect(await ping()).toEqual({ value: 'pong' });
});
