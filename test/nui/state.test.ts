import { expect, it } from 'vitest';
import { REQUEST_EVENT, SYNC_EVENT } from '../../components/network.ts';
import { clientOwned, ShareValues } from '../../components/observables.ts';
import { evaluate, openProbe, startProbe } from './support.ts';

const shared = `
  const upTo100 = { '~standard': { validate: (value) =>
    value === null || (typeof value === 'number' && value <= 100) ? { value } : { issues: [{ message: 'At most 100' }] } } };
  const values = {
    news: tg.serverOwned({ id: 'town:news', initialValue: { text: 'none' } }),
    cash: tg.serverOwned({ id: 'cash', initialValue: 0, perPlayer: true }),
    speed: tg.clientOwned({ id: 'speed', initialValue: 0, schema: upTo100 }),
    volume: tg.webOwned({ id: 'volume', initialValue: 50, schema: upTo100 }),
    tab: tg.webOwned({ id: 'tab', initialValue: { name: 'bag' } }),
  };
  components.push(...Object.values(values));`;

const ui = `for (const [name, value] of Object.entries(values)) huds.push({ name, panel() {
  note(name);
  return h('p', { id: name }, JSON.stringify(ui.useObservable(value)));
} });`;

const server = `const players = [];
  world.on(tg.PlayerJoined, ({ player }) => players.push(player));
  const of = (name, index = 0) => api.observe(world, values[name], players[index]);
  const follow = (name, index) => void of(name, index).subscribe({ next: note, complete: () => note('left') });`;

const client = `const of = (name) => api.observe(world, values[name]);
  const follow = (name) => void of(name).subscribe(note);`;

const sides = { shared, server, client, ui };

it("has the client and the page follow the server's values, and keeps a player's own from the others", async () => {
  const { world, onServer, onClient, shown, reload, rest } = await openProbe(sides);
  await shown('#news, #cash').toEqual(['{"text":"none"}', '0']);
  onClient(`follow('cash')`);
  onServer(`of('news').set({ text: 'Rain' }); of('cash').set(70)`);
  await shown('#news, #cash').toEqual(['{"text":"Rain"}', '70']);

  const late = world.session.join({ x: 1, y: 0 });
  await world.advance(1000);
  expect(evaluate(late.client, `[of('news').value, of('cash').value]`)).toEqual([{ text: 'Rain' }, 0]);
  onServer(`of('cash', 1).set(5)`);
  await reload();
  await rest();
  await shown('#news, #cash').toEqual(['{"text":"Rain"}', '70']);
  expect(evaluate(late.client, `of('cash').value`)).toBe(5);
  expect(onClient('seen')).toEqual([0, 70]);
});

it("has the server and the page follow the client's value, until the player leaves", async () => {
  const { world, player, onServer, onClient, shown, soon } = await openProbe(sides);
  const other = world.session.join({ x: 1, y: 0 });
  await world.advance(1000);
  onServer(`follow('speed')`);
  evaluate(other.client, `of('speed').set(99)`);
  onClient(`of('speed').set(30)`);
  await shown('#speed').toEqual(['30']);
  await soon(() => onServer('seen')).toEqual([0, 30]);
  onClient(`of('speed').set(null)`);
  await shown('#speed').toEqual(['null']);
  await soon(() => onServer('seen')).toEqual([0, 30, null]);
  onServer(`seen.length = 0; follow('cash')`);
  player.drop();
  await world.advance(500);
  expect(onServer('seen')).toEqual([0, 'left', 'left']);
});

it("has the client and the server follow the page's value, which a reload resets", async () => {
  const { onServer, onClient, onPage, shown, soon, reload } = await openProbe(sides);
  onServer(`follow('volume')`);
  onClient(`follow('volume')`);
  await onPage(`for (const n of [60, 70, 80]) ui.observe(values.volume).set(n)`);
  await shown('#volume').toEqual(['80']);
  await soon(() => [onClient('seen'), onServer('seen')].join(' ')).toBe('50,80 50,80');
  await reload();
  await soon(() => [onClient('seen'), onServer('seen')].join(' ')).toBe('50,80,50 50,80,50');
  await shown('#volume').toEqual(['50']);
});

