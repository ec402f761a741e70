import { type Dispose, defineService, type World } from '../../../ecs/index.ts';
import type { Definition } from '../../../loader/uri/program.ts';
import { NameTable } from '../../shared/name-table.ts';
import { WorldContent } from '../content/content.ts';
import type { Action, Constructor } from './action.ts';

const keyOf = (kind: string, id: string): string => `${kind} ${id}`;

/** The running modules' actions and constructors, and the definitions that content makes with them. */
export class Library {
  readonly actions = new NameTable<Action>('action');
  private readonly constructors = new NameTable<Constructor>('constructor');
  private readonly definitions = new Map<string, Definition>();
  private readonly undos = new Map<Definition<unknown>, Dispose>();

  constructor(world: World) {
    for (const definition of world.service(WorldContent).definitions) {
      this.definitions.set(keyOf(definition.kind, definition.id), definition);
    }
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
    this.undos.get(definition)?.();
    this.undos.delete(definition);
    const entry = this.constructors.get(definition.kind);
    entry?.owner.attempt(`${definition.file}:${definition.line}: ${definition.kind} ${definition.id}`, () => {
      const undo = entry.item.create?.(entry.owner, definition as Definition);
      if (undo) this.undos.set(definition, entry.owner.onStop(undo));
    });
  }
}

export const Definitions = defineService<Library>('Definitions');
