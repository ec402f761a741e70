import * as v from 'valibot';
import { defineExport, type Export, type ParameterSchemas } from '../../../ecs/index.ts';
import { Callers } from '../../shared/callers.ts';
import { type Menus, menusOf } from './menus.ts';

// An empty Lua table arrives as a list, and JavaScript's `undefined` as null.
const maybe = <Schema extends v.GenericSchema>(schema: Schema): v.GenericSchema =>
  v.pipe(
    v.nullish(schema, undefined),
    v.transform((value) => value ?? undefined),
  );
const table = (entries: v.ObjectEntries): v.GenericSchema => v.object(entries);

const text = v.pipe(v.union([v.string(), v.number()], 'Expected a text'), v.transform(String));
const [name, anyText, flag, data, callback] = [
  maybe(v.string()),
  maybe(text),
  maybe(v.boolean()),
  v.unknown(),
  maybe(v.function()),
];
const duration = maybe(v.pipe(v.number(), v.minValue(0)));

const input = table({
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
  table({
    label: text,
    description: anyText,
    icon: name,
    event: name,
    action: callback,
    data: v.optional(data),
    disabled: flag,
    submenu: maybe(v.lazy((given) => (typeof given === 'string' ? v.string() : items))),
  }),
);
const menus = v.lazy((given) =>
  Array.isArray(given) ? items : v.record(v.string(), table({ label: anyText, items })),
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
      events: maybe(table({ yes: name, no: name })),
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
