import { expect } from 'vitest';
import { BODY_HYSTERESIS } from '../../components/body.ts';
import { Dialogue } from '../../components/dialogue.ts';
import { INTEREST_MARGIN } from '../../ecs/net/interest.ts';
import { Decor } from '../../sim/host/natives/client/decor.ts';
import { distance } from '../support/world.ts';
import { dumpOf } from './probe.ts';
import { FRAME, TICK } from './stage.ts';

/** Clocks are ticks, and a hitch too short to matter is let be. */
const CLOCK_TOLERANCE = 500;

const having = ({ entities }, name) => Object.entries(entities).filter(([, values]) => values[name]);
const handles = (dump, name) => having(dump, name).map(([, values]) => values[name].handle);
const sorted = (list) => [...list].sort();

/** What the server's world says this player should hold, worked out apart from the replicator. */
function shareOf(server, client, self) {
  const from = server.entities[self].Position;
  const range = having(server, 'Settings')[0][1].Settings.bodyRange + BODY_HYSTERESIS;
  const share = {};
  for (const [id, values] of Object.entries(server.entities)) {
    const held = server.components.filter(({ name }) => values[name]);
    const isShown = held.some(({ name, replicate }) => replicate === 'nearby' && name !== 'Position');
    const away =
      isShown && from && values.Position?.bucket === from.bucket ? distance(from, values.Position) : Infinity;
    // In the margin either is right, so long as it is whole.
    const isNear = away <= range || (away <= range + INTEREST_MARGIN && client.entities[id]?.Position);
    const audiences = id === self ? ['owner', 'nearby', 'everyone'] : isNear ? ['nearby', 'everyone'] : ['everyone'];
    const seen = held.filter(({ replicate }) => audiences.includes(replicate));
    if (seen.length > 0) share[id] = Object.fromEntries(seen.map(({ name }) => [name, values[name]]));
  }
  return share;
}

function expectReplica(server, client, { player }) {
  const [self] = having(server, 'Player').find(([, { Player }]) => Player.serverId === player.id);
  const replicated = client.components.filter(({ replicate }) => replicate !== 'none').map(({ name }) => name);
  // A client reads its own position from the game.
  const pick = (id, values) =>
    replicated.flatMap((name) => (id === self && name === 'Position' ? [] : [[name, values[name]]]));
  const view = (entities) =>
    Object.fromEntries(
      Object.entries(entities).flatMap(([id, values]) => (id > 0 ? [[id, Object.fromEntries(pick(id, values))]] : [])),
    );
  expect(view(client.entities), "the client's world").toEqual(view(shareOf(server, client, self)));
  expect(having(client, 'Self').map(([id]) => id)).toEqual([self]);
  expect(Math.abs(client.time - server.time), "the client's clock").toBeLessThanOrEqual(CLOCK_TOLERANCE);
}

function expectBodies(world, { player, client }, lacks) {
  expect(sorted(client.peds.map(({ handle }) => handle)), 'peds').toEqual(sorted(handles(world, 'Drawn')));
  expect(sorted(client.pool.others.keys()), 'props').toEqual(sorted(handles(world, 'PropDrawn')));
  const blips = having(world, 'Blip').filter(([, { Blip }]) => Blip.bucket === player.bucket);
  expect(client.part(Decor).blips.size, 'blips').toBe(blips.length);
  const bare = having(world, 'Body').filter(([, { at, Drawn }]) => !Drawn && distance(at, player.position) < 100);
  expect(
    bare.map(([, { Body }]) => Body.model).filter((model) => !lacks(model)),
    'bodies with no ped',
  ).toEqual([]);
}

function expectPage(world, { client, page }) {
  for (const component of world.components.filter(({ mirror }) => mirror)) {
    const shown = page.mirror.entities([component]).map((id) => [id, page.mirror.get(id, component)]);
    const held = having(world, component.name).map(([id, values]) => [id, values[component.name]]);
    expect(Object.fromEntries(shown), `the page's ${component.name}`).toEqual(Object.fromEntries(held));
  }
  expect(Math.abs(page.serverTime() - world.time), "the page's clock").toBeLessThanOrEqual(CLOCK_TOLERANCE);
  const isAsking = page.mirror.single(Dialogue) !== undefined || page.pages().length > 0;
  expect(client.focus, 'focus').toMatchObject({ keyboard: isAsking, cursor: isAsking });
}

function expectServer(server, { host }) {
  const online = having(server, 'Player').map(([, { Player }]) => Player.serverId);
  expect(sorted(online), 'players').toEqual(sorted(host.players.map(({ id }) => id)));
  const bodies = having(server, 'Networked').filter(([, { Body }]) => Body);
  expect(sorted(host.oneSync.peds.map(({ netId }) => netId)), 'networked peds').toEqual(
    sorted(bodies.map(([, { Networked }]) => Networked.netId)),
  );
  const addressed = new Set(having(server, 'Talking').map(([, { Talking }]) => String(Talking.npc)));
  expect(sorted(having(server, 'Engaged').map(([id]) => id)), 'NPCs held in a talk').toEqual(sorted(addressed));
}

/** Reads every world once the server's last packet has arrived, and before its next tick. */
async function readWorlds(stage) {
  await stage.advance(FRAME);
  const server = dumpOf(stage.host);
  const clients = [...stage.seats].map((seat) => [seat, dumpOf(seat.client)]);
  await stage.advance(TICK - FRAME);
  return { server, clients };
}

/** Each client holds what it should see of the server's world, and nothing else. */
export async function expectInStep(stage) {
  const { server, clients } = await readWorlds(stage);
  for (const [seat, client] of clients) expectReplica(server, client, seat);
  return server;
}

/**
 * What must hold once any fault has settled: clients and pages agree with the server, every ped has an entity and every
 * near entity a ped, the focus is held only for something on show, and nothing has thrown. `lacks` excuses a model.
 */
export async function expectSound(stage, { lacks = () => false } = {}) {
  const { server, clients } = await readWorlds(stage);
  expectServer(server, stage);
  for (const [seat, client] of clients) expectReplica(server, client, seat);
  // A client's own tick may fall after the packet, so its page is read a little later.
  for (const seat of stage.seats) {
    const client = dumpOf(seat.client);
    expectBodies(client, seat, lacks);
    expectPage(client, seat);
  }
  const isExpected = (failure) => stage.expectedFailures.some((pattern) => pattern.test(failure));
  expect(stage.session.failures().filter((failure) => !isExpected(failure))).toEqual([]);
}

/** A stopped resource leaves nothing in the game. */
export function expectGone({ host, seats }) {
  expect(host.oneSync.peds).toEqual([]);
  for (const { client } of seats) {
    const left = [client.peds, [...client.pool.others], [...client.part(Decor).blips], [...client.models.requested]];
    expect([...left.flat(), client.weather, client.clock].filter(Boolean)).toEqual([]);
    expect(client.focus).toMatchObject({ keyboard: false, cursor: false });
  }
}
