import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { HasKeys } from '../layers/keys.ts';
import { Buttons, type ReplyProps, useKeys } from './line.tsx';

export function Input({ line, answer }: ReplyProps): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const send = (): void => answer(field.current?.value ?? '');
  const cancel = (): void => answer(null);
  const focus = (): void => field.current?.focus();
  useKeys({ enter: send, escape: cancel, tab: focus });
  // A page that covers the box takes the caret away.
  useLayoutEffect(focus, [useContext(HasKeys)]);
  useLayoutEffect(() => field.current?.select(), []);
  return (
    <>
      <input
        ref={field}
        class="field dialogue-field"
        aria-label={line.text}
        placeholder={line.placeholder}
        defaultValue={line.suggestion.slice(0, line.maxLength)}
        maxLength={line.maxLength}
        autocomplete="off"
        spellcheck={false}
        // The key that answered the line before may still be down.
        onKeyDown={(event) => event.repeat && event.key.length === 1 && event.preventDefault()}
      />
      <Buttons label="dialogue.send" confirm={send} cancel={cancel} />
    </>
  );
}
