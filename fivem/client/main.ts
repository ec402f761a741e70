import * as client from '../../api/client.ts';
import * as hud from '../../api/hud.ts';
import * as shared from '../../api/index.ts';
import { App } from '../../ecs/app.ts';
import { defineModule, provide } from '../../ecs/index.ts';
import { Avatar } from '../../systems/client/avatar/module.ts';
import { Models, Peds } from '../../systems/client/bodies/port.ts';
import { Terrain } from '../../systems/client/ground/port.ts';
import { CLIENT_MODULES } from '../../systems/client/modules.ts';
import { ClientTransport } from '../../systems/client/network/port.ts';
import { GamePage } from '../../systems/client/page/port.ts';
import { GameSky } from '../../systems/client/sky/module.ts';
import { GameAddons, Installer } from '../../systems/shared/addons.ts';
import { Resources } from '../../systems/shared/resources.ts';
import { createAddonsPort } from '../shared/addons.ts';
import { logToConsole } from '../shared/console.ts';
import { resourcesPort } from '../shared/resources.ts';
import { run } from '../shared/run.ts';
import { catchingPorts } from './catching.ts';
import { decorPorts } from './decor.ts';
import { dialoguePorts } from './dialogue.ts';
import { displayPorts } from './display.ts';
import { menuPorts } from './menus.ts';
import { motionPorts } from './motion.ts';
import { networkedPorts } from './networked.ts';
import { pagePort } from './page.ts';
import { avatarPort, modelsPort, pedsPort } from './peds.ts';
import { platesPorts } from './plates.ts';
import { skyPort } from './sky.ts';
import { terrainPort } from './terrain.ts';
import { transportPort } from './transport.ts';

const packages = { tallgrass: shared, 'tallgrass/client': client, 'tallgrass/hud': hud };

const platform = defineModule({
  name: 'fivem',
  services: [
    provide(Installer, () => app),
    provide(GameAddons, () => createAddonsPort({ packages })),
    provide(Resources, () => resourcesPort),
    provide(ClientTransport, () => transportPort),
    provide(Avatar, () => avatarPort),
    provide(Models, () => modelsPort),
    provide(Peds, () => pedsPort),
    provide(Terrain, () => terrainPort),
    provide(GameSky, () => skyPort),
    provide(GamePage, () => pagePort),
    ...dialoguePorts,
    ...motionPorts,
    ...networkedPorts,
    ...decorPorts,
    ...platesPorts,
    ...displayPorts,
    ...menuPorts,
    ...catchingPorts,
  ],
});

// A client has no `performance`, and the game's timer would cost a native call on every frame.
const app: App = new App({ side: 'client', seed: Date.now() % 2 ** 31, log: logToConsole, stopwatch: Date.now });
app.install([platform, ...CLIENT_MODULES]);
run(app, Date.now);
