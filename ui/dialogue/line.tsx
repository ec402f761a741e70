import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Dialogue } from '../../components/dialogue.ts';
import type { LocalText } from '../../components/text.ts';
import type { ValuesOf } from '../../ecs/index.ts';
import { useLocalise, WORDS } from './words.ts';

/** Null cancels. */
export type Answer = (value: number | string | null) => void;

export interface ReplyProps {
  line: ValuesOf<typeof Dialogue>;
  answer: Answer;
}

/** What each key does, by its `KeyboardEvent.key` in lower case. */
export type Keys = Record<string, () => void>;

/** A held key acts once, so the press that opened a line cannot also answer it. */
export function useKeys(keys: Keys): void {
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const act = keys[event.key.toLowerCase()];
      if (!act || event.isComposing || event.ctrlKey || event.altKey || event.metaKey) return;
      event.preventDefault();
      if (!event.repeat) act();
    };
    window.addEventListener('keydown', press);
    return () => window.removeEventListener('keydown', press);
  });
}

interface ButtonsProps {
  label: LocalText;
  confirm(): void;
  cancel?(): void;
}

export function Buttons({ label, confirm, cancel }: ButtonsProps): JSX.Element {
  const say = useLocalise();
  return (
    <footer class="dialogue-buttons">
      {cancel && (
        <button type="button" class="dialogue-cancel" tabIndex={-1} onClick={cancel}>
          <kbd>Esc</kbd> {say(WORDS.cancel)}
        </button>
      )}
      <button type="button" class="dialogue-confirm" tabIndex={-1} onClick={confirm}>
        <kbd>Enter</kbd> {say(label)}
      </button>
    </footer>
  );
}
