import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { filter, firstValueFrom, merge } from 'rxjs';
import { type Frame, NUI_PATH } from '../protocol.ts';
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

/** The resource's real page. Like FiveM's frame, it takes the keyboard and the mouse only while it holds focus. */
export function NuiFrame({ link, nui }: { link: Link; nui: NonNullable<Frame['nui']> }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const { resource, path, hasKeyboard, hasCursor } = nui;

  useLayoutEffect(() => {
    let now = 0;
    // The server puts a call to this ahead of the page's own scripts.
    Object.assign(window, { furnishNui: (page: PageWindow) => furnish(page, link, resource, () => now) });
    const subscription = merge(link.on('frame'), link.on('nui')).subscribe((report) => {
      now = report.kind === 'frame' ? report.frame.now : report.now;
      if (report.kind === 'frame') return;
      // Dispatched rather than posted, so that the page reads the clock as it stood when the message was sent.
      frame.current?.contentWindow?.dispatchEvent(new MessageEvent('message', { data: report.message }));
    });
    return () => subscription.unsubscribe();
  }, [link, resource]);

  useLayoutEffect(() => {
    if (hasKeyboard) frame.current?.contentWindow?.focus();
    else if (document.activeElement === frame.current) {
      frame.current?.blur();
      window.focus();
    }
  }, [hasKeyboard]);

  return (
    <iframe
      ref={frame}
      class="nui"
      title="NUI"
      src={NUI_PATH + path}
      tabIndex={-1}
      style={{ pointerEvents: hasCursor ? 'auto' : 'none' }}
    />
  );
}
