import { BehaviorSubject } from 'rxjs';
import { type SharedValue, ShareValues } from '../../components/observables.ts';
import { LiveValue, refuseToSet, toJson } from '../../ecs/mirror/live-value.ts';
import { notify } from '../bus/calls.ts';
import { whenReady } from '../bus/messages.ts';
import { mirror } from '../mirror/connection.ts';

const observed = new WeakMap<object, LiveValue<never>>();

function own<Value>(shared: SharedValue<Value>): LiveValue<Value> {
  const subject = new BehaviorSubject(shared.initialValue);
  let latest = JSON.stringify(shared.initialValue);
  let sent = latest;
  // One call at a time, since calls can overtake each other; it carries the latest value.
  let sending = whenReady;
  async function send(): Promise<void> {
    if (latest === sent) return;
    sent = latest;
    await notify(ShareValues.name, [[shared.name, subject.value]]);
  }
  return new LiveValue(
    subject,
    () => subject.value,
    (value) => {
      const json = toJson(shared, value);
      if (json === latest) return;
      latest = json;
      subject.next(value);
      sending = sending.then(send);
    },
  );
}

function follow<Value>(shared: SharedValue<Value>): LiveValue<Value> {
  const read = (): Value => (mirror.single(shared) ?? { value: shared.initialValue }).value;
  return new LiveValue(mirror.select(read), read, () => refuseToSet(shared));
}

/** Follows a shared value, and sets one that the page owns. */
export function observe<Value>(shared: SharedValue<Value>): LiveValue<Value> {
  const live =
    (observed.get(shared) as LiveValue<Value> | undefined) ?? (shared.owner === 'page' ? own(shared) : follow(shared));
  observed.set(shared, live as never);
  return live;
}
