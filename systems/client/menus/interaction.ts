import { defineService, type World } from '../../../ecs/index.ts';
import type { Caller } from '../../shared/callers.ts';
import { itemAt, type MenuItem } from './list-menu.ts';
import { MenuModals, type Modals } from './modal.ts';

export type InteractionItem = Omit<MenuItem, 'submenu'>;

export interface InteractionApi {
  Show(): void;
  Hide(): void;
  /** Adds an entry to the top level until its caller stops. The same `id` replaces it. */
  RegisterMenu(
    id: string,
    label: string,
    icon: string,
    action: () => unknown,
    shouldShow?: () => unknown,
    labelFunc?: () => string,
  ): void;
  /** Goes a level down. Resolves to the chosen item, or to `undefined` when the level is left. */
  ShowMenu(items: InteractionItem[]): Promise<InteractionItem | undefined>;
  Back(): void;
}

interface Entry {
  label: string;
  icon: string;
  action(): unknown;
  shouldShow?(): unknown;
  labelFunc?(): string;
  forgetCaller?(): void;
}

interface Level {
  items: InteractionItem[];
  /** The index of the item that was last chosen. */
  taken?: number;
  resolve?(item: InteractionItem | undefined): void;
  forgetCaller?(): void;
}

/** The F1 menu: registered entries at the top, and the levels that their actions open. */
export class InteractionMenu {
  private readonly entries = new Map<string, Entry>();
  private readonly modals: Modals;
  private levels: Level[] = [];

  constructor(private readonly world: World) {
    this.modals = world.service(MenuModals);
  }

  apiFor(caller: Caller): InteractionApi {
    return {
      Show: () => this.present([{ items: this.topItems() }]),
      Hide: () => this.modals.close('interaction'),
      RegisterMenu: (id, label, icon, action, shouldShow, labelFunc) =>
        this.register(id, { label, icon, action, shouldShow, labelFunc }, caller),
      ShowMenu: (items) => new Promise((resolve) => this.descend({ items, resolve }, caller)),
      Back: () => this.present(this.levels.slice(0, -1)),
    };
  }

  /** With nothing to offer, the key is left to whichever other resource uses it. */
  pressKey(): void {
    const items = this.topItems();
    if (items.length > 0) this.present([{ items }]);
  }

  private topItems(): InteractionItem[] {
    const items: InteractionItem[] = [];
    for (const [id, entry] of this.entries) {
      // One entry that throws costs only itself.
      this.world.attempt(`The interaction entry "${id}"`, () => {
        const { label, icon, action, shouldShow, labelFunc } = entry;
        if (!shouldShow || shouldShow())
          items.push({ label: String(labelFunc?.() ?? label), icon, action: () => action() });
      });
    }
    return items;
  }

  private register(id: string, entry: Entry, caller: Caller): void {
    const replaced = this.entries.get(id);
    this.entries.set(id, entry);
    replaced?.forgetCaller?.();
    entry.forgetCaller = caller.onStop(() => {
      if (this.entries.get(id) !== entry) return;
      this.entries.delete(id);
      this.modals.close('interaction');
    });
  }

  private descend(level: Level, caller: Caller): void {
    this.present([...this.levels, level]);
    level.forgetCaller = caller.onStop(() => this.levels.includes(level) && this.modals.close('interaction'));
  }

  private present(levels: Level[]): void {
    const top = levels[levels.length - 1];
    this.setLevels(levels);
    if (!top) {
      this.modals.close('interaction');
      return;
    }
    const items = top.items.map(({ label, description, icon, disabled }) => ({ label, description, icon, disabled }));
    const parent: Level | undefined = levels[levels.length - 2];
    const label = itemAt(parent?.items, parent?.taken)?.label;
    this.modals.show('interaction', { label, items, canGoBack: parent !== undefined, taken: top.taken }, this.world, {
      onAnswer: (answer) => (answer === 'back' ? this.present(levels.slice(0, -1)) : this.choose(top, answer)),
      // Also called when the next level replaces this one, and then `levels` is no longer the current list.
      onClose: () => this.levels === levels && this.setLevels([]),
    });
  }

  private choose(level: Level, index: unknown): void {
    const { levels } = this;
    const item = itemAt(level.items, index);
    if (!item) return;
    level.taken = index as number;
    level.resolve?.(item);
    this.modals.fire(item);
    // It stays open only if the item has moved it to another level.
    if (this.levels === levels) this.modals.close('interaction');
  }

  private setLevels(levels: Level[]): void {
    const left = this.levels.filter((level) => !levels.includes(level));
    this.levels = levels;
    for (const { resolve, forgetCaller } of left) {
      resolve?.(undefined);
      forgetCaller?.();
    }
  }
}

export const Interactions = defineService<InteractionMenu>('Interactions');