it('lets only the owner set a value, and explains each misuse', async () => {
  const { onServer, onClient, onPage } = await openProbe(sides);
  expect(() => onServer(`of('speed').set(1)`)).toThrow('belongs to the client');
  expect(() => onClient(`of('cash').set(1)`)).toThrow('belongs to the server');
  expect(() => onClient(`of('volume').set(1)`)).toThrow('belongs to the page');
  await expect(onPage('ui.observe(values.cash).set(1)')).rejects.toThrow('belongs to the server');
  await expect(onPage('ui.observe(values.tab).set()')).rejects.toThrow('Use null');
  expect(() => onServer(`of('cash').set()`)).toThrow('Use null');
  expect(() => onServer(`of('cash', 9)`)).toThrow('Give observe the player');
  expect(() => onServer(`of('tab')`)).toThrow('Give it a "schema"');
  expect(() => onClient(`of('speed').set(101)`)).toThrow('schema of "speed". At most 100');
  expect(() => onClient(`api.observe(world, tg.clientOwned({ id: 'x', initialValue: 0 }))`)).toThrow('"components"');
});

it('refuses forged values, from a client and from a page', async () => {
  const { world, player, client, onServer, onClient } = await startProbe(sides);
  world.expectedFailures.push(/schema of "volume"/);
  onServer(`void world.on(tg.Refused, ({ name, reason }) => note(name + ' ' + reason))`);
  const pair = (id, value) => [clientOwned({ id, initialValue: 0 }).name, value];
  const forged = [pair('cash', 9), pair('town:news', 9), pair('tab', 9), pair('speed', 101), ['Position', { x: 9 }]];
  player.emitNet(REQUEST_EVENT, ShareValues.name, [...forged, pair('volume', 7)]);
  player.emitNet(REQUEST_EVENT, ShareValues.name, 'junk');
  for (const one of [pair('cash', 9), pair('speed', 9), pair('volume', 101), 'junk'])
    void client.nui('tallgrass').post(ShareValues.name, JSON.stringify([one]));
  await world.advance(1000);
  const read = `['cash', 'news', 'speed', 'volume'].map((name) => of(name).value)`;
  expect(onServer(read)).toEqual([0, { text: 'none' }, 0, 7]);
  expect(onServer('world.has(players[0], values.tab)')).toBe(false);
  expect(onServer('seen')).toEqual(['speed invalid', 'observables invalid']);
  expect(onClient(read)).toEqual([0, { text: 'none' }, 0, 50]);
});

it('renders only what reads a change, and sends nothing without one', async () => {
  const { player, client, answered, onServer, onClient, onPage, shown, soon, rest, advance } = await openProbe(sides);
  async function setAll() {
    onServer(`of('news').set({ text: 'Rain' })`);
    onClient(`of('speed').set(30)`);
    await onPage(`ui.observe(values.tab).set({ name: 'map' })`);
    await rest();
  }
  await setAll();
  await shown('#news, #speed, #tab').toEqual(['{"text":"Rain"}', '30', '{"name":"map"}']);
  await onPage('seen.length = 0');
  onServer(`of('cash').set(1)`);
  await shown('#cash').toEqual(['1']);
  expect(await onPage('seen.splice(0)')).toEqual(['cash']);

  let events = 0;
  player.onNet(SYNC_EVENT, () => events++);
  onServer(`void onNet('${REQUEST_EVENT}', note)`);
  const traffic = () => ({
    toPage: client.nui('tallgrass').messagesSent,
    fromPage: answered.length,
    toClient: events,
    toServer: onServer('seen.length'),
  });
  const before = traffic();
  await setAll();
  await advance(5000);
  expect(traffic()).toEqual(before);
  expect(await onPage('seen')).toEqual([]);
  // Each count does move when there is news.
  onServer(`of('cash').set(2)`);
  await onPage('ui.observe(values.volume).set(2)');
  await soon(() => Object.entries(traffic()).filter(([name, count]) => count === before[name])).toEqual([]);
});

