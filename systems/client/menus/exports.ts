import * as v from 'valibot';
import { defineExport, type Export, type ParameterSchemas } from '../../../ecs/index.ts';
import { Callers } from '../../shared/callers.ts';
import { type Menus, menusOf } from './menus.ts';

// JavaScript's `undefined` arrives as null, and Lua's `condition and value` as false.
const maybe = (schema: v.GenericSchema): v.GenericSchema =>
  v.optional(
    v.pipe(
      v.unknown(),
      v.transform((value): unknown => (value === null || value === false ? undefined : value)),
      v.optional(schema),
    ),
  );

const text = v.pipe(v.union([v.string(), v.number()], 'Expected a text'), v.transform(String));
const name = maybe(v.string());
const anyText = maybe(text);
// A native's true is 1.
const flag = maybe(
  v.pipe(
    v.union([v.boolean(), v.number()], 'Expected true or false'),
    v.transform((value) => Boolean(value)),
  ),
);
const data = v.optional(v.unknown());
const callback = maybe(v.function());
const duration = maybe(v.pipe(v.number(), v.minValue(0)));

const input = v.object({
  id: v.string(),
  type: v.nullish(v.picklist(['text', 'number', 'multiline']), 'text'),
  label: text,
  placeholder: anyText,
  default: maybe(v.union([v.string(), v.number()])),
  min: maybe(v.number()),
  max: maybe(v.number()),
  required: flag,
});

const items: v.GenericSchema = v.array(
  v.object({
    label: text,
    description: anyText,
    icon: name,
    event: name,
    action: callback,
    data,
    disabled: flag,
    submenu: maybe(v.lazy((given) => (typeof given === 'string' ? v.string() : items))),
  }),
);
// An empty Lua table arrives as a list.
const menus = v.lazy((given) =>
  Array.isArray(given) ? items : v.record(v.string(), v.object({ label: anyText, items })),
);
const toast = { message: text, duration, icon: name };

const PARAMETERS: { [Widget in keyof Menus]: Record<keyof Menus[Widget], ParameterSchemas> } = {
  Input: { Show: { title: text, label: text, inputs: v.array(input), event: name, data }, Close: {} },
  ListMenu: { Show: { menus }, Close: {} },
  Interaction: {
    Show: {},
    Hide: {},
    RegisterMenu: {
      id: v.string(),
      label: text,
      icon: name,
      action: v.function(),
      shouldShow: callback,
      labelFunc: callback,
    },
    ShowMenu: { items },
    Back: {},
  },
  Confirm: {
    Show: {
      title: text,
      events: maybe(v.object({ yes: name, no: name })),
      description: anyText,
      data,
      denyLabel: anyText,
      acceptLabel: anyText,
    },
    Close: {},
  },
  InfoOverlay: { Show: { title: text, description: text }, Close: {}, IsOpen: {} },
  Action: { Show: { message: text, duration }, Hide: {} },
  Notification: { Success: toast, Info: toast, Warn: toast, Error: toast },
};

/** Each method of each widget, as `ListMenuShow`. None gives a promise, which would make a Lua caller wait. */
export const menuExports: Export[] = Object.entries(PARAMETERS).flatMap(([widget, methods]) =>
  Object.entries<ParameterSchemas>(methods).map(([method, parameters]) =>
    defineExport({
      name: `${widget}${method}`,
      parameters,
      run(world, args, caller) {
        const api = menusOf(world, world.service(Callers)(caller))[widget as keyof Menus];
        const result = (api as unknown as Record<string, (...values: unknown[]) => unknown>)[method](
          ...Object.values(args),
        );
        return typeof result === 'boolean' ? result : undefined;
      },
    }),
  ),
);
