import { MENU_ANSWER, type MenuViews } from '../../../components/menus.ts';
import { defineService, type World } from '../../../ecs/index.ts';
import type { Caller } from '../../shared/callers.ts';
import { Resources } from '../../shared/resources.ts';
import { NuiClient } from '../page/nui-client.ts';
import { PageClosed, Pages } from '../pages/layers.ts';

export type MenuId = keyof MenuViews;

export interface Question {
  /** Whatever the page sent. It must close the menu itself, if the value is a sound answer. */
  onAnswer(value: unknown): void;
  /** `byPlayer` is false when code closed or replaced it, or its caller stopped. */
  onClose(byPlayer: boolean): void;
}

interface Open extends Question {
  token: number;
  forgetCaller?(): void;
}

/** What a chosen item does. */
export interface Effect {
  event?: string;
  action?(data?: unknown): unknown;
  data?: unknown;
}

/** The menus that wait for an answer: at most one of each kind, each a page on the focus stack. */
export class Modals {
  private readonly open = new Map<string, Open>();
  private lastToken = 0;

  constructor(private readonly world: World) {
    new NuiClient(world).on(MENU_ANSWER, (data) => {
      const { token, value } = (data ?? {}) as { token?: unknown; value?: unknown };
      [...this.open.values()].find((open) => open.token === token)?.onAnswer(value);
    });
    world.on(PageClosed, ({ id }) => this.forget(id)?.onClose(true));
  }

  show<Id extends MenuId>(id: Id, view: MenuViews[Id], caller: Caller, question: Question): void {
    this.forget(id)?.onClose(false);
    const token = ++this.lastToken;
    const open: Open = { ...question, token };
    this.open.set(id, open);
    this.world.service(Pages).showPage(id as MenuId, { ...view, token } as never);
    // Last, since it runs at once for a caller that has already stopped.
    open.forgetCaller = caller.onStop(() => this.open.get(id) === open && this.close(id));
  }

  close(id: MenuId): void {
    const open = this.forget(id);
    this.world.service(Pages).hidePage(id);
    open?.onClose(false);
  }

  /** The caller's own code may throw, or belong to a resource that is gone. */
  fire({ event, action, data }: Effect, ...before: unknown[]): void {
    if (event) this.world.service(Resources).emit(event, ...before, data);
    if (action) this.world.attempt("A menu item's action", () => action(data));
  }

  private forget(id: string): Open | undefined {
    const open = this.open.get(id);
    this.open.delete(id);
    open?.forgetCaller?.();
    return open;
  }
}

export const MenuModals = defineService<Modals>('MenuModals');
