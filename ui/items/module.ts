import { defineUiModule } from '../modules/definitions.ts';
import { Bag } from './bag.tsx';
import { Shop } from './shop.tsx';
import './items.css';

export const itemsUi = defineUiModule({
  name: 'items',
  pages: [
    { id: 'tallgrass:bag', component: Bag },
    { id: 'tallgrass:shop', component: Shop },
  ],
  locales: {
    en: {
      shop: {
        buy: { price: 'Buy %s', offer: 'Buy %d for %s', done: 'Bought %d for %s.', lacking: 'Not enough money.' },
        sell: { price: 'Sell %s', offer: 'Sell %d for %s', done: 'Sold %d for %s.', lacking: 'You have too few.' },
        held: 'You have %d',
        full: 'You have no room for that.',
        notTraded: 'The shop turns that down.',
        unanswered: 'No answer came. Check your bag before you try again.',
      },
    },
    es: {
      bag: { title: 'Mochila', stacks: '%d de %d huecos' },
      shop: {
        buy: {
          price: 'Compra %s',
          offer: 'Comprar %d por %s',
          done: 'Compras %d por %s.',
          lacking: 'Te falta dinero.',
        },
        sell: { price: 'Venta %s', offer: 'Vender %d por %s', done: 'Vendes %d por %s.', lacking: 'No tienes tantos.' },
        held: 'Tienes %d',
        quantity: 'o escribe cuántos',
        full: 'No tienes sitio para eso.',
        notTraded: 'La tienda no lo acepta.',
        unanswered: 'No hay respuesta. Mira tu mochila antes de repetir.',
      },
    },
  },
});
