import { defineModule, PlayerReady, type World } from 'tallgrass';
import { Clients } from 'tallgrass/server';
import { Motd } from './events.ts';

export default defineModule({
  name: 'motd',
  onModuleInit(world: World): void {
    // At `PlayerJoined` the client is still loading, and the message would be lost.
    world.on(PlayerReady, ({ player }) => {
      world.service(Clients).send(player, Motd, { text: GetConvar('motd', 'Welcome. Mind the tall grass.') });
    });
  },
});
