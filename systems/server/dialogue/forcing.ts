import { InteractionEnded, Talking } from '../../../components/npc.ts';
import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import { closestPlayer } from '../npcs/senses.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { Conversations, START_RANGE } from './conversations.ts';

/** A player cannot move while a line waits, so without this time to walk away an NPC could hold them for ever. */
const RESPITE_MS = 3000;

/** Whom NPCs may not force into a talk. */
export class Exemptions {
  private readonly byPlayer = new Map<Entity, { blocked: Set<string>; freeUntil: number }>();

  constructor(private readonly world: World) {
    world.on(InteractionEnded, ({ player }) => {
      this.of(player).freeUntil = world.time + RESPITE_MS;
    });
  }

  covers(player: Entity, npcName: string): boolean {
    const entry = this.byPlayer.get(player);
    return entry !== undefined && (entry.blocked.has(npcName) || this.world.time < entry.freeUntil);
  }

  of(player: Entity): { blocked: Set<string>; freeUntil: number } {
    const entry = this.byPlayer.get(player) ?? { blocked: new Set<string>(), freeUntil: 0 };
    this.byPlayer.set(player, entry);
    return entry;
  }

  forget(player: Entity): void {
    this.byPlayer.delete(player);
  }
}

export const Forcing = defineService<Exemptions>('Forcing');

export const forcingActions: Action[] = [
  defineAction({
    name: 'forceInteraction',
    help: `Starts the NPC's interaction with the nearest free player within ${START_RANGE} metres.`,
    only: 'behaviour',
    results: ['did not start one', 'started one'],
    run(world, _args, { npc, npcName }) {
      const tried = new Set<Entity>();
      const isFree = (player: Entity): boolean =>
        !tried.has(player) && !world.has(player, Talking) && !world.service(Forcing).covers(player, npcName);
      for (;;) {
        const player = closestPlayer(world, npc, START_RANGE, isFree);
        if (player === undefined) return 1;
        if (world.service(Conversations).start(player, npc)) return 2;
        tried.add(player);
      }
    },
  }),
  defineAction({
    name: 'blockForceInteraction',
    help: "Keeps this NPC's forceInteraction off this player, until they leave the server.",
    only: 'interaction',
    run: (world, _args, { player, npcName }) => void world.service(Forcing).of(player).blocked.add(npcName),
  }),
  defineAction({
    name: 'unblockForceInteraction',
    help: "Lets this NPC's forceInteraction pick this player again.",
    only: 'interaction',
    run: (world, _args, { player, npcName }) => void world.service(Forcing).of(player).blocked.delete(npcName),
  }),
];
