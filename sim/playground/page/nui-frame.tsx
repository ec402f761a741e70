import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { filter, firstValueFrom, merge } from 'rxjs';
import { type Frame, NUI_PATH } from '../protocol.ts';
import { listenToKeys } from './keys.ts';
import type { Link } from './link.ts';

type PageWindow = Window & typeof globalThis;

/** Gives the resource's page what FiveM would: its resource's name, its callbacks, and the host's clock. */
function furnish(page: PageWindow, link: Link, resource: string, now: () => number): void {
  const callbacks = `https://${resource}/`;
  const fetchFile = page.fetch.bind(page);
  Object.assign(page, { GetParentResourceName: () => resource });
  page.Date.now = now;
  page.fetch = async (input, init) => {
    const request = new page.Request(input, init);
    if (!request.url.startsWith(callbacks)) return fetchFile(request);
    const id = Math.random();
    link.send({ kind: 'callback', id, name: request.url.slice(callbacks.length), body: await request.text() });
    const { status, body } = await firstValueFrom(link.on('answer').pipe(filter((answer) => answer.id === id)));
    return new page.Response(body, { status });
  };
}

interface Props extends Pick<Frame, 'screen'> {
  link: Link;
  nui: NonNullable<Frame['nui']>;
  zoom: number;
  /** The keys that the game has mapped, joined by spaces, or nothing while it gets none. */
  gameKeys?: string;
}

/** The resource's real page. Like FiveM's frame, it takes the keyboard and the mouse only while it holds focus. */
export function NuiFrame({ link, nui, screen: { width, height }, zoom, gameKeys }: Props): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  // A frame that loses the keyboard forgets which of its fields had it.
  const lastField = useRef<HTMLElement>(null);
  const { resource, path, hasKeyboard, hasCursor } = nui;

  useLayoutEffect(() => {
    let now = 0;
    // The server puts a call to this ahead of the page's own scripts.
    Object.assign(window, {
      furnishNui(page: PageWindow): void {
        furnish(page, link, resource, () => now);
        page.addEventListener('focusin', ({ target }) => {
          lastField.current = target as HTMLElement;
        });
      },
    });
    const subscription = merge(link.on('frame'), link.on('nui')).subscribe((report) => {
      now = report.kind === 'frame' ? report.frame.now : report.now;
      if (report.kind === 'frame') return;
      // Dispatched rather than posted, so that the page reads the clock as it stood when the message was sent.
      frame.current?.contentWindow?.dispatchEvent(new MessageEvent('message', { data: report.message }));
    });
    return () => subscription.unsubscribe();
  }, [link, resource]);

  // On every frame, so that the keyboard comes back after a click on the side panel.
  useLayoutEffect(() => {
    const { activeElement } = document;
    const isFocused = activeElement === frame.current;
    if (hasKeyboard && !isFocused && !activeElement?.matches('input, select')) {
      frame.current?.contentWindow?.focus();
      lastField.current?.focus();
    } else if (!hasKeyboard && isFocused) {
      frame.current?.blur();
      window.focus();
    }
  });

  useEffect(() => {
    const page = frame.current?.contentWindow;
    return page && hasKeyboard && gameKeys !== undefined ? listenToKeys(link, page, gameKeys.split(' ')) : undefined;
  }, [link, hasKeyboard, gameKeys]);

  return (
    <iframe
      ref={frame}
      class="nui"
      title="NUI"
      src={NUI_PATH + path}
      tabIndex={-1}
      data-keyboard={String(hasKeyboard)}
      style={{
        width: `${width}px`,
        height: `${height}px`,
        transform: `scale(${zoom})`,
        pointerEvents: hasCursor ? 'auto' : 'none',
      }}
    />
  );
}
