import { type Dispose, defineService, type World } from '../../../ecs/index.ts';
import { meaningOf } from '../../../loader/uri/meaning.ts';
import type { Definition } from '../../../loader/uri/program.ts';
import { NameTable } from '../../shared/name-table.ts';
import { ContentChanged, WorldContent } from '../content/content.ts';
import type { Action, Constructor } from './action.ts';

const keyOf = (kind: string, id: string): string => `${kind} ${id}`;

/** The running modules' actions and constructors, and the definitions that content makes with them. */
export class Library {
  readonly actions = new NameTable<Action>('action');
  private readonly constructors = new NameTable<Constructor>('constructor');
  private definitions = new Map<string, Definition>();
  private readonly undos = new Map<Definition<unknown>, Dispose>();

  constructor(world: World) {
    this.replace(world.service(WorldContent).definitions);
    world.on(ContentChanged, () => {
      for (const definition of this.replace(world.service(WorldContent).definitions)) this.create(definition);
    });
    world.eachModule((module, owner) => {
      for (const action of module.actions ?? []) this.actions.add(action.name, action, owner);
      for (const one of module.constructors ?? []) this.constructors.add(one.name, one, owner);
    });
  }

  find<Attributes>(kind: string, id: string): Definition<Attributes> | undefined {
    return this.definitions.get(keyOf(kind, id)) as Definition<Attributes> | undefined;
  }

  list<Attributes>(kind: string): Definition<Attributes>[] {
    return [...this.definitions.values()].filter((definition) => definition.kind === kind) as Definition<Attributes>[];
  }

  createAll(): void {
    for (const definition of this.definitions.values()) this.create(definition);
  }

  /** Brings a definition to life, first undoing it if it already lives. */
  create(definition: Definition<unknown>): void {
    this.undo(definition);
    const entry = this.constructors.get(definition.kind);
    entry?.owner.attempt(`${definition.file}:${definition.line}: ${definition.kind} ${definition.id}`, () => {
      const undo = entry.item.create?.(entry.owner, definition as Definition);
      if (undo) this.undos.set(definition, entry.owner.onStop(undo));
    });
  }

  private undo(definition: Definition<unknown>): void {
    const undo = this.undos.get(definition);
    this.undos.delete(definition);
    undo?.();
  }

  /** Undoes the definitions that are gone or different, and gives those that must be created. */
  private replace(definitions: readonly Definition[]): Definition[] {
    const before = this.definitions;
    const fresh: Definition[] = [];
    this.definitions = new Map();
    for (const definition of definitions) {
      const key = keyOf(definition.kind, definition.id);
      const old = before.get(key);
      const isKept =
        old !== undefined && (old.attributes === definition.attributes || meaningOf(old) === meaningOf(definition));
      // One that only moved within its file lives on, under its new line numbers.
      this.definitions.set(key, isKept ? Object.assign(old, definition) : definition);
      if (isKept) before.delete(key);
      else fresh.push(definition);
    }
    for (const old of before.values()) this.undo(old);
    return fresh;
  }
}

export const Definitions = defineService<Library>('Definitions');
