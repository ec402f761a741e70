import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ItemView } from '../../components/menus.ts';
import { useTranslator } from '../locale.ts';
import { Frame } from '../menus/frame.tsx';
import { ItemList } from '../menus/item-list.tsx';

export interface Row extends ItemView {
  /** Keeps an open row open when the list changes. */
  id: string | number;
  details?(back: () => void): JSX.Element;
}

interface Props {
  title: string;
  /** Stands under the title, also over a row's details. */
  summary?: ComponentChildren;
  rows: Row[];
}

/** A list whose rows may open into details. */
export function Catalogue({ title, summary, rows }: Props): JSX.Element {
  const translate = useTranslator();
  const [{ id, isOpen }, setChoice] = useState<{ id?: Row['id']; isOpen?: boolean }>({});
  const chosen = rows.findIndex((row) => row.id === id);
  const open = isOpen ? rows[chosen] : undefined;
  const listHint = rows.some(({ details }) => details) ? 'menu.listHint' : 'game.readHint';
  return (
    <Frame title={open?.label ?? title} hint={translate(open ? 'game.detailsHint' : listHint, '')}>
      {summary && <p class="game-summary">{summary}</p>}
      {open?.details?.(() => setChoice({ id })) ?? (
        <ItemList
          items={rows.map((row) => ({ ...row, submenu: row.details && 0 }))}
          initial={chosen}
          onChoose={(index) => setChoice({ id: rows[index].id, isOpen: !!rows[index].details })}
        />
      )}
    </Frame>
  );
}
