import { Npc } from '../../components/npc.ts';
import { MIRROR_CHANNEL, type MirrorUpdate, type PageMessage } from '../../components/page.ts';
import { Plate } from '../../components/plates.ts';
import { Pokemon } from '../../components/pokemon.ts';
import { Mirror } from '../../ecs/mirror/mirror.ts';

/** Whose a body is: a placed figure's name, or a Pokémon's label and level. */
interface Owner {
  name?: string;
  label?: string;
  level?: number;
}

/** By the handles of the bodies that have a plate. */
export type Owners = Map<number | undefined, Owner>;

/** Reads the name plates off what the client tells its page. */
export class Plates {
  private readonly mirror = new Mirror();

  hear({ channel, data }: PageMessage): void {
    if (channel === MIRROR_CHANNEL) this.mirror.apply(data as MirrorUpdate);
  }

  owners(): Owners {
    const { mirror } = this;
    return new Map(
      mirror.entities([Plate]).map((entity) => {
        const { label, level } = mirror.get(entity, Pokemon) ?? {};
        return [mirror.get(entity, Plate)?.handle, { name: mirror.get(entity, Npc)?.name, label, level }];
      }),
    );
  }
}
