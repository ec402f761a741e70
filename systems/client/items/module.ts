import { ReadBag, Shopping } from '../../../components/items.ts';
import { defineModule } from '../../../ecs/index.ts';
import { offerPage } from '../view-pages.ts';
import { followShop } from './shop.ts';

export const itemsModule = defineModule({
  name: 'items',
  components: [Shopping],
  onModuleInit(world) {
    offerPage(world, { id: 'tallgrass:bag', label: { en: 'Bag', es: 'Mochila' }, icon: 'suitcase', read: ReadBag });
    followShop(world);
  },
});
