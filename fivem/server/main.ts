import { performance } from 'node:perf_hooks';
import { App } from '../../ecs/app.ts';
import { defineModule, provide } from '../../ecs/index.ts';
import { GameConsole } from '../../systems/server/commands/port.ts';
import { createContentModule } from '../../systems/server/content/module.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { ServerTransport } from '../../systems/server/network/port.ts';
import { GamePlayers } from '../../systems/server/players/port.ts';
import { WeatherResources } from '../../systems/server/sky/port.ts';
import { Resources } from '../../systems/shared/resources.ts';
import { logToConsole } from '../shared/console.ts';
import { resourcesPort } from '../shared/resources.ts';
import { run } from '../shared/run.ts';
import { consolePort } from './console.ts';
import { readContent } from './content.ts';
import { networkedPorts } from './networked.ts';
import { playersPort } from './players.ts';
import { storagePorts } from './storage.ts';
import { transportPort } from './transport.ts';
import { weatherResourcesPort } from './weather-resources.ts';

const platform = defineModule({
  name: 'fivem',
  services: [
    provide(Resources, () => resourcesPort),
    provide(GamePlayers, () => playersPort),
    provide(ServerTransport, () => transportPort),
    provide(GameConsole, () => consolePort),
    provide(WeatherResources, () => weatherResourcesPort),
    ...storagePorts,
    ...networkedPorts,
  ],
});

const seed = GetConvarInt('tallgrass_seed', Date.now() % 2 ** 31);
const app = new App({ side: 'server', seed, log: logToConsole, stopwatch: () => performance.now() });
app.install([platform, createContentModule(readContent(app.world.log)), ...SERVER_MODULES]);
run(app, GetGameTimer);
