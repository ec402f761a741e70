import type { Entity } from '../../ecs/entity.ts';
import type { Expression } from './expression/syntax.ts';
import type { Mode } from './vocabulary.ts';

// What .uri files compile to: plain data, checked against the vocabulary.

/** What a variable holds. `undefined` is nil. An entity's `name` is how it reads in a text. */
export type Value = string | number | boolean | undefined | { readonly entity: Entity; readonly name: string };

/** A phrase, split at its variables. */
export type Template = (string | { variable: string })[];

/** One argument of an action. A literal already has its parameter's type; a default or `_` has become a literal. */
export type Operand =
  | { kind: 'literal'; value: string | number | boolean | undefined }
  | { kind: 'variable'; name: string }
  | { kind: 'template'; template: Template }
  | { kind: 'expression'; expression: Expression }
  /** By language, as `es` or `es_ES`; empty when no file has the key. */
  | { kind: 'translation'; key: string; templates: Record<string, Template> };

export interface ActionNode {
  /** The action's own name, never an alias. */
  action: string;
  /** Written with a `*`. */
  isLocked: boolean;
  /** By parameter. A list for one that repeats, and for assignments, where names (as literals) and values alternate. */
  operands: Record<string, Operand | Operand[]>;
  /** The first follows result 1, the second result 2, and so on. */
  children: ActionNode[];
  line: number;
}

export interface Tree {
  mode: Mode;
  file: string;
  /** They run one after another. */
  roots: ActionNode[];
}

/** One use of a constructor. */
export interface Definition<Attributes = Record<string, unknown>> {
  /** The constructor's own name, never an alias. */
  kind: string;
  id: string;
  /** By the attribute's own name. One that was not written is absent, unless it repeats. */
  attributes: Attributes;
  file: string;
  line: number;
}
