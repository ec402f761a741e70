import type { World } from '../../ecs/index.ts';

/** Things that modules offer by name. An entry goes when its module stops. */
export class NameTable<Item> {
  private readonly entries = new Map<string, { item: Item; owner: World }>();

  constructor(private readonly kind: string) {}

  /** A name that is taken is reported, and stays with the module that had it first. Says whether it was added. */
  add(name: string, item: Item, owner: World): boolean {
    const rival = this.entries.get(name)?.owner.moduleName;
    if (rival) {
      owner.log.error(
        `Module "${owner.moduleName}" repeats the ${this.kind} "${name}" of module "${rival}". Rename it.`,
      );
      return false;
    }
    this.entries.set(name, { item, owner });
    owner.onStop(() => this.entries.delete(name));
    return true;
  }

  get(name: string): { item: Item; owner: World } | undefined {
    return this.entries.get(name);
  }

  items(): Item[] {
    return [...this.entries.values()].map(({ item }) => item);
  }
}
