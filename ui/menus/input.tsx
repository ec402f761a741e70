import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PageData } from '../../components/layers.ts';
import { findInputProblem, type InputField, MAX_INPUT_LENGTH } from '../../components/menus.ts';
import { HasKeys, useKeyPress } from '../layers/keys.ts';
import { useTranslator } from '../locale.ts';
import type { LayerProps } from '../modules/definitions.ts';
import { answer, Frame } from './frame.tsx';

const BUTTONS = 2;

/** A comma before one or two digits is a decimal one. Before three it could be either kind, so it is refused. */
function valueFrom({ type }: InputField, typed: string): string | number {
  if (type !== 'number' || typed.trim() === '') return type === 'number' ? '' : typed;
  return /^[+-]?\d*([.]\d*|,\d\d?)?$/.test(typed.trim()) ? Number(typed.replace(',', '.')) : Number.NaN;
}

function Form({ data: { token, title, label, inputs }, close }: LayerProps<PageData['input']>): JSX.Element {
  const translate = useTranslator();
  const [typed, setTyped] = useState(inputs.map((input) => String(input.default ?? '')));
  const [hasTried, setHasTried] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const values = inputs.map((input, index) => valueFrom(input, typed[index]));
  const problems = inputs.map((input, index) => findInputProblem(input, values[index]));
  const focus = (index: number): void => (form.current?.elements[index] as HTMLElement | undefined)?.focus();
  const lastFocused = useRef(0);
  // A page that covers the form takes the caret away.
  useLayoutEffect(() => focus(lastFocused.current), [useContext(HasKeys)]);
  useKeyPress(['Tab', 'Enter'], (event) => {
    const count = inputs.length + BUTTONS;
    if (event.key === 'Tab') {
      // Left to the browser, the focus would leave the page after the last button.
      event.preventDefault();
      focus((lastFocused.current + (event.shiftKey ? count - 1 : 1)) % count);
    } else if (event.ctrlKey) submit(event);
    // The Enter that opened the form may still be down.
    else if (event.repeat) event.preventDefault();
  });
  const noteFocus = ({ target }: Event): void => {
    lastFocused.current = Math.max(0, [...(form.current?.elements ?? [])].indexOf(target as Element));
  };

  function submit(event: Event): void {
    event.preventDefault();
    setHasTried(true);
    if (problems.some(Boolean)) focus(problems.findIndex(Boolean));
    else answer(token, values);
  }

  return (
    <Frame title={title} hint={translate('menu.formHint', '')}>
      <form class="menu-form" ref={form} onSubmit={submit} onFocusIn={noteFocus} noValidate>
        <div class="menu-fields">
          {inputs.map((input, index) => {
            const problem = hasTried ? problems[index] : undefined;
            const shared = {
              id: `field-${index}`,
              class: 'field',
              value: typed[index],
              placeholder: input.placeholder,
              maxLength: MAX_INPUT_LENGTH,
              'aria-invalid': problem !== undefined,
              onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
                setTyped((all) => all.map((text, other) => (other === index ? currentTarget.value : text))),
            };
            return (
              <label key={index} class="menu-field" for={shared.id}>
                <span class="menu-label">{input.required ? `${input.label} *` : input.label}</span>
                {input.type === 'multiline' ? (
                  <textarea rows={4} {...shared} />
                ) : (
                  <input type="text" autocomplete="off" {...shared} />
                )}
                {problem && (
                  <span class="menu-problem">
                    {translate(`menu.${problem}`, problem, problem === 'min' ? input.min : input.max)}
                  </span>
                )}
              </label>
            );
          })}
        </div>
        <div class="menu-buttons">
          <button type="submit" class="button is-primary">
            {label}
          </button>
          <button type="button" class="button" onClick={close}>
            {translate('menu.cancel', 'Cancel')}
          </button>
        </div>
      </form>
    </Frame>
  );
}

export function Input(props: LayerProps<PageData['input']>): JSX.Element {
  return <Form key={props.data.token} {...props} />;
}
