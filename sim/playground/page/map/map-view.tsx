import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { clickMap } from '../inspector/picking.ts';
import { isDrawing } from '../inspector/state.ts';
import type { Link } from '../link.ts';
import { drawBlips, drawFigures } from './figures.ts';
import { drawBlockedChunks, drawDraft, drawSites, drawTarget } from './inspection.ts';
import { type Layer, penFor, type Scene } from './pen.ts';
import { drawBots, drawPlayer } from './people.ts';
import { drawPokemon } from './pokemon.ts';
import { drawSky } from './sky.ts';
import { drawZones } from './zones.ts';

const drawGround: Layer = (pen, { terrain, camera }) => terrain.draw(pen, camera);

/** From the bottom up. */
const LAYERS: Layer[] = [
  drawGround,
  drawSky,
  drawSites,
  drawBlockedChunks,
  drawZones,
  drawBots,
  drawPokemon,
  drawBlips,
  drawFigures,
  drawPlayer,
  drawTarget,
  drawDraft,
];

const ZOOM_PER_WHEEL_PIXEL = 0.002;

/** The world from above, centred on the player. */
export function MapView({ link, ...scene }: Scene & { link: Link }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { camera, frame, inspector } = scene;

  useEffect(() => {
    if (!canvas.current) return;
    const { clientWidth: width, clientHeight: height } = canvas.current;
    Object.assign(camera, { x: frame.player.x, y: frame.player.y, width, height });
    const pen = penFor(canvas.current, width, height);
    for (const layer of LAYERS) layer(pen, scene);
  });

  return (
    <canvas
      ref={canvas}
      class="map"
      onWheel={(event) => {
        event.preventDefault();
        camera.zoom(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PIXEL));
      }}
      style={{ cursor: inspector.isOpen ? 'crosshair' : 'auto' }}
      onClick={({ offsetX: x, offsetY: y, detail: clicks }) => clicks === 1 && clickMap(scene, { x, y })}
      onDblClick={({ offsetX: x, offsetY: y }) => {
        if (!isDrawing(inspector)) link.send({ kind: 'teleport', ...camera.toWorld({ x, y }) });
      }}
    />
  );
}
