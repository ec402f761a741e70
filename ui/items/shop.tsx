import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { type Order, Shopping } from '../../components/items.ts';
import type { ValuesOf } from '../../ecs/index.ts';
import { ask } from '../game/calls.ts';
import { Catalogue } from '../game/catalogue.tsx';
import { Details } from '../game/details.tsx';
import { inLine, money } from '../game/words.ts';
import { useLocalise, useTranslator } from '../locale.ts';
import { useSingle } from '../mirror/hooks.ts';
import { Quantity } from './quantity.tsx';

type Ware = ValuesOf<typeof Shopping>['items'][number];

function Counter({ ware, back }: { ware: Ware; back(): void }): JSX.Element {
  const translate = useTranslator();
  const say = useLocalise();
  const [quantity, setQuantity] = useState(1);
  const [result, setResult] = useState({ text: '', isDone: false });
  const isWaiting = useRef(false);
  async function trade(direction: Order['direction'], total: string): Promise<void> {
    // An impatient second press must not buy twice.
    if (isWaiting.current) return;
    isWaiting.current = true;
    const outcome = (await ask('tallgrass:trade', { direction, item: ware.name, quantity })) ?? 'unanswered';
    isWaiting.current = false;
    const text = translate(`shop.${direction}.${outcome}`, '', quantity, total) || translate(`shop.${outcome}`, '');
    setResult({ text, isDone: outcome === 'done' });
  }
  const offers = [
    ['buy', ware.buyPrice, 'cart-shopping'],
    ['sell', ware.sellPrice, 'coins'],
  ] as const;
  return (
    <Details
      back={back}
      actions={offers.map(([direction, price, icon]) => {
        const total = money(price * quantity);
        const label = translate(`shop.${direction}.offer`, '', quantity, total);
        return price > 0 && { label, icon, run: () => trade(direction, total) };
      })}
    >
      <p class="menu-text">{say(ware.description)}</p>
      <Quantity value={quantity} onChange={setQuantity} />
      <p class="game-summary">
        <span class={`shop-result${result.isDone ? ' is-done' : ''}`} role="status">
          {result.text}
        </span>
        <span class="shop-held">{translate('shop.held', '', ware.held)}</span>
      </p>
    </Details>
  );
}

export function Shop(): JSX.Element | null {
  const translate = useTranslator();
  const say = useLocalise();
  const shop = useSingle(Shopping);
  if (!shop) return null;
  return (
    <Catalogue
      key={shop.shop}
      title={say(shop.label)}
      summary={<strong>{money(shop.money)}</strong>}
      rows={shop.items.map((ware) => ({
        id: ware.name,
        label: say(ware.label),
        icon: ware.icon,
        description: inLine(
          ware.buyPrice && translate('shop.buy.price', '', money(ware.buyPrice)),
          ware.sellPrice && translate('shop.sell.price', '', money(ware.sellPrice)),
          ware.held && translate('shop.held', '', ware.held),
        ),
        details: (back) => <Counter ware={ware} back={back} />,
      }))}
    />
  );
}
