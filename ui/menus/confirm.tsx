import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PageData } from '../../components/layers.ts';
import { useKeyPress } from '../layers/keys.ts';
import { useTranslator } from '../locale.ts';
import type { LayerProps } from '../modules/definitions.ts';
import { answer, Frame } from './frame.tsx';
import { KeyText } from './rich-text.tsx';

function Choice({ token, title, description, denyLabel, acceptLabel }: PageData['confirm']): JSX.Element {
  const translate = useTranslator();
  const [isAccepting, setIsAccepting] = useState(true);
  useKeyPress(['ArrowLeft', 'ArrowRight', 'Tab', 'Enter', ' '], (event) => {
    event.preventDefault();
    if (event.key !== 'Enter' && event.key !== ' ') setIsAccepting(!isAccepting);
    else if (!event.repeat) answer(token, isAccepting);
  });
  const button = (value: boolean, label: string): JSX.Element => (
    <button
      type="button"
      class={`button${value === isAccepting ? ' is-primary' : ''}`}
      onMouseMove={() => setIsAccepting(value)}
      onClick={() => answer(token, value)}
    >
      {label}
    </button>
  );
  return (
    <Frame title={title} hint={translate('menu.confirmHint', '')}>
      {description && (
        <p class="menu-text">
          <KeyText text={description} />
        </p>
      )}
      <div class="menu-buttons">
        {button(true, acceptLabel ?? translate('menu.yes', 'Yes'))}
        {button(false, denyLabel ?? translate('menu.no', 'No'))}
      </div>
    </Frame>
  );
}

export function Confirm({ data }: LayerProps<PageData['confirm']>): JSX.Element {
  return <Choice key={data.token} {...data} />;
}
