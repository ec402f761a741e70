import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Area, type Size, zoomToFit } from '../protocol.ts';
import { listenToKeys } from './keys.ts';
import type { Link } from './link.ts';
import { MapView } from './map/map-view.tsx';
import type { Scene } from './map/pen.ts';
import { NuiFrame } from './nui-frame.tsx';
import './stage.css';

const percent = (fraction: number): string => `${fraction * 100}%`;

function Outline({ name, area: { x, y, width, height } }: { name: string; area: Area }): JSX.Element {
  return (
    <div
      class="outline"
      data-name={name}
      style={{ left: percent(x), top: percent(y), width: percent(width), height: percent(height) }}
    />
  );
}

/** The player's screen, as large as there is room for: the map in the game's place, and the NUI over it. */
export function Stage({ link, ...scene }: Scene & { link: Link }): JSX.Element {
  const stage = useRef<HTMLElement>(null);
  const [room, setRoom] = useState<Size>({ width: 1, height: 1 });
  const { screen, nui, keys } = scene.frame;
  const { scale } = scene.camera;
  const zoom = zoomToFit(screen, room);
  const gameKeys = nui?.hasKeyboard && !nui.keepsInput ? undefined : keys.map(({ key }) => key).join(' ');

  useLayoutEffect(() => {
    const element = stage.current as HTMLElement;
    const measure = (): void => setRoom({ width: element.clientWidth || 1, height: element.clientHeight || 1 });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  useEffect(() => link.send({ kind: 'view', ...room, scale }), [link, room, scale]);
  useEffect(
    () => (gameKeys === undefined ? undefined : listenToKeys(link, window, gameKeys.split(' '))),
    [link, gameKeys],
  );

  return (
    <main ref={stage} class="stage">
      <div class="screen" style={{ width: `${screen.width * zoom}px`, height: `${screen.height * zoom}px` }}>
        <MapView link={link} {...scene} />
        {screen.isPauseMenuOpen && <p class="pause-menu">The game's pause menu</p>}
        <Outline name="Safe zone" area={screen.safeArea} />
        <Outline name="Minimap" area={screen.minimap} />
        {nui && <NuiFrame key={nui.id} link={link} nui={nui} screen={screen} zoom={zoom} gameKeys={gameKeys} />}
      </div>
    </main>
  );
}
