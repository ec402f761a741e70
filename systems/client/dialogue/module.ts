import { Speech } from '../../../components/decor.ts';
import {
  ClientCommand,
  ClientLog,
  ClientWaypoint,
  Dialogue,
  DialogueAnswer,
  DialogueLeave,
  Prompt,
} from '../../../components/dialogue.ts';
import { Talking } from '../../../components/npc.ts';
import { defineModule, provide, type World } from '../../../ecs/index.ts';
import { Server } from '../network/server.ts';
import { PageReloaded } from '../page/module.ts';
import { GamePage } from '../page/port.ts';
import { focusDialogue, Keyboard, TalkKeyboard } from './keyboard.ts';
import { followLanguage } from './language.ts';
import { GameDialogue } from './port.ts';
import { placePrompt } from './prompt.ts';

function passAnswer(world: World, data: unknown): void {
  // The network makes no difference between no value and null, which cancels.
  const { step, value = 1 } = (data ?? {}) as { step?: number; value?: number | string | null };
  if (step !== undefined && step === world.single(Dialogue)?.step)
    world.service(Server).send(DialogueAnswer, { step, value });
}

export const dialogueModule = defineModule({
  name: 'dialogue',
  components: [Dialogue, Prompt, Speech, Talking],
  services: [provide(Keyboard, (world) => new TalkKeyboard(world))],
  systems: [placePrompt, focusDialogue],
  onModuleInit(world) {
    const game = world.service(GameDialogue);
    game.onTalkKey(() => world.service(Keyboard).pressTalkKey());
    world.service(GamePage).onCall(DialogueAnswer.name, (data) => passAnswer(world, data));
    world.on(PageReloaded, () => world.single(Talking) && world.service(Server).send(DialogueLeave, undefined));
    world.on(ClientLog, ({ text }) => world.log.info(text));
    world.on(ClientCommand, ({ line }) => game.runCommand(line));
    world.on(ClientWaypoint, ({ x, y }) => game.setWaypoint(x, y));
    followLanguage(world);
  },
});