it('keeps a value that changes on every tick within the limit on events', async () => {
  const { world, onServer, onClient } = await startProbe(sides);
  onServer(`follow('speed')`);
  for (let speed = 1; speed <= 100; speed++) {
    onClient(`of('speed').set(${speed})`);
    await world.advance(50);
  }
  await world.advance(500);
  expect(onServer('seen.at(-1)')).toBe(100);
  expect(onServer('seen.length')).toBeLessThanOrEqual(22);
});

it('shares one service between components, and sends a failed observable to the boundary', async () => {
  const { onPage, shown, errors } = await openProbe({
    ui: `class Needs { state = ui.observe(tg.webOwned({ id: 'needs', initialValue: { hunger: 100 } })); }
      const panel = () => h('p', { class: 'need' }, ui.useObservable(ui.useService(Needs).state).hunger);
      const failing = ui.useService(Needs).state.pipe((source) => source.lift(function (inner) {
        inner.subscribe(({ hunger }) => hunger > 0 ? this.next('fed') : this.error(new Error('Starved')));
      }));
      huds.push({ name: 'a', panel }, { name: 'b', panel });
      huds.push({ name: 'c', panel: () => h('p', { class: 'need' }, ui.useObservable(failing)) });`,
  });
  await shown('.need').toEqual(['100', '100', 'fed']);
  await onPage('ui.useService(Needs).state.set({ hunger: 0 })');
  await shown('.need').toEqual(['0', '0']);
  expect(errors).toEqual([expect.stringMatching(/panel "c" crashed.*Starved/)]);
});

it('renders a row for its own entity, and a list for its members', async () => {
  const { onClient, onPage, shown } = await openProbe({
    shared: `const Berry = tg.defineComponent('Berry', { fields: { size: tg.field.u8() }, mirror: true });
      const Ripe = tg.defineComponent('Ripe', { mirror: true });
      components.push(Berry, Ripe);`,
    client: 'const berries = [1, 2, 3].map((size) => world.spawn(Berry.with({ size }), ...(size < 3 ? [Ripe] : [])));',
    ui: `function Row({ entity }) {
        const size = ui.useComponent(entity, Berry)?.size;
        note(size);
        return h('li', { class: 'berry' }, size);
      }
      huds.push({ name: 'berries', panel() {
        note('list');
        return ui.useQuery([Berry, Ripe]).map((entity) => h(Row, { key: entity, entity }));
      } });`,
  });
  await shown('.berry').toEqual(['2', '1']);
  expect(await onPage('seen.splice(0)')).toEqual(['list', 2, 1]);
  onClient('world.set(berries[1], Berry, { size: 20 }); world.set(berries[2], Berry, { size: 30 })');
  await shown('.berry').toEqual(['20', '1']);
  expect(await onPage('seen')).toEqual([20]);
  onClient('world.set(berries[2], Ripe); world.destroy(berries[0])');
  await shown('.berry').toEqual(['30', '20']);
});

it('starts every value afresh when its addon restarts', async () => {
  const { host, onServer, onClient, onPage, shown, rest } = await openProbe(sides);
  onServer(`of('cash').set(70)`);
  onClient(`of('speed').set(30)`);
  await onPage('ui.observe(values.volume).set(1)');
  await shown('#cash, #speed, #volume').toEqual(['70', '30', '1']);
  await rest();
  host.restart('probe');
  await shown('#cash, #speed, #volume').toEqual(['0', '0', '50']);
  onServer(`players.push(...world.query([tg.Player]).entities()); follow('cash'); of('cash').set(2)`);
  await shown('#cash').toEqual(['2']);
  expect(onServer(`[seen, of('speed').value, of('volume').value]`)).toEqual([[0, 2], 0, 50]);
});
