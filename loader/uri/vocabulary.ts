import type { LocalText } from '../../components/text.ts';
import type { Entity } from '../../ecs/entity.ts';
import type { ActionNode, Value } from './program.ts';

// What the language is told of each action and constructor. Checking, the reference page and completion all come from it.

export type Mode = 'interaction' | 'behaviour';

export type ParameterType =
  'text' | 'localText' | 'word' | 'number' | 'integer' | 'boolean' | 'value' | 'variable' | 'entity' | 'assignments';

interface ParameterOptions<Given> {
  /** Makes it optional. `_` asks for the default too. */
  default?: Given;
  /** May be left out or given as `_`, and is then `undefined`. */
  optional?: boolean;
  /** Takes all the remaining tokens, as a list: at least one, unless it is optional. */
  repeats?: boolean;
  min?: number;
  max?: number;
  /** The only words allowed. They match in any letter case, and arrive as written here. */
  choices?: readonly string[];
  /** What it names: a constructor, such as `NPC`, or `species` or `biome`. An unknown name gets a warning. */
  refersTo?: string;
  /** Applied to each value that is put into a text, and not to the author's own words. */
  escape?(value: string): string;
  /** For a variable that the action writes: whether it belongs to the NPC (the default) or to this one run. */
  scope?: 'npc' | 'run';
}

export interface Parameter<Argument = unknown> extends ParameterOptions<unknown> {
  readonly type: ParameterType;
  /** Carries the type; never set. */
  readonly argument?: Argument;
}

type ArgumentFor<Given, Options> = Options extends { repeats: true }
  ? Given[]
  : Options extends { optional: true }
    ? Given | undefined
    : Given;

type Builder<Given> = <const Options extends ParameterOptions<Given> = Record<never, never>>(
  options?: Options,
) => Parameter<ArgumentFor<Given, Options>>;

const builder =
  <Given>(type: ParameterType): Builder<Given> =>
  (options) => ({ ...options, type });

/** Builders for parameters. In an action, any but `variable` may be given as a `$variable` or an `{expression}`. */
export const param = {
  /** In the player's language. In a constructor there is no player, so use `localText` there. */
  text: builder<string>('text'),
  /** In every language that it is translated to. */
  localText: builder<LocalText>('localText'),
  /** A name, which is never translated. */
  word: builder<string>('word'),
  number: builder<number>('number'),
  integer: builder<number>('integer'),
  boolean: builder<boolean>('boolean'),
  /** Anything. The bare words `true`, `false` and `nil` are those values. */
  value: builder<Value>('value'),
  /** The name of a variable that the action writes, with or without its `$`. */
  variable: builder<string>('variable'),
  /** A variable that holds an entity, with or without its `$`. The entity may be gone by now. */
  entity: builder<Entity>('entity'),
  /** All the remaining tokens, as pairs of a variable to write and a value. */
  assignments: builder<[variable: string, value: Value][]>('assignments'),
};

/** In the order of their keys. An optional one may come before required ones, and is then filled only if tokens are left over. */
export type Parameters = Record<string, Parameter>;
export type ArgumentsOf<P extends Parameters> = {
  [Name in keyof P]: P[Name] extends Parameter<infer Argument> ? Argument : never;
};

export interface ActionSignature<P extends Parameters = Parameters> {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly help: string;
  /** Default: both. */
  readonly only?: Mode;
  readonly parameters?: P;
  /** What each result means, from 1. Default: there is one. */
  readonly results?: readonly string[];
  /** For an action whose results depend on its line: how many there are, or `undefined` if that cannot be known. */
  countResults?(node: ActionNode): number | undefined;
  /** Variables that it sets besides those among its parameters. */
  readonly sets?: readonly string[];
  /** The kind of provider without which it fails. `tallgrass check` warns of it. */
  readonly needs?: string;
}

/** The lines of a list. Each becomes its arguments by name, with its first word as `type`. */
export interface ListSignature {
  /** The parameters, by the word that a line starts with. */
  readonly kinds?: Record<string, Parameters>;
  /** Those of a line that starts with any other word. */
  readonly any?: Parameters;
  /** A line may have lines below it, which become its `children`. */
  readonly nests?: boolean;
  /** A line may carry `name=value` pairs, which become its `filters`. The record says what some of them refer to. */
  readonly filters?: Record<string, string>;
}

export interface AttributeSignature {
  readonly help: string;
  readonly aliases?: readonly string[];
  readonly required?: boolean;
  /** The line may appear several times, and its value is then a list. */
  readonly repeats?: boolean;
  /** With one parameter the attribute's value is that argument; with several, an object of them by name. */
  readonly parameters?: Parameters;
  /** The lines below it are a tree of actions, which is its value. */
  readonly tree?: Mode;
  /** The lines below it are a list, which is its value. */
  readonly lines?: ListSignature;
}

export interface ConstructorSignature {
  /** Upper case. */
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly help: string;
  /** The key under which `tallgrass check --json` lists its definitions, such as `npcs`. */
  readonly collection: string;
  /** The attribute that tells its definitions apart. */
  readonly id: string;
  readonly attributes: Record<string, AttributeSignature>;
  /** Takes `component Name field=value …` lines, which become its `components` attribute. */
  readonly takesComponents?: boolean;
  /** Attributes of which at least one must be given. */
  readonly needsOneOf?: readonly string[];
}

export interface Vocabulary {
  readonly actions: readonly ActionSignature[];
  readonly constructors: readonly ConstructorSignature[];
}
