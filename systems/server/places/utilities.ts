import { Place, ZoneEntered, ZoneLeft } from '../../../components/place.ts';
import type { Entity, Schema, World } from '../../../ecs/index.ts';
import { ContentChanged, WorldContent } from '../content/content.ts';

/** A key that zones may have under `utilities`. */
export interface ZoneUtility<Settings = unknown> {
  readonly name: string;
  /** Checks the key's value when content loads. */
  readonly schema: Schema<unknown, Settings>;
  onEnter?(world: World, player: Entity, settings: Settings, zone: string): unknown;
  onLeave?(world: World, player: Entity, settings: Settings, zone: string): unknown;
}

export function defineZoneUtility<Settings>(utility: ZoneUtility<Settings>): ZoneUtility {
  return utility;
}

declare module '../../../ecs/module.ts' {
  interface Module {
    /** Server only. */
    readonly zoneUtilities?: readonly ZoneUtility[];
  }
}

/** Calls a utility for players who enter or leave its zones, and for those who are inside when it starts or stops. */
export function runZoneUtility(owner: World, utility: ZoneUtility): void {
  /** The settings with which each player entered each zone, so that leaving undoes the same thing. */
  const inside = new Map<Entity, Map<string, unknown>>();
  const settingsOf = (zone: string): unknown =>
    owner.service(WorldContent).zones.find(({ name }) => name === zone)?.utilities[utility.name];

  function enter(player: Entity, zone: string): void {
    const settings = settingsOf(zone);
    if (settings === undefined || inside.get(player)?.has(zone)) return;
    inside.set(player, (inside.get(player) ?? new Map()).set(zone, settings));
    owner.attempt(`The zone utility "${utility.name}"`, () => utility.onEnter?.(owner, player, settings, zone));
  }

  function leave(player: Entity, zone: string): void {
    const zones = inside.get(player);
    const settings = zones?.get(zone);
    if (!zones?.delete(zone)) return;
    if (zones.size === 0) inside.delete(player);
    owner.attempt(`The zone utility "${utility.name}"`, () => utility.onLeave?.(owner, player, settings, zone));
  }

  function leaveUnless(isKept: (zone: string, settings: unknown) => boolean): void {
    for (const [player, zones] of [...inside])
      for (const [zone, settings] of [...zones]) if (!isKept(zone, settings)) leave(player, zone);
  }

  owner.on(ZoneEntered, ({ player, zone }) => enter(player, zone));
  owner.on(ZoneLeft, ({ player, zone }) => leave(player, zone));
  owner.on(ContentChanged, () => {
    leaveUnless((zone, settings) => JSON.stringify(settings) === JSON.stringify(settingsOf(zone)));
    for (const player of owner.query([Place]).entities())
      for (const zone of owner.get(player, Place)?.zones ?? []) enter(player, zone);
  });
  owner.onStop(() => leaveUnless(() => false));
}
