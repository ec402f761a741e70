import { Notice } from '../../../components/notice.ts';
import { defineModule } from '../../../ecs/index.ts';
import { menusOf } from '../menus/menus.ts';

export const noticesModule = defineModule({
  name: 'notices',
  onModuleInit: (world) => world.on(Notice, ({ type, message }) => menusOf(world).Notification[type](message)),
});
