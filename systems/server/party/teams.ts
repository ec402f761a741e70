import {
  type Arrangement,
  type MemberView,
  type OwnedPokemon,
  PARTY_SIZE,
  type PartyView,
} from '../../../components/party.ts';
import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import { Players } from '../players/roster.ts';
import { Providers } from '../providers/registry.ts';
import { defineRecord, Storage } from '../storage/records.ts';
import { Wildlife } from '../wildlife/population.ts';
import { register } from './pokedex.ts';

const OVERFLOW_SIZE = 240;

type Member = OwnedPokemon & { id: number };

interface Team {
  lastId: number;
  members: Member[];
  overflow: Member[];
}

const areMembers = (list: unknown): boolean =>
  Array.isArray(list) && list.every((one) => typeof one?.species === 'string');

const PartyRecord = defineRecord<Team>({
  name: 'party',
  initial: () => ({ lastId: 0, members: [], overflow: [] }),
  isValid: (data) => areMembers((data as Team | null)?.members) && areMembers((data as Team).overflow),
});

/** Players' Pokémon, whoever keeps them. */
export class Teams {
  constructor(private readonly world: World) {}

  /** Those that the player carries, without the overflow. */
  membersOf(player: Entity): readonly OwnedPokemon[] {
    return this.read(player).members;
  }

  /** A provider is not asked in advance, so it has room while it runs. */
  hasRoom(player: Entity): boolean {
    if (this.isProvided) return this.world.service(Providers).isRunning('party');
    const { members, overflow } = this.read(player);
    return members.length < PARTY_SIZE || overflow.length < OVERFLOW_SIZE;
  }

  /** Says where it went, if it found a place, and marks it caught in the Pokédex. */
  add(player: Entity, pokemon: OwnedPokemon): 'members' | 'overflow' | undefined {
    const place = this.isProvided ? this.handOver(player, pokemon) : this.save(player, pokemon);
    if (place) register(this.world, player, 'caught', pokemon.species, pokemon.level);
    return place;
  }

  arrange(player: Entity, { id, move }: Arrangement): void {
    if (this.isProvided) return;
    const team = this.read(player);
    const moved = [...team.members, ...team.overflow].filter((one) => one.id === id);
    const [members, overflow] = [team.members, team.overflow].map((list) => list.filter((one) => one.id !== id));
    if (move !== 'release') (move === 'withdraw' ? members : overflow).push(...moved);
    if (moved.length === 0 || members.length > PARTY_SIZE || overflow.length > OVERFLOW_SIZE) return;
    this.world.service(Storage).write(PartyRecord, player, { ...team, members, overflow });
  }

  viewOf(player: Entity): PartyView {
    const { members, overflow } = this.read(player);
    const describe = (member: Member): MemberView => {
      const { label = member.species, types: [type = 'normal'] = [] } =
        this.world.service(Wildlife).findSpecies(member.species) ?? {};
      return { ...member, label, type };
    };
    return { members: members.map(describe), overflow: overflow.map(describe), canArrange: !this.isProvided };
  }

  private get isProvided(): boolean {
    return this.world.service(Providers).isReplaced('party');
  }

  private read(player: Entity): Readonly<Team> {
    if (!this.isProvided) return this.world.service(Storage).read(PartyRecord, player);
    const list = this.world.service(Providers).ask('party', (api) => api.list(this.serverIdOf(player)));
    return {
      lastId: 0,
      overflow: [],
      members: areMembers(list) ? (list ?? []).map((one, id) => ({ ...one, id })) : [],
    };
  }

  private save(player: Entity, pokemon: OwnedPokemon): 'members' | 'overflow' | undefined {
    if (!this.hasRoom(player)) return undefined;
    const team = this.read(player);
    const place = team.members.length < PARTY_SIZE ? 'members' : 'overflow';
    const id = team.lastId + 1;
    this.world
      .service(Storage)
      .write(PartyRecord, player, { ...team, lastId: id, [place]: [...team[place], { ...pokemon, id }] });
    return place;
  }

  private handOver(player: Entity, pokemon: OwnedPokemon): 'members' | undefined {
    const answer: unknown = this.world
      .service(Providers)
      .ask('party', (api) => api.add(this.serverIdOf(player), pokemon));
    return [answer].flat()[0] ? 'members' : undefined;
  }

  private serverIdOf(player: Entity): number {
    return this.world.service(Players).serverIdOf(player) as number;
  }
}

export const Party = defineService<Teams>('Party');
