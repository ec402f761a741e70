import { isSharedValue, ShareValues } from '../../../components/observables.ts';
import { defineModule, handleRequest } from '../../../ecs/index.ts';
import { playerWatcher, valueHolder, writeValue } from '../../shared/observe.ts';
import { validate } from '../../shared/validation.ts';
import { Gates } from '../network/gate.ts';

const receiveValues = handleRequest(ShareValues, {
  allow: 'everyone',
  run(world, player, pairs) {
    // Each name once, or one request could set off a value's followers hundreds of times.
    for (const [name, value] of new Map(pairs)) {
      const shared = world.findComponent(name);
      if (!isSharedValue(shared) || shared.owner === 'server' || !shared.schema) continue;
      const checked = validate(shared.schema, value);
      if (checked.problem === undefined) writeValue(world, player, shared, checked.value);
      else world.service(Gates).refuse({ player, kind: 'request', name: shared.id }, 'invalid');
    }
  },
});

export const observablesModule = defineModule({
  name: 'observables',
  services: [valueHolder, playerWatcher],
  requests: [receiveValues],
});
