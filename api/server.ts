// `tallgrass/server`: the server's services, and what a server module can add to the language and the rules.
export { param } from '../loader/uri/vocabulary.ts';
export { numberWord, optionalWord, word } from '../systems/server/commands/words.ts';
export { notifyPlayer } from '../systems/server/dialogue/notices.ts';
export type { Claim } from '../systems/server/encounters/claims.ts';
export { Inventory } from '../systems/server/items/inventory.ts';
export { stop as stopMoving, walkTo } from '../systems/server/motion/tasks.ts';
export { Clients } from '../systems/server/network/clients.ts';
export type { Site } from '../systems/server/places/atlas.ts';
export { defineZoneUtility } from '../systems/server/places/utilities.ts';
export { defineSpawnRule, type SpawnContext } from '../systems/server/spawning/rules.ts';
export { defineRecord, Storage } from '../systems/server/storage/records.ts';
export { type ActionContext, defineAction, defineConstructor } from '../systems/server/trees/action.ts';
export { locate } from '../systems/shared/movement.ts';
export { observe } from '../systems/shared/observe.ts';
export * from './services.ts';
