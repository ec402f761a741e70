import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Buttons, type Keys, type ReplyProps, useKeys } from './line.tsx';

const NUMBER_KEYS = 9;

export function Ask({ line: { options }, answer }: ReplyProps): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  // Two keys can arrive before the next render, so they read the choice from a ref.
  const chosen = useRef(0);
  const [shown, show] = useState(0);
  const choose = (index: number): void => {
    chosen.current = index;
    show(index);
  };
  const move = (by: number) => (): void => {
    choose((chosen.current + by + options.length) % options.length);
    list.current?.children[chosen.current]?.scrollIntoView({ block: 'nearest' });
  };
  const confirm = (): void => answer(chosen.current + 1);
  const cancel = (): void => answer(null);
  const numbers: Keys = Object.fromEntries(
    options.slice(0, NUMBER_KEYS).map((_, index) => [index + 1, (): void => answer(index + 1)]),
  );
  useKeys({
    ...numbers,
    ...{ arrowup: move(-1), arrowleft: move(-1), arrowdown: move(1), arrowright: move(1) },
    ...{ enter: confirm, e: confirm, escape: cancel, backspace: cancel },
  });
  return (
    <>
      <div ref={list} class="dialogue-options">
        {options.map((option, index) => (
          <button
            key={index}
            type="button"
            class="dialogue-option"
            tabIndex={-1}
            aria-current={index === shown}
            onMouseMove={() => choose(index)}
            onClick={() => answer(index + 1)}
          >
            <kbd>{index < NUMBER_KEYS ? index + 1 : '·'}</kbd>
            <span>{option}</span>
          </button>
        ))}
      </div>
      <Buttons label="dialogue.choose" confirm={confirm} cancel={cancel} />
    </>
  );
}
