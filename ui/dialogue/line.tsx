import type { JSX } from 'preact';
import type { Dialogue } from '../../components/dialogue.ts';
import type { ValuesOf } from '../../ecs/index.ts';
import { useKeyPress } from '../layers/keys.ts';
import { useTranslator } from '../locale.ts';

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
  useKeyPress(Object.keys(keys), (event) => {
    if (event.isComposing || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (!event.repeat) keys[event.key.toLowerCase()]();
  });
}

interface ButtonsProps {
  /** A translation key. */
  label: string;
  confirm(): void;
  cancel?(): void;
}

export function Buttons({ label, confirm, cancel }: ButtonsProps): JSX.Element {
  const translate = useTranslator();
  return (
    <footer class="dialogue-buttons">
      {cancel && (
        <button type="button" class="dialogue-cancel" tabIndex={-1} onClick={cancel}>
          <kbd>Esc</kbd> {translate('dialogue.cancel', '')}
        </button>
      )}
      <button type="button" class="dialogue-confirm" tabIndex={-1} onClick={confirm}>
        <kbd>Enter</kbd> {translate(label, '')}
      </button>
    </footer>
  );
}
