import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Component } from './component.ts';
import type { Entity } from './entity.ts';
import type { World } from './world.ts';

/** Any Standard Schema, such as valibot's or zod's. It must validate synchronously. */
export type Schema<Input = unknown, Output = Input> = StandardSchemaV1<Input, Output>;

/** Positional arguments, in the order of their keys. The names appear in usage lines and errors. */
export type ParameterSchemas = Record<string, Schema>;
export type Arguments<P extends ParameterSchemas> = { [Name in keyof P]: StandardSchemaV1.InferOutput<P[Name]> };

/** Who may call: every player, those with an ACE, or those whom a function admits. */
export type Permission = 'everyone' | { readonly ace: string } | ((world: World, player: Entity) => boolean);

/** What a player's call must pass before its handler runs. */
export interface Guards {
  readonly allow?: Permission;
  /** At most `limit` calls per `windowMs`, for each player. Default: 10 per second. */
  readonly throttle?: { readonly limit: number; readonly windowMs: number };
  /** The state that the player must be in, as components on their entity. */
  readonly requires?: { readonly has?: readonly Component[]; readonly missing?: readonly Component[] };
}

export interface CommandCall<Args> {
  /** Absent when the server console is calling. */
  readonly player: Entity | undefined;
  readonly args: Args;
  /** Answers in the caller's chat or console. */
  reply(text: string): void;
}

/** Without `allow`, a command needs the ACE `command.NAME`. */
export interface Command<P extends ParameterSchemas = ParameterSchemas> extends Guards {
  readonly name: string;
  readonly help: string;
  /** Each schema receives a word as typed, or `undefined` when the words have run out. */
  readonly parameters?: P;
  /** Gives the last parameter all the remaining words, joined by spaces. */
  readonly rest?: boolean;
  /** Default: made from the parameters' names. */
  readonly usage?: string;
  run(world: World, call: CommandCall<Arguments<P>>): unknown;
}

export function defineCommand<P extends ParameterSchemas = Record<never, Schema>>(command: Command<P>): Command {
  return command;
}

/** What a client may ask of the server. Both sides import the declaration; only the server has its handler. */
export interface Request<Input = unknown, Payload = Input, Answer = unknown> {
  readonly name: string;
  readonly schema: Schema<Input, Payload>;
  /** Carries the type; never set. */
  readonly answer?: Answer;
}

/** To type the answer, annotate the result: `const Buy: Request<Order, Order, Receipt> = defineRequest(...)`. */
export function defineRequest<Input, Payload, Answer = void>(
  name: string,
  schema: Schema<Input, Payload>,
): Request<Input, Payload, Answer> {
  return { name, schema };
}

export interface RequestHandling<Payload, Answer> extends Guards {
  /** Required: nothing is open to clients by default. */
  readonly allow: Permission;
  run(world: World, player: Entity, payload: Payload): Answer | Promise<Answer>;
}

export interface RequestHandler extends RequestHandling<unknown, unknown> {
  readonly request: Request;
}

export function handleRequest<Input, Payload, Answer>(
  request: Request<Input, Payload, Answer>,
  handling: RequestHandling<Payload, NoInfer<Answer>>,
): RequestHandler {
  return { ...handling, request };
}

/** A function for other resources on the same side: `exports.tallgrass:name(...)`. */
export interface Export<P extends ParameterSchemas = ParameterSchemas> {
  readonly name: string;
  /** A schema can take a Lua `nil` as `undefined`, a vector as `{ x, y, z }`, and an empty table as `{}` or `[]`. */
  readonly parameters?: P;
  /** `caller` is the name of the calling resource. */
  run(world: World, args: Arguments<P>, caller: string): unknown;
}

export function defineExport<P extends ParameterSchemas = Record<never, Schema>>(definition: Export<P>): Export {
  return definition;
}
