import { defineModule, provide } from '../../ecs/index.ts';
import { WorldContent } from '../../systems/server/content/content.ts';
import { npcsModule } from '../../systems/server/npcs/module.ts';
import { playersModule } from '../../systems/server/players/module.ts';
import { GamePlayers } from '../../systems/server/players/port.ts';
import { Players } from '../../systems/server/players/roster.ts';
import { Keeper } from '../../systems/server/storage/keeper.ts';
import { storageModule } from '../../systems/server/storage/module.ts';
import { GameIdentifiers, GameKvp } from '../../systems/server/storage/port.ts';
import { defineRecord, Storage } from '../../systems/server/storage/records.ts';
import { treesModule } from '../../systems/server/trees/module.ts';
import { startApp } from '../ecs/support.ts';

export const Wallet = defineRecord({ name: 'wallet', initial: () => 0, isValid: Number.isInteger });
export const Bag = defineRecord<unknown>({ name: 'bag', initial: () => [] });

/** A KVP that notes its calls, and each state in which a dying process could leave it. */
export function createKvp(saved = []) {
  const data = new Map(saved);
  const calls = [];
  const history = [];
  const port = {
    get: (key) => calls.push('get') && data.get(key),
    put(key, text) {
      calls.push('put');
      if (text === null) data.delete(key);
      else data.set(key, text);
      history.push([...data]);
    },
    flush: () => calls.push('flush'),
    keys: (prefix) => [...data.keys()].filter((key) => key.startsWith(prefix)),
  };
  return { data, calls, history, port };
}

/** Storage from source, beside modules of the test's own, which the built resource cannot take. */
export function startStorage(saved = [], { modules = [], components = {}, definitions = [] } = {}) {
  const kvp = createKvp(saved);
  const licences = new Map();
  const platform = defineModule({
    name: 'platform',
    services: [
      provide(GameKvp, () => kvp.port),
      provide(GameIdentifiers, () => ({ find: (serverId) => licences.get(serverId) })),
      provide(WorldContent, () => ({ definitions, config: { player: { components } } })),
      provide(GamePlayers, () => ({
        ...{ online: () => [], nameOf: () => 'Red', coordsOf: () => undefined },
        ...{ onJoin: () => () => {}, onDrop: () => () => {} },
      })),
    ],
  });
  const started = startApp([platform, playersModule, storageModule, treesModule, npcsModule, ...modules]);
  const players = started.world.service(Players);
  return {
    ...started,
    ...kvp,
    storage: started.world.service(Storage),
    keeper: started.world.service(Keeper),
    join(licence = 'license:a') {
      licences.set(licences.size + 1, licence);
      players.add(licences.size);
      return players.entityOf(licences.size);
    },
    leave: (player) => players.remove(players.serverIdOf(player)),
    stop() {
      started.app.stop();
      return [...kvp.data];
    },
  };
}
