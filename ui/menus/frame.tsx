import type { ComponentChildren, JSX } from 'preact';
import { MENU_ANSWER } from '../../components/menus.ts';
import { notify } from '../bus/calls.ts';
import { keepClear } from '../panels/obstacles.ts';
import { KeyText } from './rich-text.tsx';

export function answer(token: number, value: unknown): void {
  void notify(MENU_ANSWER, { token, value });
}

interface Props {
  title: string;
  /** The keys, for the foot. */
  hint: string;
  children: ComponentChildren;
}

/** The card that every menu stands in. */
export function Frame({ title, hint, children }: Props): JSX.Element {
  return (
    <section ref={keepClear} class="card menu" role="dialog" aria-label={title}>
      <h1 class="menu-title">{title}</h1>
      {children}
      <footer class="menu-hint">
        <KeyText text={hint} />
      </footer>
    </section>
  );
}
