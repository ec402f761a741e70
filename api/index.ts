// `tallgrass`: declarations, for the server, the client and the page alike.
export { Body, Drawn, Wander } from '../components/body.ts';
export { Blip, Marker, Prop, Speech } from '../components/decor.ts';
export { EncounterEnded, EncounterStarted } from '../components/encounter.ts';
export type { OverlayData, OverlayId, PageData, PageId } from '../components/layers.ts';
export { Refused } from '../components/network.ts';
export { InteractionEnded, InteractionStarted, Npc, Talking } from '../components/npc.ts';
export { clientOwned, type SharedValue, serverOwned, webOwned } from '../components/observables.ts';
export type { NuiEventMap } from '../components/page.ts';
export { Place, ZoneEntered, ZoneLeft } from '../components/place.ts';
export { Player, PlayerJoined, PlayerLeft, PlayerReady } from '../components/player.ts';
export { Claimed, Nearby, Pokemon, PokemonDespawned, PokemonSpawned, Wild } from '../components/pokemon.ts';
export { HudAnchor, HudRect, Screen } from '../components/screen.ts';
export { Clock, Weather, WeatherChanged } from '../components/sky.ts';
export { CharacterChanged } from '../components/storage.ts';
export type { LocalText } from '../components/text.ts';
export { createTranslator, type Locales, luaFormat, mergeLocales, type Translator } from '../components/translation.ts';
export type { WeatherName } from '../components/weathers.ts';
export * from '../ecs/index.ts';
