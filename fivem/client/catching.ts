import { type Provider, provide } from '../../ecs/index.ts';
import { ThrowKey } from '../../systems/client/catching/port.ts';
import { rebindableKey } from './keys.ts';

export const catchingPorts: Provider[] = [
  provide(ThrowKey, () => rebindableKey('tallgrassThrow', 'Throw a ball', 'G')),
];
