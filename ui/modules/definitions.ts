import type { ComponentType } from 'preact';
import type { PageControls } from '../../components/layers.ts';

/** What a page's or an overlay's component is given. */
export interface LayerProps<Data = unknown> {
  /** What it was last shown with. */
  data: Data;
  /** Only ever false for one that is `alwaysMounted`. */
  isOpen: boolean;
  close(): void;
}

interface LayerDefinition {
  id: string;
  component: ComponentType<LayerProps<never>>;
  /** Mounted from the start, and decides for itself what to show. Default: false for a page, true for an overlay. */
  alwaysMounted?: boolean;
}

/** Takes the focus while it is open. */
export interface PageDefinition extends LayerDefinition, PageControls {
  /** Default: true. */
  closeOnEscape?: boolean;
  /** The channel that hears its data on opening. Default: `ID:open`. */
  event?: string;
  /** Default: `event`, with `:close` for `:open`. */
  closeEvent?: string;
}

/** Never takes the focus. Its channels are `overlay:show:ID` and `overlay:hide:ID`. */
export type OverlayDefinition = LayerDefinition;

/** A feature's part of the page. A further key is merged into this interface by the feature that reads it. */
export interface UiModule {
  name: string;
  pages?: readonly PageDefinition[];
  overlays?: readonly OverlayDefinition[];
}

export function defineUiModule(module: UiModule): UiModule {
  return module;
}
