---@meta

---@alias Tallgrass.Outcome 'released'|'caught'|'fainted'|'fled'
---@alias Tallgrass.QuestStatus 'active'|'done'|'failed'|'rewarded'

---@class Tallgrass.Site
---@field biomes string[]
---@field zones string[] Smallest first.
---@field level { min: integer, max?: integer }
---@field noSpawn boolean

---@class Tallgrass.Odds
---@field biomes string[]
---@field level { min: integer, max: integer }
---@field eligible { name: string, tier: string, chance: number, minLevel: integer, maxLevel: integer }[] Likeliest first.
---@field excluded { name: string, reasons: string[] }[]

---@class Tallgrass.SpawnStats
---@field refusals table<string, integer>
---@field chunkSize number
---@field blockedChunks { column: integer, row: integer, bucket: integer }[]

---@class Tallgrass.Encounter
---@field id Tallgrass.Entity
---@field player integer
---@field species string
---@field level integer
---@field tier string

---@class Tallgrass.Claim: Tallgrass.Encounter
---@field netId? integer Present if it has a networked body by now.

---@class Tallgrass.Parameter
---@field name string
---@field type 'text'|'word'|'number'|'integer'|'boolean'
---@field default? string|number|boolean
---@field optional? boolean
---@field repeats? boolean Takes all the remaining words, as a list.

---@class Tallgrass.ActionDefinition
---@field help? string
---@field only? 'interaction'|'behaviour'
---@field parameters? Tallgrass.Parameter[]
---@field results? string[] What each result means, from 1.

---@class Tallgrass.ActionContext
---@field npc Tallgrass.Entity
---@field npcName string
---@field player? integer Absent in a behaviour.

---@alias Tallgrass.ActionHandler fun(args: table<string, any>, context: Tallgrass.ActionContext): integer|boolean|nil

---@class Tallgrass.OwnedPokemon
---@field species string
---@field level integer
---@field nick? string
---@field moves? string[]
---@field skin? string
---@field shiny? boolean
---@field item? string
---@field sex? string
---@field nature? string
---@field ability? string
---@field IV? table<string, integer>
---@field EV? table<string, integer>

---@class Tallgrass.Battle
---@field player integer
---@field npc string
---@field team Tallgrass.OwnedPokemon[]
---@field actives integer How many of each side fight at once.
---@field allies { npc: string, team: Tallgrass.OwnedPokemon[] }[]

---@class Tallgrass.BagProvider
---@field count fun(player: integer, item: string): integer
---@field add fun(player: integer, item: string, quantity: integer): boolean
---@field remove fun(player: integer, item: string, quantity: integer): boolean

---@class Tallgrass.WalletProvider
---@field balance fun(player: integer): integer
---@field add fun(player: integer, amount: integer): boolean
---@field remove fun(player: integer, amount: integer): boolean

---@class Tallgrass.PartyProvider
---@field list fun(player: integer): Tallgrass.OwnedPokemon[]
---@field add fun(player: integer, pokemon: Tallgrass.OwnedPokemon): boolean

---@class Tallgrass.BattleProvider
---@field start fun(battle: Tallgrass.Battle, done: fun(outcome: 'won'|'lost'|'tied'|'error')) The outcome is the player's.

---@class Tallgrass.OpeningProvider For storage and crafting.
---@field open fun(player: integer, name: string, done: fun())

---@alias Tallgrass.Provider Tallgrass.BagProvider|Tallgrass.WalletProvider|Tallgrass.PartyProvider|Tallgrass.BattleProvider|Tallgrass.OpeningProvider

---@class Tallgrass.Server: Tallgrass.Shared
---@field getPlayerEntity fun(self, serverId: Tallgrass.ServerId): Tallgrass.Entity?
---@field setComponent fun(self, entity: Tallgrass.Entity, component: string, values?: table|vector2|vector3): boolean False if the entity is gone.
---@field removeComponent fun(self, entity: Tallgrass.Entity, component: string): boolean Whether it had it.
---@field inspectEntity fun(self, entity: Tallgrass.Entity): { id: Tallgrass.Entity, components: table<string, table>, variables: table<string, any>, trees: table[] }?
---@field spawnEntity fun(self, components: table<string, table|vector2|vector3>): Tallgrass.Entity It goes when this resource stops.
---@field despawnEntity fun(self, entity: Tallgrass.Entity): boolean Only for what spawnEntity made.
---@field spawnPokemon fun(self, species: string, position: Tallgrass.Position, options?: { level?: integer, bucket?: integer }): Tallgrass.Entity
---@field despawnPokemon fun(self, entity: Tallgrass.Entity, reason?: string): boolean
---@field getSiteAt fun(self, position: Tallgrass.Position): Tallgrass.Site
---@field getOdds fun(self, position: Tallgrass.Position): Tallgrass.Odds
---@field getSpawnStats fun(self): Tallgrass.SpawnStats
---@field setWeather fun(self, weather: string, hold?: boolean): boolean False while another resource leads the sky.
---@field setTime fun(self, hour: number, minute: number): boolean False while another resource leads the sky.
---@field feedWeather fun(self, weather: string)
---@field feedTime fun(self, hour: number, minute: number)
---@field registerAction fun(self, name: string, definition?: Tallgrass.ActionDefinition, handler: Tallgrass.ActionHandler)
---@field claimEncounter fun(self, entity: Tallgrass.Entity, serverId: Tallgrass.ServerId, options?: { networked?: boolean }): Tallgrass.Claim?
---@field releaseEncounter fun(self, entity: Tallgrass.Entity, outcome?: Tallgrass.Outcome): boolean
---@field setCharacterId fun(self, serverId: Tallgrass.ServerId, id?: string|integer)
---@field giveItem fun(self, serverId: Tallgrass.ServerId, item: string, quantity: integer): boolean
---@field takeItem fun(self, serverId: Tallgrass.ServerId, item: string, quantity: integer): boolean
---@field giveMoney fun(self, serverId: Tallgrass.ServerId, amount: integer): boolean
---@field takeMoney fun(self, serverId: Tallgrass.ServerId, amount: integer): boolean
---@field getInventory fun(self, serverId: Tallgrass.ServerId): { money: integer, items: table<string, integer> }?
---@field getParty fun(self, serverId: Tallgrass.ServerId): Tallgrass.OwnedPokemon[]?
---@field givePokemon fun(self, serverId: Tallgrass.ServerId, species: string, level: integer): boolean
---@field reportGoal fun(self, serverId: Tallgrass.ServerId, event: string, fields?: table<string, any>, count?: integer)
---@field getQuestStatus fun(self, serverId: Tallgrass.ServerId, quest: string): Tallgrass.QuestStatus?
---@field setProvider fun(self, kind: 'bag'|'wallet'|'party'|'battles'|'storage'|'crafting', functions: Tallgrass.Provider)
