import type { ItemView, MenuView } from '../../../components/menus.ts';
import type { Caller } from '../../shared/callers.ts';
import type { Effect, Modals } from './modal.ts';

export interface MenuItem extends Effect, Omit<ItemView, 'submenu'> {
  /** More items, or the key of another menu. */
  submenu?: string | MenuItem[];
}

/** A list of items, or menus by key of which `main` opens first. */
export type ListMenus = MenuItem[] | Record<string, { label?: string; items: MenuItem[] }>;

export interface ListMenuApi {
  /** Choosing an item closes the menu, then fires its `event` or `action`. Resolves to the item, or to `undefined`. */
  Show(menus: ListMenus): Promise<MenuItem | undefined>;
  Close(): void;
}

/** Numbers every menu that can be reached, so that both forms, and menus that lead in a circle, draw alike. */
function flatten(given: ListMenus): { views: MenuView[]; lists: MenuItem[][] } {
  const keyed = new Map(Array.isArray(given) ? [['main', { items: given }]] : Object.entries(given));
  const lists: MenuItem[][] = [];
  const labels: string[] = [];
  function numberOf(submenu: string | MenuItem[], label: string): number {
    const menu: { label?: string; items: MenuItem[] } | undefined =
      typeof submenu === 'string' ? keyed.get(submenu) : { items: submenu };
    if (!menu)
      throw new Error(`ListMenu: there is no menu "${submenu}". The keys are: ${[...keyed.keys()].join(', ')}.`);
    if (lists.includes(menu.items)) return lists.indexOf(menu.items);
    labels.push(menu.label ?? label);
    return lists.push(menu.items) - 1;
  }
  numberOf('main', '');
  const views: MenuView[] = [];
  for (const [index, list] of lists.entries()) {
    const items = list.map(({ label, description, icon, disabled, submenu }) => {
      return {
        label,
        description,
        icon,
        disabled,
        submenu: submenu === undefined ? undefined : numberOf(submenu, label),
      };
    });
    views.push({ label: labels[index], items });
  }
  return { views, lists };
}

/** The item at an index that the page gave, unless it is disabled. */
export function itemAt<Item extends { disabled?: boolean }>(
  items: readonly Item[] | undefined,
  index: unknown,
): Item | undefined {
  const item = Number.isInteger(index) ? items?.[index as number] : undefined;
  return item?.disabled ? undefined : item;
}

export function createListMenu(modals: Modals, caller: Caller): ListMenuApi {
  return {
    Show(menus) {
      const { views, lists } = flatten(menus);
      return new Promise((resolve) => {
        modals.show('list-menu', { menus: views }, caller, {
          onAnswer(answer) {
            const [menu, index] = Array.isArray(answer) ? answer : [];
            const item = itemAt(Number.isInteger(menu) ? lists[menu] : undefined, index);
            if (!item || item.submenu !== undefined) return;
            resolve(item);
            modals.close('list-menu');
            modals.fire(item);
          },
          onClose: () => resolve(undefined),
        });
      });
    },
    Close: () => modals.close('list-menu'),
  };
}
