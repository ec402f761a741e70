import { performance } from 'node:perf_hooks';
import * as hud from '../../api/hud.ts';
import * as shared from '../../api/index.ts';
import * as server from '../../api/server.ts';
import { App } from '../../ecs/app.ts';
import { defineModule, provide } from '../../ecs/index.ts';
import { GameConsole } from '../../systems/server/commands/port.ts';
import { ContentFiles } from '../../systems/server/content/keeper.ts';
import { createContentModule } from '../../systems/server/content/module.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { ServerTransport } from '../../systems/server/network/port.ts';
import { GamePlayers } from '../../systems/server/players/port.ts';
import { WeatherResources } from '../../systems/server/sky/port.ts';
import { applySwitches, readSwitches } from '../../systems/server/switches.ts';
import { GameAddons, Installer } from '../../systems/shared/addons.ts';
import { Resources } from '../../systems/shared/resources.ts';
import { createAddonsPort } from '../shared/addons.ts';
import { logToConsole } from '../shared/console.ts';
import { resourcesPort } from '../shared/resources.ts';
import { run } from '../shared/run.ts';
import { consolePort } from './console.ts';
import { createContentPort } from './content.ts';
import { networkedPorts } from './networked.ts';
import { playersPort } from './players.ts';
import { stateBagPorts } from './state-bags.ts';
import { storagePorts } from './storage.ts';
import { transportPort } from './transport.ts';
import { weatherResourcesPort } from './weather-resources.ts';

const files = createContentPort();
const packages = { tallgrass: shared, 'tallgrass/server': server, 'tallgrass/hud': hud };

const platform = defineModule({
  name: 'fivem',
  services: [
    provide(Installer, () => app),
    provide(GameAddons, () => createAddonsPort({ packages, fallback: require })),
    provide(ContentFiles, () => files),
    provide(Resources, () => resourcesPort),
    provide(GamePlayers, () => playersPort),
    provide(ServerTransport, () => transportPort),
    provide(GameConsole, () => consolePort),
    provide(WeatherResources, () => weatherResourcesPort),
    ...storagePorts,
    ...stateBagPorts,
    ...networkedPorts,
  ],
});

const seed = GetConvarInt('tallgrass_seed', Date.now() % 2 ** 31);
const app: App = new App({ side: 'server', seed, log: logToConsole, stopwatch: () => performance.now() });
const modules = applySwitches(SERVER_MODULES, readSwitches(files));
app.install([platform, createContentModule([platform, ...modules]), ...modules]);
run(app, GetGameTimer);
