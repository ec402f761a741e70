export {
  type Audience,
  type Component,
  type ComponentInit,
  defineComponent,
  type Fields,
  type Values,
  type ValuesOf,
} from './component.ts';
export {
  type Arguments,
  type Command,
  type CommandCall,
  defineCommand,
  defineExport,
  defineRequest,
  type Export,
  type Guards,
  handleRequest,
  type ParameterSchemas,
  type Permission,
  type Request,
  type RequestHandler,
  type Schema,
} from './endpoints.ts';
export { type Dispose, type Entity, NO_ENTITY, NO_SLOT, type Side, type Slot } from './entity.ts';
export { defineEvent, type WorldEvent } from './events.ts';
export { type Field, field } from './fields.ts';
export type { Grid } from './grid.ts';
export type { Log } from './log.ts';
export { defineModule, type Module } from './module.ts';
export { Position, Self } from './position.ts';
export type { Query } from './query.ts';
export type { Random } from './random.ts';
export { defineService, type Provider, provide, type Service } from './services.ts';
export { createSpatialIndex } from './spatial-index.ts';
export type { Change, Store } from './store.ts';
export { defineSystem, type Pass, type Phase, type System, TICK_MS } from './system.ts';
export type { Timing } from './timing.ts';
export type { World } from './world.ts';
