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
import { PageReady } from '../page/bus.ts';
import { NuiClient } from '../page/nui-client.ts';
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
    const leave = (): void => {
      if (world.single(Talking)) world.service(Server).send(DialogueLeave, undefined);
    };
    const nui = new NuiClient(world);
    nui.on(DialogueAnswer.name, (data) => passAnswer(world, data));
    nui.on(DialogueLeave.name, leave);
    world.on(PageReady, ({ isReload }) => isReload && leave());
    world.on(ClientLog, ({ text }) => world.log.info(text));
    world.on(ClientCommand, ({ line }) => game.runCommand(line));
    world.on(ClientWaypoint, ({ x, y }) => game.setWaypoint(x, y));
    followLanguage(world);
  },
});
