import { typeColour } from '../../../../ui/hud/type-colours.ts';
import { disc, INK, type Pen, type Scene, write } from './pen.ts';

const MIN_LABEL_SCALE = 1.2;

/** Those with a ped on the player's client are badges; those that only the server has are dots. */
export function drawPokemon(pen: Pen, { camera, frame }: Scene): void {
  const isClose = camera.scale >= MIN_LABEL_SCALE;
  const labels: { x: number; y: number }[] = [];
  for (const pokemon of frame.pokemon) {
    const at = camera.toScreen(pokemon);
    if (!camera.shows(at)) continue;
    if (!isClose || !pokemon.hasPed) {
      disc(pen, at, isClose ? 5 : 3, typeColour(pokemon.type), INK);
      continue;
    }
    disc(pen, { x: at.x + 1, y: at.y + 3 }, 14, '#0004');
    disc(pen, at, 12, typeColour(pokemon.type), '#fff');
    write(pen, String(pokemon.level), at, INK, 11);
    if (pokemon.hasPlate || labels.some(({ x, y }) => Math.abs(x - at.x) < 64 && Math.abs(y - at.y) < 14)) continue;
    labels.push(at);
    write(pen, pokemon.label, { x: at.x, y: at.y + 24 });
  }
}
