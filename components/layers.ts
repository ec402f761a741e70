/** The data that each page takes, by id. Merge your pages into it, and `showPage` checks both. */
// biome-ignore lint/suspicious/noEmptyInterface: features merge their ids into it
export interface PageData {}

/** The same for overlays. */
// biome-ignore lint/suspicious/noEmptyInterface: features merge their ids into it
export interface OverlayData {}

export type PageId = keyof PageData & string;
export type OverlayId = keyof OverlayData & string;

/** What a page takes from the game while it is open. */
export interface PageControls {
  /** The keyboard and the cursor. Default: true. */
  focus?: boolean;
  /** Default: as `focus`. Without it, the player can walk and drive with the page open. */
  disableMovement?: boolean;
  /** Default: as `focus`. */
  disableCamera?: boolean;
}

export type LayerKind = 'page' | 'overlay';

/** `serial` tells one showing from the next, so that late news of an earlier one cannot close it. */
export interface Showing {
  kind: LayerKind;
  id: string;
  serial: number;
  data?: unknown;
}

/** A request to the page, which answers with the layer's `PageControls`. */
export const SHOW_LAYER = 'layer:show';
export const HIDE_LAYER = 'layer:hide';

/** From the page: a showing has ended there, by Escape, by its own code or by a crash. */
export const LAYER_CLOSED = 'layer:closed';

/** To the page: a HUD group's name, and whether it is visible. */
export const SET_HUD_GROUP = 'hud:group';
