import type { ChannelArguments, NuiEventMap, RequestOptions } from '../../../components/page.ts';
import type { Dispose, World } from '../../../ecs/index.ts';
import { Bus, type CallHandler } from './bus.ts';
import { Focus } from './focus.ts';

/** One module's typed line to the page. Its handlers and its focus go when the module stops. */
export class NuiClient<ToPage extends NuiEventMap = NuiEventMap, FromPage extends NuiEventMap = NuiEventMap> {
  private releaseFocus: Dispose | undefined;

  constructor(private readonly world: World) {}

  /** Queued until the page is ready. */
  emit<Channel extends keyof ToPage & string>(
    channel: Channel,
    ...[data]: ChannelArguments<ToPage[Channel]['data']>
  ): void {
    this.world.service(Bus).emit(channel, data);
  }

  /** Rejects if the page's handler throws, if there is none, or if the time runs out. */
  request<Channel extends keyof ToPage & string>(
    channel: Channel,
    ...[data, options]: ChannelArguments<ToPage[Channel]['data'], [options?: RequestOptions]>
  ): Promise<ToPage[Channel]['response']> {
    return new Promise((resolve, reject) => {
      this.world
        .service(Bus)
        .request(
          channel,
          data,
          ({ value, error }) =>
            error === undefined ? resolve(value) : reject(new Error(`The NUI request "${channel}" failed. ${error}`)),
          options?.timeout,
        );
    });
  }

  /** A player can call any channel with any data, so check it before it matters. */
  on<Channel extends keyof FromPage & string>(
    channel: Channel,
    handler: CallHandler<FromPage[Channel]['data'], FromPage[Channel]['response']>,
  ): Dispose {
    return this.world.service(Bus).on(this.world, channel, handler);
  }

  /** Takes or gives up a place on the focus stack that pages, menus and dialogue share. */
  setFocus(hasFocus: boolean, hasCursor: boolean): void {
    this.releaseFocus?.();
    const isHeld = hasFocus || hasCursor;
    this.releaseFocus = isHeld
      ? this.world.onStop(
          this.world
            .service(Focus)
            .hold({ keyboard: hasFocus, cursor: hasCursor, disableMovement: hasFocus, disableCamera: hasFocus }),
        )
      : undefined;
  }
}
