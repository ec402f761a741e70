import { ThrowBall } from '../../components/catching.ts';
import { DialogueAnswer, DialogueStart, ReportLocale } from '../../components/dialogue.ts';
import { ReadBag } from '../../components/items.ts';
import { REQUEST_EVENT } from '../../components/network.ts';
import { ReadParty, ReadPokedex, Sighting } from '../../components/party.ts';
import { ReadJournal } from '../../components/quests.ts';
import type { Random } from '../../ecs/random.ts';
import type { Player } from '../host/index.ts';

export interface Outing {
  readonly player: Player;
  readonly random: Random;
  /** Calls one of the resource's server exports. */
  call<T>(name: string, ...args: unknown[]): T;
}

/** Something that a player does. It yields to let a second pass, and is cut short if the player leaves. */
export type Pastime = (outing: Outing) => Iterable<void>;

interface Found {
  id: number;
  x: number;
  y: number;
  z: number;
}

const ISLAND_RADIUS = 10_000;
const SIGHT = 150;
const LONGEST_TALK = 12;

function send({ player }: Outing, request: { name: string }, payload: unknown): void {
  player.emitNet(REQUEST_EVENT, request.name, payload, 1);
}

function findNear({ player, call }: Outing, component: string, radius: number): Found[] {
  return call('getEntitiesNear', player.position, radius, { component, bucket: player.bucket });
}

function* standBy({ player }: Outing, { x, y, z }: Found): Iterable<void> {
  player.position = { x: x + 1, y, z };
  yield;
}

function* talk(outing: Outing): Iterable<void> {
  const { player, random, call } = outing;
  const npcs = findNear(outing, 'Npc', ISLAND_RADIUS);
  const npc = npcs[Math.floor(random.next() * npcs.length)];
  if (!npc) return;
  const home = player.position;
  yield* standBy(outing, npc);
  send(outing, DialogueStart, { npc: npc.id });
  for (let lines = 0; lines < LONGEST_TALK; lines++) {
    yield;
    const entity = call('getPlayerEntity', player.id);
    const line = entity && call<{ step: number; type: string } | null>('getComponent', entity, 'Dialogue');
    if (!line) break;
    const { step, type } = line as { step: number; type: string };
    send(outing, DialogueAnswer, { step, value: type === 'input' ? player.name : random.chance(0.7) ? 1 : 2 });
  }
  player.position = home;
}

function* hunt(outing: Outing): Iterable<void> {
  const [wild] = findNear(outing, 'Wild', SIGHT);
  if (!wild) return;
  outing.call('giveItem', outing.player.id, 'poke-ball', 1);
  yield* standBy(outing, wild);
  send(outing, Sighting, wild.id);
  send(outing, ThrowBall, wild.id);
}

function* battle(outing: Outing): Iterable<void> {
  const { player, random, call } = outing;
  const [wild] = findNear(outing, 'Wild', SIGHT);
  if (!wild || !call('claimEncounter', wild.id, player.id, { networked: random.chance(0.5) })) return;
  for (let seconds = 0; seconds < 5; seconds++) yield;
  call('releaseEncounter', wild.id, random.chance(0.5) ? 'fainted' : 'released');
}

function* browse(outing: Outing): Iterable<void> {
  outing.call('giveMoney', outing.player.id, 10);
  send(outing, ReportLocale, outing.random.chance(0.5) ? 'en' : 'es');
  for (const request of [ReadBag, ReadParty, ReadPokedex, ReadJournal]) {
    send(outing, request, null);
    yield;
  }
}

/** Servers give each interior or race a bucket that has never been used. */
function* visitInstance({ player, random }: Outing): Iterable<void> {
  player.bucket = 1 + Math.floor(random.next() * 2 ** 30);
  for (let seconds = random.between(1, 60); seconds > 0; seconds--) yield;
  player.bucket = 0;
}

function* changeCharacter({ player, random, call }: Outing): Iterable<void> {
  call('setCharacterId', player.id, `${player.id}-${Math.floor(random.next() * 3)}`);
  yield;
}

export const PASTIMES: readonly Pastime[] = [talk, hunt, battle, browse, visitInstance, changeCharacter];
