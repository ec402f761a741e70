import type { Dispose, Entity, World } from '../../../ecs/index.ts';
import type { Definition, Tree, Value } from '../../../loader/uri/program.ts';
import type {
  ActionSignature,
  ArgumentsOf,
  ConstructorSignature,
  Mode,
  Parameter,
  Parameters,
} from '../../../loader/uri/vocabulary.ts';
import { type AttributeSignature, param } from '../../../loader/uri/vocabulary.ts';

/** Pauses an interaction. `start` arranges for `resume` to be called, and gives the way to undo that. */
export interface Suspension {
  suspend(resume: (result?: number) => void): Dispose | undefined;
}

/** A result, from 1 (`undefined` means 1); a pause; another tree to run; or the end of this tree. */
export type Outcome = number | undefined | Suspension | { call: Tree } | { return: number };

/** What an action knows of the run that it is part of. */
export interface ActionContext {
  readonly mode: Mode;
  readonly npc: Entity;
  /** The NPC's id in content. */
  readonly npcName: string;
  /** `NO_ENTITY` in a behaviour. */
  readonly player: Entity;
  get(variable: string): Value;
  /** An NPC's variable lasts until a restart. A run's lasts for this run, and hides the NPC's. */
  set(variable: string, value: Value, scope?: 'npc' | 'run'): void;
  /** A place for this line to keep things between the cycles of a behaviour. It is emptied by a cycle that skips the line. */
  memory<Memory extends object>(): Partial<Memory>;
  /** Stops an interaction where it stands. */
  end(): void;
}

export interface Action<P extends Parameters = Parameters> extends ActionSignature<P> {
  /** The results that mean "not finished yet". Under a `*` lock the branch waits on them. */
  readonly unfinished?: readonly number[];
  /** When it is the starred action it keeps its result while its branch runs, rather than being checked again. */
  readonly staysDone?: boolean;
  /** A throw ends this run alone, and is logged with the file and line. */
  // biome-ignore lint/suspicious/noConfusingVoidType: an action with one result need not return anything
  run(world: World, args: ArgumentsOf<P>, context: ActionContext): Outcome | void;
}

export function defineAction<P extends Parameters = Record<never, Parameter>>(action: Action<P>): Action {
  return action;
}

export interface Constructor<Attributes = Record<string, unknown>> extends ConstructorSignature {
  /** Brings a definition to life, and gives the way to undo that. Leave it out for data that is only looked up. */
  create?(world: World, definition: Definition<Attributes>): Dispose | undefined;
}

/** An attribute that has one parameter, by default a word. */
export function attribute(help: string, value: Parameter = param.word()): AttributeSignature {
  return { help, parameters: { value } };
}

export function defineConstructor<Attributes>(definition: Constructor<Attributes>): Constructor {
  return definition as Constructor;
}

declare module '../../../ecs/module.ts' {
  interface Module {
    /** Server only: actions for `.uri` trees. */
    readonly actions?: readonly Action[];
    /** Server only: constructors for `.uri` files. */
    readonly constructors?: readonly Constructor[];
  }
}
