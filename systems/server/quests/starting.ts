import type { Goods } from '../../../components/items.ts';
import { Npc } from '../../../components/npc.ts';
import { Player } from '../../../components/player.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { notifyPlayer } from '../dialogue/notices.ts';
import { Inventory, type Transfer } from '../items/inventory.ts';
import { Clients } from '../network/clients.ts';
import { whereIs } from '../npcs/senses.ts';
import { Players } from '../players/roster.ts';
import { defineRecord, Storage } from '../storage/records.ts';
import { groupSize, type Quest } from './definition.ts';
import { attemptAt, saveAttempt } from './log.ts';
import { QuestOffers } from './offers.ts';
import { advanceQuests, conditionsHold } from './progress.ts';
import { TEXTS } from './texts.ts';
import { distinctPeople } from './twins.ts';
import { renewTracker } from './views.ts';

const OFFER_RANGE = 15;

/** The number of groups ever formed, which names the next. */
const GroupCount = defineRecord<number>({ name: 'quest-groups', initial: () => 0, isValid: Number.isSafeInteger });

const has = (world: World, player: Entity, goods: Goods): boolean =>
  world.findService(Inventory)?.has(player, goods) ?? false;

/** Says whether all were made. With the items module off, nothing can be taken. */
function transfer(world: World, ...transfers: Transfer[]): boolean {
  const isEmpty = transfers.every(({ take = [] }) => take.length === 0);
  return isEmpty || world.findService(Inventory)?.transfer(...transfers) === 'done';
}

/** What each participant must meet alone. */
export function isEligible(world: World, player: Entity, quest: Quest): boolean {
  if (!world.has(player, Player)) return false;
  const { id, required = [], requirements = [], compensations = [] } = quest;
  return (
    (attemptAt(world, player, id)?.status ?? 'failed') === 'failed' &&
    required.every((other) => attemptAt(world, player, other)?.status === 'rewarded') &&
    [...requirements, ...compensations].every((goods) => has(world, player, goods)) &&
    conditionsHold(world, player, quest)
  );
}

/** The other players near the NPC who could be asked to join. */
export function candidatesFor(world: World, leader: Entity, npc: Entity, quest: Quest): Entity[] {
  const at = whereIs(world, npc);
  if (!at || groupSize(quest).max === 1) return [];
  const { grid } = world.service(Players);
  const near = [...grid.found.subarray(0, grid.search(at.x, at.y, at.bucket, OFFER_RANGE))]
    .map((slot) => world.entityAt(slot))
    .filter(
      (player) =>
        world.service(QuestOffers).mayAsk(leader, player) &&
        world.service(Clients).isReady(player) &&
        isEligible(world, player, quest),
    );
  return distinctPeople(world, [leader, ...near]).slice(1);
}

export function couldStart(world: World, players: Entity[], quest: Quest): boolean {
  const hasAll = (quest.uniqueRequirements ?? []).every((goods) => players.some((player) => has(world, player, goods)));
  return hasAll && players.length >= groupSize(quest).min;
}

/** Checks everything again, since answers take time, and starts it for all or for none. The first player leads. */
export function begin(world: World, asked: Entity[], npc: Entity, quest: Quest): boolean {
  const eligible = asked.filter((player) => isEligible(world, player, quest));
  const players = distinctPeople(world, eligible);
  if (players[0] !== asked[0] || !couldStart(world, players, quest)) return false;
  if (!transfer(world, ...players.map((player) => ({ player, take: quest.compensations })))) return false;
  const storage = world.service(Storage);
  const groups = storage.read(GroupCount, 'all') + 1;
  if (players.length > 1) storage.write(GroupCount, 'all', groups);
  const [group, giver] = [players.length > 1 ? String(groups) : undefined, world.get(npc, Npc)?.label ?? ''];
  for (const player of players) {
    saveAttempt(world, player, quest.id, { id: quest.id, status: 'active', progress: {}, elapsedMs: 0, group, giver });
    renewTracker(world, player);
    notifyPlayer(world, player, 'Info', TEXTS.started, quest.name);
  }
  advanceQuests(world, players[0]);
  return true;
}
