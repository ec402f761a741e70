import type { JSX } from 'preact';
import { Catalogue } from '../game/catalogue.tsx';
import { Fetched } from '../game/fetched.tsx';
import { money } from '../game/words.ts';
import { useLocalise, useTranslator } from '../locale.ts';

export function Bag(): JSX.Element {
  const translate = useTranslator();
  const say = useLocalise();
  const title = translate('bag.title', 'Bag');
  return (
    <Fetched id="tallgrass:bag" title={title}>
      {({ money: balance, items, stacks }) => (
        <Catalogue
          title={title}
          summary={
            <>
              <strong>{money(balance)}</strong>
              {stacks && translate('bag.stacks', '%d of %d slots', stacks.used, stacks.capacity)}
            </>
          }
          rows={items.map(({ name, label, description, icon, held }) => ({
            id: name,
            label: `${say(label)} × ${held}`,
            description: say(description),
            icon,
          }))}
        />
      )}
    </Fetched>
  );
}
