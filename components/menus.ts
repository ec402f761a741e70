import { defineComponent, field } from '../ecs/index.ts';

// What the page is given to draw. Events, data and functions stay on the client.

export interface InputField {
  id: string;
  type: 'text' | 'number' | 'multiline';
  label: string;
  placeholder?: string;
  default?: string | number;
  min?: number;
  max?: number;
  required?: boolean;
}

export const MAX_INPUT_LENGTH = 10_000;

/** A field that was left empty is absent. */
export type InputValues = Record<string, string | number>;

export interface ItemView {
  label: string;
  description?: string;
  icon?: string;
  disabled?: boolean;
  /** The index of the menu that it opens. */
  submenu?: number;
}

export interface MenuView {
  label: string;
  items: ItemView[];
}

/** An answer must repeat its question's token. */
export type Asked<View> = View & { token: number };

export interface MenuViews {
  input: { title: string; label: string; inputs: InputField[] };
  /** The first is the main one. Answered with the indexes of a menu and of its item. */
  'list-menu': { menus: MenuView[] };
  /** Answered with an item's index, or `'back'`. `taken` is the item by which the player last left this level. */
  interaction: { label?: string; items: ItemView[]; canGoBack: boolean; taken?: number };
  confirm: { title: string; description?: string; denyLabel?: string; acceptLabel?: string };
}

declare module './layers.ts' {
  interface PageData extends AskedViews {}
}

type AskedViews = { [Id in keyof MenuViews]: Asked<MenuViews[Id]> };

/** The channel on which the page sends `{ token, value }`. */
export const MENU_ANSWER = 'menu:answer';

export const ActionText = defineComponent('ActionText', { fields: { message: field.string() }, mirror: true });

export const InfoText = defineComponent('InfoText', {
  fields: { title: field.string(), description: field.string() },
  mirror: true,
});

export const Toast = defineComponent('Toast', {
  fields: { type: field.choice(['info', 'success', 'warn', 'error']), message: field.string(), icon: field.string() },
  mirror: true,
});

export const isBlank = (value: unknown): boolean => value == null || (typeof value === 'string' && !value.trim());

/** What is wrong with a field's value, if anything. The page shows it, and the client checks again. */
export function findInputProblem(
  { type, min, max, required }: InputField,
  value: unknown,
): 'required' | 'invalid' | 'min' | 'max' | undefined {
  if (isBlank(value)) return required ? 'required' : undefined;
  if (type !== 'number') return typeof value === 'string' && value.length <= MAX_INPUT_LENGTH ? undefined : 'invalid';
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'invalid';
  if (value < (min ?? value)) return 'min';
  return value > (max ?? value) ? 'max' : undefined;
}
