import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Frame } from '../../protocol.ts';
import type { Link } from '../link.ts';
import { Camera } from '../map/camera.ts';
import { disc, INK, penFor } from '../map/pen.ts';
import { drawBots } from '../map/people.ts';
import type { Terrain } from '../map/terrain.ts';

const WIDTH = 248;
const HEIGHT = 330;

/** A map is square and the island is not, so some sea may be lost at the sides. */
function wholeMap(terrain: Terrain): { camera: Camera; picture: HTMLCanvasElement } {
  const { minX, maxX, minY, maxY } = terrain.atlas.bounds;
  const centre = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
  const camera = Object.assign(new Camera(), centre, { width: WIDTH, height: HEIGHT, scale: HEIGHT / (maxY - minY) });
  const picture = document.createElement('canvas');
  terrain.paint(penFor(picture, WIDTH, HEIGHT), camera);
  return { camera, picture };
}

export function Overview({ link, frame, terrain }: { link: Link; frame: Frame; terrain: Terrain }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { camera, picture } = useMemo(() => wholeMap(terrain), [terrain]);

  useEffect(() => {
    if (!canvas.current) return;
    const pen = penFor(canvas.current, WIDTH, HEIGHT);
    pen.drawImage(picture, 0, 0, WIDTH, HEIGHT);
    drawBots(pen, { camera, frame });
    disc(pen, camera.toScreen(frame.player), 10, '#fff6');
    disc(pen, camera.toScreen(frame.player), 5, '#8fe388', INK);
  });

  return (
    <section>
      <h2>
        Island
        <output class="position">
          {Math.round(frame.player.x)}, {Math.round(frame.player.y)}
        </output>
      </h2>
      <canvas
        ref={canvas}
        class="overview"
        style={{ width: `${WIDTH}px`, height: `${HEIGHT}px` }}
        onDblClick={({ offsetX: x, offsetY: y }) => link.send({ kind: 'teleport', ...camera.toWorld({ x, y }) })}
      />
      <dl class="counts">
        {Object.entries({
          Pokémon: frame.pokemon.length,
          Peds: frame.pokemon.filter(({ hasPed }) => hasPed).length,
          Bots: frame.bots.length,
        }).map(([name, count]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
