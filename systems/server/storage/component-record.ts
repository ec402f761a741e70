import * as v from 'valibot';
import type { Component } from '../../../ecs/index.ts';
import { defineRecord, type RecordKind } from './records.ts';

type Values = Record<string, unknown>;

/** `null` until the component first changes, so that content's values hold till then. */
export type SavedComponent = {
  /** False once it has been removed. */
  has: boolean;
  /** By field, those that the component no longer has included. */
  values: Values;
  /** The last value of each field that stopped fitting its type. */
  unfit?: Values;
} | null;

const VALUES = v.record(v.string(), v.unknown());
const SAVED = v.nullable(v.object({ has: v.boolean(), values: VALUES, unfit: v.optional(VALUES) }));

export function recordFor({ name }: Component): RecordKind<SavedComponent> {
  return defineRecord<SavedComponent>({
    name: `component:${name}`,
    initial: () => null,
    isValid: (data) => v.is(SAVED, data),
  });
}

/** Entity ids mean nothing after a restart. */
const isSaved = ({ fields }: Component, name: string): boolean =>
  Object.hasOwn(fields, name) && fields[name].type !== 'entity';

function pick(values: Values, passes: (name: string, value: unknown) => boolean): Values {
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => passes(name, value)));
}

/** Those of the values that the component saves, and takes as it is declared today. */
export function fitting(component: Component, values: Values): Values {
  return pick(values, (name, value) => isSaved(component, name) && component.fields[name].accepts(value));
}

/** The record after a change. Without `values`, the component has been removed. */
export function updated(component: Component, before: SavedComponent, values: Values | undefined): SavedComponent {
  const old = before?.values ?? {};
  const misfits = pick(old, (name, value) => isSaved(component, name) && !component.fields[name].accepts(value));
  const unfit = { ...before?.unfit, ...misfits };
  return {
    has: values !== undefined,
    values: { ...old, ...pick(values ?? {}, (name) => isSaved(component, name)) },
    unfit: Object.keys(unfit).length > 0 ? unfit : undefined,
  };
}
