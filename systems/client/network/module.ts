import { Hello } from '../../../components/network.ts';
import { Player } from '../../../components/player.ts';
import { Settings } from '../../../components/settings.ts';
import { defineModule, provide, type World } from '../../../ecs/index.ts';
import { ComponentsChanged } from '../../../ecs/module.ts';
import { Replica } from '../../../ecs/net/replica.ts';
import { ClientTransport } from './port.ts';
import { Server, ServerLink } from './server.ts';

const RETRY_MS = 2000;

/** Says hello at the start, and whenever there may be new components to receive. FiveM can drop an event: it retries. */
function keepGreeting(world: World): void {
  let isDue = false;
  function greet(): void {
    isDue = false;
    world
      .service(Server)
      .request(Hello, undefined, { timeout: RETRY_MS })
      .catch(() => greetAfter(RETRY_MS));
  }
  function greetAfter(ms: number): void {
    if (!isDue) world.after(ms, greet);
    isDue = true;
  }
  world.on(ComponentsChanged, () => greetAfter(0));
  greetAfter(0);
}

export const networkModule = defineModule({
  name: 'network',
  components: [Player, Settings],
  services: [provide(Server, (world) => new ServerLink(world))],
  onReady(world) {
    const replica = new Replica(world);
    const receive = (packet: ArrayBuffer): void => world.attempt('Reading a packet', () => replica.apply(packet));
    world.onStop(world.service(ClientTransport).onPacket(receive));
    keepGreeting(world);
  },
});
