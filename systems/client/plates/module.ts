import { Drawn } from '../../../components/body.ts';
import { PropDrawn, Speech } from '../../../components/decor.ts';
import { Npc } from '../../../components/npc.ts';
import { Plate } from '../../../components/plates.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { PageReady } from '../page/bus.ts';
import { choosePlates } from './choose-plates.ts';
import { Projected, projectPlates } from './project-plates.ts';

/** Names and speech bubbles over the nearest bodies. */
export const platesModule = defineModule({
  name: 'plates',
  components: [Npc, Speech],
  services: [provide(Projected, () => ({ sent: '', readings: new Map() }))],
  systems: [choosePlates, projectPlates],
  onModuleInit(world) {
    const state = world.service(Projected);
    const resend = (): void => {
      state.sent = '';
    };
    world.on(PageReady, resend);
    world.watch(Plate, (entity) => {
      state.readings.delete(entity);
      resend();
    });
    for (const drawn of [Drawn, PropDrawn]) world.watch(drawn, (entity) => world.remove(entity, Plate));
  },
});
