import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { GameViews } from '../../components/game-pages.ts';
import { useNuiEvent } from '../bus/hooks.ts';
import { useTranslator } from '../locale.ts';
import { Frame } from '../menus/frame.tsx';
import { ItemList } from '../menus/item-list.tsx';
import { ask } from './calls.ts';

interface Props<Id extends keyof GameViews> {
  id: Id;
  title: string;
  /** It asks again when this changes. */
  version?: unknown;
  children(view: GameViews[Id]): JSX.Element;
}

/** Asks the server what a page shows, and stands in for the page until the answer is there. */
export function Fetched<Id extends keyof GameViews>({ id, title, version, children }: Props<Id>): JSX.Element {
  const translate = useTranslator();
  const [view, setView] = useState<GameViews[Id] | undefined>(undefined);
  const [hasFailed, setHasFailed] = useState(false);
  const take = (answer: unknown): void => (answer ? setView(answer as GameViews[Id]) : setHasFailed(true));
  function load(): void {
    setHasFailed(false);
    void ask<string>(id).then(take);
  }
  useLayoutEffect(load, [version]);
  useNuiEvent(id, take);
  if (view) return children(view);
  return (
    <Frame title={title} hint={translate('menu.listHint', '')}>
      <p class="menu-text">
        {hasFailed ? translate('game.failed', 'The server did not answer.') : translate('game.loading', 'Loading…')}
      </p>
      {hasFailed && (
        <ItemList items={[{ label: translate('game.retry', 'Try again'), icon: 'rotate' }]} onChoose={load} />
      )}
    </Frame>
  );
}
