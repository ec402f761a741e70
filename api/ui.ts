// `tallgrass/ui`: for code that runs in the page.
export { createFetchNui, fetchNui } from '../ui/bus/calls.ts';
export { useNuiEvent } from '../ui/bus/hooks.ts';
export { onNuiMessage } from '../ui/bus/messages.ts';
export { NuiBrowser } from '../ui/bus/nui-browser.ts';
export { useKeyPress } from '../ui/layers/keys.ts';
export { _U, extendLocales, registerLocales, useLocalise, useTranslator } from '../ui/locale.ts';
export { Icon } from '../ui/menus/icon.tsx';
export { useComponent, useObservable, useQuery, useSingle } from '../ui/mirror/hooks.ts';
export { defineUiModule, type LayerProps, type UiModule } from '../ui/modules/definitions.ts';
export { type HudPanel, setHudGroupVisible } from '../ui/panels/panels.tsx';
export { observe } from '../ui/state/observe.ts';
export { useService } from '../ui/state/services.ts';
