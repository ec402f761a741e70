import { findInputProblem, type InputField, type InputValues, isBlank } from '../../../components/menus.ts';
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
  if (inputs.some((input, index) => findInputProblem(input, answer[index]))) return undefined;
  return Object.fromEntries(inputs.flatMap(({ id }, index) => (isBlank(answer[index]) ? [] : [[id, answer[index]]])));
}

/** Refuses a form that would lose a value, or that nobody could fill in. */
function checkFields(inputs: InputField[]): void {
  for (const [index, { id, min, max }] of inputs.entries()) {
    if (inputs.findIndex((other) => other.id === id) < index)
      throw new Error(`Input: two fields have the id "${id}". Rename one.`);
    if (min !== undefined && max !== undefined && min > max)
      throw new Error(`Input: the field "${id}" has a min of ${min}, above its max of ${max}. Swap them.`);
  }
}

export function createInput(modals: Modals, caller: Caller): InputApi {
  return {
    Show(title, label, inputs, event, data) {
      checkFields(inputs);
      return new Promise((resolve) => {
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
      });
    },
    Close: () => modals.close('input'),
  };
}

export function createConfirm(modals: Modals, caller: Caller): ConfirmApi {
  return {
    Show: (title, events, description, data, denyLabel, acceptLabel) =>
      new Promise((resolve) => {
        modals.show('confirm', { title, description, denyLabel, acceptLabel }, caller, {
          onAnswer(answer) {
            if (typeof answer !== 'boolean') return;
            resolve(answer);
            modals.close('confirm');
            modals.fire({ event: answer ? events?.yes : events?.no, data });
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
