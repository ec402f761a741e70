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
}

interface Level {
  items: InteractionItem[];
  resolve?(item: InteractionItem | undefined): void;
  forgetCaller?(): void;
}

/** The F1 menu: registered entries at the top, and the levels that their actions open. */
export class InteractionMenu {
  private readonly entries = new Map<string, { entry: Entry; remove(): void }>();
  private readonly modals: Modals;
  private levels: Level[] = [];

  constructor(private readonly world: World) {
    this.modals = world.service(MenuModals);
  }

  apiFor(caller: Caller): InteractionApi {
    return {
      Show: () => this.show(),
      Hide: () => this.modals.close('interaction'),
      RegisterMenu: (id, label, icon, action, shouldShow, labelFunc) =>
        this.register(id, { label, icon, action, shouldShow, labelFunc }, caller),
      ShowMenu: (items) => new Promise((resolve) => this.descend({ items, resolve }, caller)),
      Back: () => this.present(this.levels.slice(0, -1)),
    };
  }

  show(): void {
    const items: InteractionItem[] = [];
    for (const [id, { entry }] of this.entries) {
      // One entry that throws costs only itself.
      this.world.attempt(`The interaction entry "${id}"`, () => {
        const { label, icon, action, shouldShow, labelFunc } = entry;
        if (!shouldShow || shouldShow())
          items.push({ label: String(labelFunc?.() ?? label), icon, action: () => action() });
      });
    }
    this.present([{ items }]);
  }

  private register(id: string, entry: Entry, caller: Caller): void {
    this.entries.get(id)?.remove();
    const remove = caller.onStop(() => {
      this.entries.delete(id);
      if (this.levels.length > 0) this.modals.close('interaction');
    });
    this.entries.set(id, { entry, remove });
  }

  private descend(level: Level, caller: Caller): void {
    level.forgetCaller = caller.onStop(() => this.levels.includes(level) && this.modals.close('interaction'));
    this.present([...this.levels, level]);
  }

  private present(levels: Level[]): void {
    const top = levels[levels.length - 1];
    this.setLevels(levels);
    if (!top) {
      this.modals.close('interaction');
      return;
    }
    const items = top.items.map(({ label, description, icon, disabled }) => ({ label, description, icon, disabled }));
    this.modals.show('interaction', { items, canGoBack: levels.length > 1 }, this.world, {
      onAnswer: (answer) => (answer === 'back' ? this.present(levels.slice(0, -1)) : this.choose(top, answer)),
      // Also called when the next level replaces this one, and then `levels` is no longer the current list.
      onClose: () => this.levels === levels && this.setLevels([]),
    });
  }

  private choose(level: Level, index: unknown): void {
    const { levels } = this;
    const item = itemAt(level.items, index);
    if (!item) return;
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
