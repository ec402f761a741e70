import { Dialogue, DialogueLeave, DialogueStart, LANGUAGE_COMMAND } from '../components/dialogue.ts';
import { REQUEST_EVENT } from '../components/network.ts';
import { InteractionEnded, InteractionStarted, Npc } from '../components/npc.ts';
import { TICK_MS, type ValuesOf } from '../ecs/index.ts';
import type { Definition } from '../loader/uri/program.ts';
import { suggest } from '../loader/wording.ts';
import type { Reply } from '../systems/server/dialogue/lines.ts';
import type { Placement } from '../systems/server/npcs/placement.ts';
import type { Client, Player } from './host/index.ts';
import type { Session } from './session.ts';
import { TalkPage } from './talk-page.ts';

export type TalkLine = ValuesOf<typeof Dialogue>;

const LOADING_MS = 200;
/** Long enough for the player to get a ped and the world, and for a behaviour to run once, as it would on the way up. */
const ARRIVAL_MS = 1500;
const ATTEMPT_MS = 300;
const MAX_ATTEMPTS = 12;

// A tree may go on for ever without needing an answer.
const MAX_LINES_UNASKED = 500;
const MAX_WAIT_MINUTES = 120;

function findTalker({ content, diagnostics }: Session, name: string): Placement {
  const placed = (content.definitions as Definition<Placement>[]).filter(({ attributes }) => attributes.position);
  const named = placed.filter(({ id }) => id === name);
  const found = named.find(({ kind }) => kind === 'NPC') ?? named[0];
  const names = placed.map(({ id }) => id);
  const caveat = diagnostics.some(({ severity }) => severity === 'error') ? ' One with an error is not loaded.' : '';
  if (!found) throw new Error(`There is no NPC named "${name}".${suggest(name, names)}${caveat}`);
  if (!found.attributes.interaction?.roots.length)
    throw new Error(`"${name}" has no interaction. Give it one, with at least one action under it.`);
  return found.attributes;
}

/** One player's talk with one NPC, played through a real client. */
export class Visit {
  private state: 'approaching' | 'talking' | 'complete' | 'cut short' = 'approaching';
  private readonly player: Player & { client: Client };
  private readonly unread: TalkLine[] = [];

  constructor(
    private readonly session: Session,
    private readonly name: string,
  ) {
    const { position, bucket } = findTalker(session, name);
    const { x, y, z } = position as NonNullable<typeof position>;
    this.player = session.host.join({ name: 'Player', position: { x, y, z }, bucket });
  }

  /** `reply` gets every line, and answers those of `ask` and `input`. Throws unless the talk runs to its end. */
  async play(locale: string, reply: (line: TalkLine) => Promise<Reply>): Promise<void> {
    const { session, name } = this;
    await session.advance(LOADING_MS);
    this.player.command(`${LANGUAGE_COMMAND} ${locale}`);
    const page = new TalkPage(this.player.client);
    this.listen(page);
    await this.approach(page);
    let unasked = 0;
    for (let line = await this.nextLine(); line; line = await this.nextLine()) {
      unasked = line.type === 'ask' || line.type === 'input' ? 0 : unasked + 1;
      if (unasked > MAX_LINES_UNASKED)
        throw new Error(
          `"${name}" said ${MAX_LINES_UNASKED} lines without a question. Does a "do" lead back to itself?`,
        );
      page.answer(line.step, await reply(line));
    }
    if (this.state === 'cut short') throw new Error(`The talk with "${name}" was cut short.`);
  }

  private listen({ mirror }: TalkPage): void {
    this.session.on(InteractionStarted, ({ name }) => {
      if (this.state !== 'approaching') return;
      if (name === this.name) this.state = 'talking';
      // A neighbour has forced its own talk on the player.
      else this.player.emitNet(REQUEST_EVENT, DialogueLeave.name, null);
    });
    this.session.on(InteractionEnded, ({ isComplete }) => {
      if (this.state === 'talking') this.state = isComplete ? 'complete' : 'cut short';
    });
    mirror.single$(Dialogue).subscribe((line) => {
      if (line && this.state === 'talking') this.unread.push(line);
    });
  }

  /** Asks for the NPC by its id, since the key would address whoever is nearest. Follows it, and at last fetches it. */
  private async approach({ mirror }: TalkPage): Promise<void> {
    const { session, player, name } = this;
    for (const command of ['tpNPC', 'bringNPC']) session.host.addAce(`player.${player.id}`, `command.${command}`);
    await session.advance(ARRIVAL_MS);
    for (let attempt = 0; this.state === 'approaching'; attempt++) {
      if (attempt === MAX_ATTEMPTS) throw new Error(`"${name}" could not be reached, or would not talk.`);
      if (attempt > 0) player.command(`${attempt < MAX_ATTEMPTS / 2 ? 'tpNPC' : 'bringNPC'} "${name}"`);
      const npc = mirror.entities([Npc]).find((entity) => {
        const seen = mirror.get(entity, Npc);
        return seen?.name === name && seen.canTalk;
      });
      if (npc !== undefined) player.emitNet(REQUEST_EVENT, DialogueStart.name, { npc });
      await session.advance(ATTEMPT_MS);
    }
  }

  private async nextLine(): Promise<TalkLine | undefined> {
    for (let waited = 0; this.unread.length === 0 && this.state === 'talking'; waited += TICK_MS) {
      if (waited > MAX_WAIT_MINUTES * 60_000)
        throw new Error(`"${this.name}" said nothing for ${MAX_WAIT_MINUTES} minutes. Does a "wait" repeat for ever?`);
      await this.session.advance(TICK_MS);
    }
    return this.unread.shift();
  }
}
