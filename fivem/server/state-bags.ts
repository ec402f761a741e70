import { type Provider, provide } from '../../ecs/index.ts';
import { type Bag, GameBags } from '../../systems/server/state-bags/bags.ts';

function open(bag: Bag): StateBagInterface {
  if (bag.kind === 'global') return GlobalState;
  return bag.kind === 'player' ? Player(bag.serverId).state : Entity(bag.handle).state;
}

export const stateBagPorts: Provider[] = [
  provide(GameBags, () => ({ set: (bag, key, value) => open(bag).set(key, value, true) })),
];
