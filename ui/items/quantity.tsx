import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { MAX_TRADE_QUANTITY } from '../../components/items.ts';
import { useKeyPress } from '../layers/keys.ts';
import { useTranslator } from '../locale.ts';

/** Digits that follow each other sooner than this make one number. */
const TYPING_MS = 1500;

/** Set by ← and →, by typing digits, or with the buttons. It stands before the list, and so hears the arrows first. */
export function Quantity({ value, onChange }: { value: number; onChange(value: number): void }): JSX.Element {
  const translate = useTranslator();
  const typed = useRef({ digits: '', at: 0 });
  function set(wanted: number, digits = ''): void {
    typed.current = { digits, at: Date.now() };
    onChange(Math.max(1, Math.min(MAX_TRADE_QUANTITY, wanted)));
  }
  useKeyPress(['ArrowLeft', 'ArrowRight', 'Backspace', ...'0123456789'], (event) => {
    const { key } = event;
    const before = Date.now() - typed.current.at < TYPING_MS ? typed.current.digits : '';
    // With nothing to rub out, Backspace goes back.
    if (key === 'Backspace' && !before) return;
    event.preventDefault();
    const digits = key === 'Backspace' ? before.slice(0, -1) : before + key;
    if (key.startsWith('Arrow')) set(value + (key === 'ArrowLeft' ? -1 : 1));
    else set(Number(digits), digits);
  });
  const button = (step: number): JSX.Element => (
    <button type="button" class="button" tabIndex={-1} value={step} onClick={() => set(value + step)}>
      {step > 0 ? `+${step}` : `−${-step}`}
    </button>
  );
  return (
    <div class="shop-quantity">
      {[-10, -1].map(button)}
      <output>{value}</output>
      {[1, 10].map(button)}
      <small class="menu-hint">
        <kbd>← →</kbd> {translate('shop.quantity', 'or type how many')}
      </small>
    </div>
  );
}
