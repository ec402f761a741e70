import {
  HIDE_LAYER,
  LAYER_CLOSED,
  type LayerKind,
  type OverlayData,
  type OverlayId,
  type PageControls,
  type PageData,
  type PageId,
  SET_HUD_GROUP,
  SHOW_LAYER,
  type Showing,
} from '../../../components/layers.ts';
import type { ChannelArguments, Reply } from '../../../components/page.ts';
import { type Dispose, defineEvent, defineService, type World } from '../../../ecs/index.ts';
import { Bus, type PageBus, PageReady } from '../page/bus.ts';
import { Focus } from '../page/focus.ts';

/** A page has closed, for whatever reason. Showing it again with new data does not close it. */
export const PageClosed = defineEvent<{ id: string }>('pageClosed');

interface Layer extends Showing {
  releaseFocus?: Dispose;
}

/** Opens and closes pages and overlays. Focus is taken only once the page has confirmed that it shows the thing. */
export class Layers {
  /** Bottom first. */
  private open: Layer[] = [];
  private readonly hiddenGroups = new Set<string>();
  private lastSerial = 0;
  private readonly bus: PageBus;

  constructor(private readonly world: World) {
    this.bus = world.service(Bus);
    this.bus.on(world, LAYER_CLOSED, (serial) => this.close(this.open.find((layer) => layer.serial === serial)));
    world.on(PageReady, () => {
      for (const group of this.hiddenGroups) this.bus.emit(SET_HUD_GROUP, [group, false]);
      for (const layer of this.open) this.present(layer);
    });
  }

  /** Opens the page above the others, or brings it there with new data. */
  readonly showPage = <Id extends PageId>(id: Id, ...[data]: ChannelArguments<PageData[Id]>): void =>
    this.show('page', id, data);

  /** Without an id, the top page. */
  readonly hidePage = (id?: PageId): void => this.close(this.find('page', id));

  readonly showOverlay = <Id extends OverlayId>(id: Id, ...[data]: ChannelArguments<OverlayData[Id]>): void =>
    this.show('overlay', id, data);

  readonly hideOverlay = (id: OverlayId): void => this.close(this.find('overlay', id));

  /** Without an id, whether any page is. */
  readonly isPageOpen = (id?: PageId): boolean => this.find('page', id) !== undefined;

  readonly isOverlayOpen = (id: OverlayId): boolean => this.find('overlay', id) !== undefined;

  /** Shows or hides every panel with this `hudGroup`, present and future. */
  readonly setHudGroupVisible = (group: string, isVisible: boolean): void => {
    if (isVisible) this.hiddenGroups.delete(group);
    else this.hiddenGroups.add(group);
    if (this.bus.isReady) this.bus.emit(SET_HUD_GROUP, [group, isVisible]);
  };

  private find(kind: LayerKind, id: string | undefined): Layer | undefined {
    return this.open.filter((layer) => layer.kind === kind && layer.id === (id ?? layer.id)).pop();
  }

  private show(kind: LayerKind, id: string, given: unknown): void {
    const before = this.find(kind, id);
    // A copy, since it may be sent again after a reload. Data that JSON cannot hold throws before anything opens.
    const { data } = JSON.parse(JSON.stringify({ data: given }));
    const layer: Layer = { kind, id, data, serial: ++this.lastSerial, releaseFocus: before?.releaseFocus };
    this.open = [...this.open.filter((other) => other !== before), layer];
    if (this.bus.isReady) this.present(layer);
  }

  private present(layer: Layer): void {
    const { kind, id, serial, data } = layer;
    this.bus.request(SHOW_LAYER, { kind, id, serial, data }, (reply) => this.confirm(layer, reply));
  }

  private confirm(layer: Layer, { value, error }: Reply): void {
    if (!this.open.includes(layer)) return;
    if (error !== undefined) {
      this.world.report(`Showing the ${layer.kind} "${layer.id}"`, error);
      this.close(layer);
    } else if (layer.kind === 'page') {
      const { focus = true, disableMovement = focus, disableCamera = focus } = (value ?? {}) as PageControls;
      const { releaseFocus } = layer;
      layer.releaseFocus = this.world
        .service(Focus)
        .hold({ keyboard: focus, cursor: focus, disableMovement, disableCamera });
      releaseFocus?.();
    }
  }

  private close(layer: Layer | undefined): void {
    if (!layer) return;
    const { kind, id } = layer;
    this.open = this.open.filter((other) => other !== layer);
    layer.releaseFocus?.();
    if (this.bus.isReady) this.bus.emit(HIDE_LAYER, { kind, id });
    if (kind === 'page') this.world.emit(PageClosed, { id });
  }
}

export const Pages = defineService<Layers>('Pages');
