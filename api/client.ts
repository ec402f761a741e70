// `tallgrass/client`: the client's services.
export { Hud } from '../systems/client/hud/display.ts';
export { type Menus, menusOf } from '../systems/client/menus/menus.ts';
export { Server } from '../systems/client/network/server.ts';
export { PageReady } from '../systems/client/page/bus.ts';
export { NuiClient } from '../systems/client/page/nui-client.ts';
export { PageClosed, Pages } from '../systems/client/pages/layers.ts';
export { locate } from '../systems/shared/movement.ts';
export { observe } from '../systems/shared/observe.ts';
