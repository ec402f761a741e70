import * as v from 'valibot';
import type { Entity, World } from '../../../ecs/index.ts';
import { GamePlayers } from '../players/port.ts';
import { Players } from '../players/roster.ts';
import type { Owner } from './codec.ts';
import type { Disk } from './disk.ts';
import { parseJson } from './json.ts';
import { GameIdentifiers, GameKvp } from './port.ts';

/** In order of preference. Never `ip`, which strangers share. */
const IDENTIFIER_TYPES = ['license', 'license2', 'fivem', 'steam', 'discord'];

/** By server id: the character that a connection plays, so that it outlasts a restart of the resource. */
const PLAYING_PREFIX = 'playing:';
const PLAYING = v.object({ identifier: v.string(), character: v.string() });

interface Identity {
  readonly serverId: number;
  readonly identifier: string | undefined;
  character: string | undefined;
}

/** Whose records each player has. */
export class Identities {
  private readonly players = new Map<Entity, Identity>();
  /** The characters of those who were online before this start, by server id. */
  private readonly resumed = new Map<number, string>();
  private hasWarned = false;

  constructor(
    private readonly world: World,
    private readonly disk: Disk | undefined,
  ) {
    if (disk) world.attempt("Finding the players' characters", () => this.resume(disk));
  }

  ownerOf(player: Entity): Owner {
    const { character, identifier } = this.identityOf(player);
    if (character !== undefined) return `character:${character}`;
    return identifier ? `player:${identifier}` : `session:${player}`;
  }

  characterOf(player: Entity): string | undefined {
    return this.identityOf(player).character;
  }

  setCharacter(player: Entity, character: string | undefined): void {
    const identity = this.identityOf(player);
    const { serverId, identifier } = identity;
    identity.character = character;
    this.disk?.put(PLAYING_PREFIX + serverId, character ? JSON.stringify({ identifier, character }) : null);
  }

  forget(player: Entity): void {
    if (this.players.get(player)?.character) this.setCharacter(player, undefined);
    this.players.delete(player);
  }

  private identityOf(player: Entity): Identity {
    const known = this.players.get(player);
    if (known) return known;
    const serverId = this.world.service(Players).serverIdOf(player);
    if (serverId === undefined) {
      throw new Error(`Entity ${player} has no records: it is not a player, or has left. Give a player or a name.`);
    }
    const identity = { serverId, identifier: this.identifierOf(serverId), character: this.resumed.get(serverId) };
    this.resumed.delete(serverId);
    this.players.set(player, identity);
    if (!identity.identifier && !this.hasWarned) {
      this.hasWarned = true;
      this.world.log.warn(
        `Player ${serverId} has no licence or other lasting identifier. The data of such players lasts only until ` +
          'they leave. Turn sv_lan off, or call the export setCharacterId.',
      );
    }
    return identity;
  }

  private identifierOf(serverId: number): string | undefined {
    const port = this.world.service(GameIdentifiers);
    for (const type of IDENTIFIER_TYPES) {
      const identifier = port.find(serverId, type);
      if (identifier) return identifier;
    }
    return undefined;
  }

  /** Server ids start over when the server does, so a note counts only while the same person holds its id. */
  private resume(disk: Disk): void {
    const online = new Set(this.world.service(GamePlayers).online());
    for (const key of this.world.service(GameKvp).keys(PLAYING_PREFIX)) {
      const serverId = Number(key.slice(PLAYING_PREFIX.length));
      const note = parseJson(disk.get(key) ?? '');
      if (online.has(serverId) && v.is(PLAYING, note) && note.identifier === this.identifierOf(serverId)) {
        this.resumed.set(serverId, note.character);
      } else disk.put(key, null);
    }
  }
}
