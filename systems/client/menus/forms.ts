import { findInputProblem, type InputField, type InputValues } from '../../../components/menus.ts';
import type { Caller } from '../../shared/callers.ts';
import type { Modals } from './modal.ts';

export interface InputApi {
  /** Fires `event` with the values and `data`. Resolves to the values, or to `undefined` when it is closed. */
  Show(
    title: string,
    label: string,
    inputs: InputField[],
    event?: string,
    data?: unknown,
  ): Promise<InputValues | undefined>;
  Close(): void;
}

export interface ConfirmApi {
  /** Fires one of the events with `data`; Escape is a no. Resolves to whether the player accepted. */
  Show(
    title: string,
    events?: { yes?: string; no?: string },
    description?: string,
    data?: unknown,
    denyLabel?: string,
    acceptLabel?: string,
  ): Promise<boolean>;
  Close(): void;
}

function readValues(inputs: InputField[], answer: unknown): InputValues | undefined {
  if (!Array.isArray(answer)) return undefined;
  const values = inputs.map((_, index) => (answer[index] === '' ? undefined : (answer[index] ?? undefined)));
  if (inputs.some((input, index) => findInputProblem(input, values[index]))) return undefined;
  return Object.fromEntries(
    inputs.flatMap(({ id }, index) => (values[index] === undefined ? [] : [[id, values[index]]])),
  );
}

export function createInput(modals: Modals, caller: Caller): InputApi {
  return {
    Show: (title, label, inputs, event, data) =>
      new Promise((resolve) => {
        modals.show('input', { title, label, inputs }, caller, {
          onAnswer(answer) {
            const values = readValues(inputs, answer);
            if (!values) return;
            resolve(values);
            modals.close('input');
            modals.fire({ event, data }, values);
          },
          onClose: () => resolve(undefined),
        });
      }),
    Close: () => modals.close('input'),
  };
}

export function createConfirm(modals: Modals, caller: Caller): ConfirmApi {
  return {
    Show: (title, events, description, data, denyLabel, acceptLabel) =>
      new Promise((resolve) => {
        modals.show('confirm', { title, description, denyLabel, acceptLabel }, caller, {
          onAnswer(answer) {
            resolve(answer === true);
            modals.close('confirm');
            modals.fire({ event: answer === true ? events?.yes : events?.no, data });
          },
          onClose(byPlayer) {
            resolve(false);
            if (byPlayer) modals.fire({ event: events?.no, data });
          },
        });
      }),
    Close: () => modals.close('confirm'),
  };
}
