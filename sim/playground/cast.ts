import { type LocalText, localise } from '../../components/text.ts';
import type { Content } from '../../loader/definitions.ts';
import { distanceBetween } from '../../systems/shared/geometry.ts';
import type { Ped } from '../host/client/peds.ts';
import { type Placed, placedIn } from '../placed.ts';
import type { Owners } from './plates.ts';
import type { BlipMarker, FigureMarker, Point } from './protocol.ts';

/** Figures further from the player than this are left off the map. */
const RANGE = 600;

/** Only a POKEMON has an `id`. Its `name` attribute is its species. */
type Figure = Placed & { id?: string };

/** The NPCs, props and blips of the player's bucket. */
export class Cast {
  private readonly placed: Figure[];

  constructor(private readonly content: Content) {
    this.placed = placedIn(content)
      .filter(({ bucket }) => !bucket)
      .map((figure: Figure) => ({ ...figure, name: figure.id ?? figure.name }));
  }

  /** A body without a plate does not say whose it is, so it goes to the nearest figure of its model. It leaves `bodies`. */
  figures(around: Point, bodies: Set<Ped>, owners: Owners, language: string): FigureMarker[] {
    const near = this.placed.filter(
      ({ id, model, position }) => (model || id) && distanceBetween(position, around) < RANGE,
    );
    const bodyOf = new Map<Placed, Ped>();
    for (const body of bodies) {
      const away = ({ position }: Placed): number => distanceBetween(position, body.position);
      const plate = owners.get(body.handle);
      const [owner] = near
        .filter(({ name }) => !plate || name === plate.name)
        .filter(({ id, model }) => (id ? plate : model?.toLowerCase() === body.model.toLowerCase()))
        .filter((figure) => !bodyOf.has(figure))
        .sort((a, b) => away(a) - away(b));
      if (!owner) continue;
      bodyOf.set(owner, body);
      bodies.delete(body);
    }
    return near.map((figure) => {
      const body = bodyOf.get(figure);
      const { x, y } = (body ?? figure).position;
      const { heading } = body ?? figure.position;
      return {
        x,
        y,
        heading,
        name: figure.name,
        label: this.say(figure.label, language),
        isProp: figure.isProp,
        isDrawn: Boolean(body),
        hasPlate: body !== undefined && owners.has(body.handle),
      };
    });
  }

  blips(language: string): BlipMarker[] {
    return this.placed.flatMap(({ blip, position: { x, y } }) =>
      blip ? [{ x, y, label: this.say(blip.name, language) }] : [],
    );
  }

  private say(text: LocalText, language: string): string {
    return localise(text, language, this.content.config.locale);
  }
}
