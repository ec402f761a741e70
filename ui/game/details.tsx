import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { ItemView } from '../../components/menus.ts';
import { useKeyPress } from '../layers/keys.ts';
import { ItemList } from '../menus/item-list.tsx';

const SCROLL_PX = 120;

interface Props {
  /** What is falsy is left out, here and in `facts`. */
  actions: (false | undefined | (ItemView & { run(): unknown }))[];
  facts?: [name: string, value: ComponentChildren][];
  children?: ComponentChildren;
  back(): void;
}

/** All about one row of a catalogue, and what can be done with it. */
export function Details({ actions, facts = [], children, back }: Props): JSX.Element {
  const body = useRef<HTMLDivElement>(null);
  const items = actions.filter((action) => !!action);
  useKeyPress(['PageUp', 'PageDown'], ({ key }) =>
    body.current?.scrollBy(0, key === 'PageUp' ? -SCROLL_PX : SCROLL_PX),
  );
  return (
    <>
      <div class="game-details" ref={body}>
        {children}
        <dl class="game-facts">
          {facts.map(([name, value]) => !!value && [<dt key="name">{name}</dt>, <dd key="value">{value}</dd>])}
        </dl>
      </div>
      <ItemList items={items} onChoose={(index) => items[index].run()} onBack={back} />
    </>
  );
}
