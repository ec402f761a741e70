import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ItemView } from '../../components/menus.ts';
import { useKeyPress } from '../layers/keys.ts';
import { useTranslator } from '../locale.ts';
import { Icon } from './icon.tsx';
import { KeyText } from './rich-text.tsx';

interface Props {
  items: readonly ItemView[];
  /** The index to start on. Default: the first that is enabled. */
  initial?: number;
  onChoose(index: number): void;
  onBack?(): void;
}

/** A list for the arrow keys, Enter, Backspace and the mouse. */
export function ItemList({ items, initial, onChoose, onBack }: Props): JSX.Element {
  const translate = useTranslator();
  const enabled = items.flatMap(({ disabled }, index) => (disabled ? [] : [index]));
  const [wanted, select] = useState(initial);
  const selected = wanted !== undefined && enabled.includes(wanted) ? wanted : enabled[0];
  const hasIcons = items.some(({ icon }) => icon);
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // The first item brings the way back into view with it.
    if (selected === enabled[0]) list.current?.scrollTo(0, 0);
    list.current?.querySelector('.is-selected')?.scrollIntoView({ block: 'nearest' });
  }, [selected]);
  useKeyPress(['ArrowUp', 'ArrowDown', 'ArrowRight', 'ArrowLeft', 'Enter', ' ', 'Tab', 'Backspace'], (event) => {
    const { repeat, shiftKey } = event;
    const key = { ' ': 'Enter', Tab: shiftKey ? 'ArrowUp' : 'ArrowDown' }[event.key] ?? event.key;
    event.preventDefault();
    const step = key === 'ArrowDown' ? 1 : enabled.length - 1;
    if (key === 'ArrowUp' || key === 'ArrowDown') select(enabled[(enabled.indexOf(selected) + step) % enabled.length]);
    else if (repeat) return;
    else if (key === 'Backspace' || key === 'ArrowLeft') onBack?.();
    else if (selected !== undefined && (key === 'Enter' || items[selected].submenu !== undefined)) onChoose(selected);
  });
  return (
    <div class="menu-items" ref={list}>
      {onBack && (
        <button type="button" class="menu-item menu-back" tabIndex={-1} onClick={onBack}>
          <Icon name="chevron-left" />
          {translate('menu.back', 'Back')}
        </button>
      )}
      {items.length === 0 && <p class="menu-empty">{translate('menu.empty', 'There is nothing here.')}</p>}
      {items.map(({ label, description, icon, disabled, submenu }, index) => (
        <button
          key={index}
          type="button"
          class={`menu-item${index === selected ? ' is-selected' : ''}`}
          tabIndex={-1}
          disabled={disabled}
          onMouseMove={() => disabled || select(index)}
          onClick={() => onChoose(index)}
        >
          {hasIcons && <Icon name={icon} />}
          <span class="menu-words">
            <span class="menu-label">{label}</span>
            {description && (
              <span class="menu-description">
                <KeyText text={description} />
              </span>
            )}
          </span>
          {submenu !== undefined && <Icon name="chevron-right" />}
        </button>
      ))}
    </div>
  );
}
