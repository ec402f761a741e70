import { Dialogue, DialogueStart } from '../../../components/dialogue.ts';
import { Talking } from '../../../components/npc.ts';
import { type Dispose, defineService, defineSystem, type World } from '../../../ecs/index.ts';
import { Server } from '../network/server.ts';
import { Bus } from '../page/bus.ts';
import { Focus } from '../page/focus.ts';
import { reportLanguage } from './language.ts';
import { promptedNpc } from './prompt.ts';

/** A pause between two lines gives the game its keys back only if it lasts longer than this. */
const LINGER_MS = 500;

/** The key that closed the last line may still be down, or be hit once too often. */
const DEAF_MS = 400;

/** Passes the keyboard between the game and the dialogue box. */
export class TalkKeyboard {
  private release: Dispose | undefined;
  private lastLineAt = 0;
  private deafUntil = 0;

  constructor(private readonly world: World) {}

  followTalk(): void {
    const { world } = this;
    // A page that has not loaded could neither show the line nor give the keyboard back.
    if (world.query([Dialogue]).slots.length > 0 && world.service(Bus).isReady) {
      this.release ??= world.onStop(world.service(Focus).hold());
      this.lastLineAt = world.time;
    } else if (this.release && (!world.single(Talking) || world.time - this.lastLineAt > LINGER_MS)) {
      this.release();
      this.release = undefined;
      this.deafUntil = world.time + DEAF_MS;
    }
  }

  pressTalkKey(): void {
    const { world } = this;
    const npc = promptedNpc(world);
    if (world.time < this.deafUntil) this.deafUntil = world.time + DEAF_MS;
    else if (npc !== undefined) {
      reportLanguage(world);
      world.service(Server).send(DialogueStart, { npc });
    }
  }
}

export const Keyboard = defineService<TalkKeyboard>('TalkKeyboard');

export const focusDialogue = defineSystem({
  name: 'focus-dialogue',
  phase: 'output',
  run: (world) => world.service(Keyboard).followTalk(),
});
