import { Dialogue, MAX_INPUT_LENGTH, TALK_RANGE } from '../../../components/dialogue.ts';
import { Downed } from '../../../components/networked.ts';
import { Engaged, InteractionEnded, InteractionStarted, Npc, Talking } from '../../../components/npc.ts';
import { Player } from '../../../components/player.ts';
import { defineService, type Entity, Position, type World } from '../../../ecs/index.ts';
import { Clients } from '../network/clients.ts';
import { Npcs } from '../npcs/cast.ts';
import { isWithin, whereIs } from '../npcs/senses.ts';
import { GamePlayers } from '../players/port.ts';
import { Players } from '../players/roster.ts';
import type { Suspension } from '../trees/action.ts';
import type { Run } from '../trees/run.ts';
import { inLanguageOf, type Line, type Reply, toReply } from './lines.ts';

/** The server sees a moving player a little late, so it allows more than the client offers. */
export const START_RANGE = TALK_RANGE + 1;
const LEAVE_RANGE = 2 * TALK_RANGE;

/** A line that went on sooner could be replaced before it was ever sent. */
const SHORTEST_LINE_MS = 200;

const BLANK_LINE = { options: [], placeholder: '', suggestion: '', maxLength: MAX_INPUT_LENGTH };

interface Talk {
  readonly run: Run;
  /** Set while a line waits. */
  onReply?: (reply: Reply) => void;
}

/** The interactions that players are in. A player is in one at most; an NPC, in any number. */
export class Talks {
  private readonly byPlayer = new Map<Entity, Talk>();
  private readonly playersByNpc = new Map<Entity, Set<Entity>>();
  private lastStep = 0;

  constructor(private readonly world: World) {
    world.watch(Npc, (npc, change) => {
      if (change === 'removed') for (const player of [...(this.playersByNpc.get(npc) ?? [])]) this.end(player);
    });
  }

  /** Where the player's interaction stands, if they are in one. */
  runOf(player: Entity): Run | undefined {
    return this.byPlayer.get(player)?.run;
  }

  /** Runs the NPC's interaction, if it has one and the player is beside it, alive and free. Says whether it did. */
  start(player: Entity, npc: Entity): boolean {
    const { world } = this;
    const cast = world.service(Npcs);
    const actor = cast.of(npc);
    const tree = actor?.definition.attributes.interaction;
    const who = world.get(player, Player);
    if (!actor || !tree || !who || !world.get(npc, Npc)?.canTalk || this.byPlayer.has(player)) return false;
    if (!world.service(Clients).isReady(player) || !this.isBeside(player, npc, START_RANGE)) return false;
    const run = cast.prepareRun(actor, tree, {
      player: { entity: player, name: who.name, locale: who.locale },
      onEnd: (isComplete) => this.close(run, isComplete),
    });
    this.byPlayer.set(player, { run });
    this.playersByNpc.set(npc, (this.playersByNpc.get(npc) ?? new Set<Entity>()).add(player));
    world.set(player, Talking, { npc });
    if (!world.has(npc, Engaged)) world.set(npc, Engaged);
    world.emit(InteractionStarted, { player, npc, name: actor.name });
    // A listener may have ended it already.
    if (this.byPlayer.get(player)?.run === run) run.start();
    return true;
  }

  /** Cuts the player's talk short, if they are in one. */
  end(player: Entity): void {
    this.byPlayer.get(player)?.run.end();
  }

  endAll(): void {
    for (const player of [...this.byPlayer.keys()]) this.end(player);
  }

  /** Ends the talk of a player who has walked off, changed bucket or died, or whose NPC has died. */
  endIfGone(player: Entity): void {
    const run = this.byPlayer.get(player)?.run;
    if (run && !this.isBeside(player, run.npc, LEAVE_RANGE)) run.end();
  }

  /**
   * For an action to return: shows the line, and waits for a reply that fits it. `decide` gives the action's result, or a
   * further line. Cancelling a `tell` or a `me` ends the talk instead.
   */
  put(player: Entity, line: Line, decide: (reply: Reply) => number | Suspension = () => 1): Suspension {
    const { world } = this;
    const { ms, ...shown } = line;
    return {
      suspend: (resume) => {
        const talk = this.byPlayer.get(player);
        if (!talk) throw new Error('A line can be put only to a player who is in an interaction.');
        const speaker = inLanguageOf(world, player, world.get(talk.run.npc, Npc)?.label ?? '');
        this.lastStep = (this.lastStep + 1) >>> 0;
        world.set(player, Dialogue, { ...BLANK_LINE, speaker, ...shown, step: this.lastStep });
        const stopTimer =
          ms === undefined ? undefined : world.after(Math.max(ms, SHORTEST_LINE_MS), () => talk.onReply?.(1));
        let undo: (() => void) | undefined = () => {
          stopTimer?.();
          talk.onReply = undefined;
          world.remove(player, Dialogue);
        };
        talk.onReply = (reply) => {
          if (reply === null && (line.type === 'tell' || line.type === 'me')) return talk.run.end();
          const next = decide(reply);
          if (typeof next === 'number') return resume(next);
          undo?.();
          undo = next.suspend(resume);
        };
        return () => undo?.();
      },
    };
  }

  /** Takes a client's answer, if it is one to the line that waits. */
  answer(player: Entity, step: number, value: Reply): void {
    this.endIfGone(player);
    const shown = this.world.get(player, Dialogue);
    const reply = shown?.step === step ? toReply(shown, value) : undefined;
    if (reply !== undefined) this.byPlayer.get(player)?.onReply?.(reply);
  }

  private isBeside(player: Entity, npc: Entity, range: number): boolean {
    const { world } = this;
    const players = world.service(Players);
    const serverId = players.serverIdOf(player);
    if (serverId === undefined || world.has(npc, Downed) || !players.poll(world.slotOf(player))) return false;
    const [from, to] = [world.get(player, Position), whereIs(world, npc)];
    return from?.bucket === to?.bucket && isWithin(from, to, range) && !world.service(GamePlayers).isDead(serverId);
  }

  private close({ player, npc, npcName }: Run, isComplete: boolean): void {
    const { world } = this;
    const others = this.playersByNpc.get(npc);
    others?.delete(player);
    this.byPlayer.delete(player);
    world.remove(player, Talking);
    if (!others?.size) {
      this.playersByNpc.delete(npc);
      world.remove(npc, Engaged);
    }
    world.emit(InteractionEnded, { player, npc, name: npcName, isComplete });
  }
}

export const Conversations = defineService<Talks>('Conversations');
