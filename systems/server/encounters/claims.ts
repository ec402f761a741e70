import { Wander } from '../../../components/body.ts';
import {
  type Encounter,
  EncounterEnded,
  type EncounterOutcome,
  EncounterStarted,
} from '../../../components/encounter.ts';
import { Player, PlayerLeft } from '../../../components/player.ts';
import { Claimed, Pokemon, Wild } from '../../../components/pokemon.ts';
import { type Dispose, defineService, type Entity, type World } from '../../../ecs/index.ts';
import type { Caller } from '../../shared/callers.ts';
import { stop } from '../motion/tasks.ts';
import { NetworkedBodies } from '../networked/bodies.ts';
import { Wildlife } from '../wildlife/population.ts';

/** A hold on one wild Pokémon. */
export interface Claim extends Encounter {
  /** Says whether the claim still stood. */
  release(outcome?: EncounterOutcome): boolean;
}

/** Wild Pokémon that are in an encounter. Each has one claimant, stands still, and does not despawn. */
export class Claims {
  private readonly open = new Map<Entity, Claim>();

  constructor(private readonly world: World) {
    world.watch(Wild, (id, change) => change === 'removed' && this.open.get(id)?.release('fled'));
    world.on(PlayerLeft, ({ player }) => {
      for (const claim of [...this.open.values()]) if (claim.player === player) claim.release();
    });
  }

  find(id: Entity): Claim | undefined {
    return this.open.get(id);
  }

  releaseAll(): void {
    for (const claim of [...this.open.values()]) claim.release();
  }

  /** `undefined` if it is no free wild Pokémon. It is released when the player leaves or `claimant` (your `world`) stops. */
  claim(id: Entity, player: Entity, claimant: Caller, { networked = false } = {}): Claim | undefined {
    const { world } = this;
    const pokemon = world.get(id, Pokemon);
    if (!pokemon || !world.has(id, Wild) || world.has(id, Claimed) || !world.has(player, Player)) return undefined;
    const encounter: Encounter = { id, player, species: pokemon.species, level: pokemon.level, tier: pokemon.tier };
    const wander = world.get(id, Wander);
    const undos: Dispose[] = [];
    const claim: Claim = {
      ...encounter,
      release: (outcome = 'released') => {
        if (this.open.get(id) !== claim) return false;
        this.open.delete(id);
        for (const undo of undos) undo();
        world.emit(EncounterEnded, { ...encounter, outcome });
        if (outcome !== 'released') world.service(Wildlife).despawn(id, outcome);
        else if (world.exists(id)) {
          world.remove(id, Claimed);
          if (wander) world.set(id, Wander, { radius: wander.radius, since: world.time });
        }
        return true;
      },
    };
    this.open.set(id, claim);
    world.set(id, Claimed);
    stop(world, id);
    world.remove(id, Wander);
    if (networked) undos.push(world.service(NetworkedBodies).request(id));
    undos.push(claimant.onStop(() => claim.release()));
    world.emit(EncounterStarted, encounter);
    return this.open.get(id);
  }
}

export const Encounters = defineService<Claims>('Encounters');
