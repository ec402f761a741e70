import { defineModule, type World } from 'tallgrass';
import { Motd } from './events.ts';

export default defineModule({
  name: 'motd',
  onModuleInit(world: World): void {
    const stopListening = world.on(Motd, ({ text }) => {
      emit('chat:addMessage', { color: [143, 227, 136], args: ['Message of the day', text] });
      stopListening();
    });
  },
});
