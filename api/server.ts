// `tallgrass/server`: the server's services, and what a server module can add to the language and the rules.
export { param } from '../loader/uri/vocabulary.ts';
export { numberWord, optionalWord, word } from '../systems/server/commands/words.ts';
export { Conversations } from '../systems/server/dialogue/conversations.ts';
export { type Claim, Encounters } from '../systems/server/encounters/claims.ts';
export { stop as stopMoving, walkTo } from '../systems/server/motion/tasks.ts';
export { Clients } from '../systems/server/network/clients.ts';
export { Places, type Site } from '../systems/server/places/atlas.ts';
export { defineZoneUtility } from '../systems/server/places/utilities.ts';
export { Players } from '../systems/server/players/roster.ts';
export { Sky } from '../systems/server/sky/sky.ts';
export { defineSpawnRule, type SpawnContext } from '../systems/server/spawning/rules.ts';
export { defineRecord, Storage } from '../systems/server/storage/records.ts';
export { type ActionContext, defineAction, defineConstructor } from '../systems/server/trees/action.ts';
export { Definitions } from '../systems/server/trees/library.ts';
export { Wildlife } from '../systems/server/wildlife/population.ts';
export { locate } from '../systems/shared/movement.ts';
export { observe } from '../systems/shared/observe.ts';
