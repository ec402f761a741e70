import type { JSX } from 'preact';
import { Buttons, type ReplyProps, useKeys } from './line.tsx';

const SCROLL_PIXELS = 80;

export function Tell({ answer }: ReplyProps): JSX.Element {
  const next = (): void => answer(1);
  const cancel = (): void => answer(null);
  const scroll = (top: number) => (): void => document.querySelector('.dialogue-text')?.scrollBy({ top });
  useKeys({
    enter: next,
    e: next,
    escape: cancel,
    backspace: cancel,
    arrowup: scroll(-SCROLL_PIXELS),
    arrowdown: scroll(SCROLL_PIXELS),
  });
  return <Buttons label="dialogue.next" confirm={next} />;
}
