import { MIRROR_CHANNEL, type MirrorUpdate } from '../../components/page.ts';
import { Mirror } from '../../ecs/mirror/mirror.ts';
import { onNuiMessage } from '../bus/messages.ts';

/** The client's mirrored components. A page has one client, and so one mirror. */
export const mirror = new Mirror();

let clockOffset = 0;

/** The server's clock in milliseconds, run locally since the last message. */
export function serverTime(): number {
  return Date.now() + clockOffset;
}

export function followClient(): void {
  onNuiMessage(MIRROR_CHANNEL, (data) => {
    const update = data as MirrorUpdate;
    clockOffset = update.serverTime - Date.now();
    mirror.apply(update);
  });
}
