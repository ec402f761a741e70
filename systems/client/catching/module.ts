import { THROW_EVERY_MS, ThrowBall, ThrowTarget } from '../../../components/catching.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import { Settings } from '../../../components/settings.ts';
import { defineModule, type Entity, type World } from '../../../ecs/index.ts';
import { menusOf } from '../menus/menus.ts';
import { Server } from '../network/server.ts';
import { NO_ANSWER, phrase } from '../notices/words.ts';
import { isOn } from '../switches.ts';
import { aimThrow, canThrow, currentTarget } from './aim.ts';
import { OUTCOMES } from './outcomes.ts';
import { ThrowKey } from './port.ts';

async function throwAt(world: World, target: Entity): Promise<void> {
  // Read first, since a catch removes it.
  const label = world.get(target, Pokemon)?.label ?? '';
  const outcome = await world
    .service(Server)
    .request(ThrowBall, target)
    .catch(() => undefined);
  const [type, text] = outcome ? OUTCOMES[outcome] : (['Error', NO_ANSWER] as const);
  menusOf(world).Notification[type](phrase(world, text, label));
}

function bindKey(world: World): void {
  let readyAt = 0;
  world.service(ThrowKey).onPress(() => {
    const target = currentTarget(world);
    if (target === undefined || world.time < readyAt || !canThrow(world)) return;
    readyAt = world.time + THROW_EVERY_MS;
    world.attempt('Throwing a ball', () => throwAt(world, target));
  });
}

export const catchingModule = defineModule({
  name: 'catching',
  components: [ThrowTarget],
  systems: [aimThrow],
  onModuleInit(world) {
    // A server without catching lists no key for it in the game's settings.
    const stop = world.watch(Settings, () => {
      if (!isOn(world, 'catching')) return;
      stop();
      bindKey(world);
    });
  },
});
