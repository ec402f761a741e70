import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PageData } from '../../components/layers.ts';
import { useKeyPress } from '../layers/keys.ts';
import { useTranslator } from '../locale.ts';
import type { LayerProps } from '../modules/definitions.ts';
import { answer, Frame } from './frame.tsx';
import { ItemList } from './item-list.tsx';

function Menus({ token, menus }: PageData['list-menu']): JSX.Element {
  const translate = useTranslator();
  // Each step keeps the item that was taken, so that going back lands on it.
  const [trail, setTrail] = useState<{ menu: number; taken?: number }[]>([{ menu: 0 }]);
  const { menu, taken } = trail[trail.length - 1];
  const { label, items } = menus[menu];
  function choose(index: number): void {
    const { submenu } = items[index];
    if (submenu === undefined) answer(token, [menu, index]);
    else setTrail([...trail.slice(0, -1), { menu, taken: index }, { menu: submenu }]);
  }
  return (
    <Frame title={label || translate('menu.title', 'Menu')} hint={translate('menu.listHint', '')}>
      <ItemList
        key={trail.length}
        items={items}
        initial={taken}
        onChoose={choose}
        onBack={trail.length > 1 ? () => setTrail(trail.slice(0, -1)) : undefined}
      />
    </Frame>
  );
}

export function ListMenu({ data }: LayerProps<PageData['list-menu']>): JSX.Element {
  return <Menus key={data.token} {...data} />;
}

export function Interaction({
  data: { token, label, items, canGoBack, taken },
  close,
}: LayerProps<PageData['interaction']>): JSX.Element {
  const translate = useTranslator();
  // The page has the keyboard now, so the game's key mapping cannot close it.
  useKeyPress('F1', (event) => {
    event.preventDefault();
    if (!event.repeat) close();
  });
  return (
    <Frame title={label || translate('menu.interaction', 'Actions')} hint={translate('menu.listHint', '')}>
      <ItemList
        key={token}
        initial={taken}
        items={items}
        onChoose={(index) => answer(token, index)}
        onBack={canGoBack ? () => answer(token, 'back') : undefined}
      />
    </Frame>
  );
}
