import { ActionText, InfoText, Toast } from '../../../components/menus.ts';
import {
  type Component,
  type Dispose,
  defineService,
  type Entity,
  type Fields,
  type Values,
  type World,
} from '../../../ecs/index.ts';
import type { Caller } from '../../shared/callers.ts';

const TOAST_MS = 4000;
const MAX_TOASTS = 5;

export interface InfoOverlayApi {
  /** `description` may hold `{keybind}` and simple formatting tags. */
  Show(title: string, description: string): void;
  Close(): void;
  IsOpen(): boolean;
}

export interface ActionApi {
  /** Without a duration it stays until hidden. Showing the same text on every frame costs no message. */
  Show(message: string, duration?: number): void;
  Hide(): void;
}

type Notify = (message: string, duration?: number, icon?: string) => void;
export type NotificationApi = Record<'Success' | 'Info' | 'Warn' | 'Error', Notify>;

/** The widgets that only tell. They are mirrored components, so they survive a reload of the page. */
export class Notices {
  private readonly board: Entity;
  private readonly removers = new Map<Component, Dispose>();
  private toasts: Entity[] = [];

  constructor(private readonly world: World) {
    this.board = world.spawn();
  }

  apisFor(caller: Caller): { InfoOverlay: InfoOverlayApi; Action: ActionApi; Notification: NotificationApi } {
    const notify =
      (type: Values<typeof Toast.fields>['type']): Notify =>
      (message, duration, icon) =>
        this.toast({ type, message, icon }, duration || TOAST_MS);
    return {
      InfoOverlay: {
        Show: (title, description) => this.pin(InfoText, { title, description }, caller),
        Close: () => this.removers.get(InfoText)?.(),
        IsOpen: () => this.world.has(this.board, InfoText),
      },
      Action: {
        Show: (message, duration) => this.pin(ActionText, { message }, caller, duration),
        Hide: () => this.removers.get(ActionText)?.(),
      },
      Notification: { Success: notify('success'), Info: notify('info'), Warn: notify('warn'), Error: notify('error') },
    };
  }

  private pin<F extends Fields>(component: Component<F>, values: Values<F>, caller: Caller, duration?: number): void {
    const { world, board } = this;
    this.removers.get(component)?.();
    world.set(board, component, values);
    const cancelTimer = duration ? world.after(duration, () => remove()) : undefined;
    const remove = caller.onStop(() => {
      cancelTimer?.();
      world.remove(board, component);
    });
    this.removers.set(component, remove);
  }

  private toast(values: Partial<Values<typeof Toast.fields>>, duration: number): void {
    const { world } = this;
    const toast = world.spawn(Toast.with(values));
    this.toasts = [...this.toasts.filter((other) => world.exists(other)), toast];
    for (const oldest of this.toasts.slice(0, -MAX_TOASTS)) world.destroy(oldest);
    world.after(duration, () => world.destroy(toast));
  }
}

export const NoticeBoard = defineService<Notices>('NoticeBoard');
