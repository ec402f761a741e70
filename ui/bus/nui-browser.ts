import type { NuiEventMap } from '../../components/page.ts';
import type { Dispose } from '../../ecs/index.ts';
import { createFetchNui, type FetchNui, type FetchOptions } from './calls.ts';
import { onNuiMessage } from './messages.ts';

/** The page's counterpart to `NuiClient`, with the same two event maps. */
export class NuiBrowser<ToPage extends NuiEventMap = NuiEventMap, FromPage extends NuiEventMap = NuiEventMap> {
  readonly call: FetchNui<FromPage>;

  constructor(options?: FetchOptions<FromPage>) {
    this.call = createFetchNui(options);
  }

  on<Channel extends keyof ToPage & string>(
    channel: Channel,
    handler: (data: ToPage[Channel]['data']) => unknown,
  ): Dispose {
    return onNuiMessage<ToPage, Channel>(channel, handler);
  }
}
