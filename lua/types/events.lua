---@meta

---@class Tallgrass.Spawned
---@field id Tallgrass.Entity
---@field species string
---@field tier string
---@field level integer
---@field x number
---@field y number
---@field z number
---@field bucket integer
---@field cause 'check'|'chunk'|'manual'

---@class Tallgrass.EndedEncounter: Tallgrass.Encounter
---@field outcome Tallgrass.Outcome

--- Tallgrass's events are local to the server.
---@param name string
---@param handler function
---@return table listener
---@overload fun(name: 'tallgrass:pokemonSpawned', handler: fun(event: Tallgrass.Spawned)): table
---@overload fun(name: 'tallgrass:pokemonDespawned', handler: fun(event: { id: Tallgrass.Entity, species: string, reason: string })): table
---@overload fun(name: 'tallgrass:weatherChanged', handler: fun(event: { weather: string })): table
---@overload fun(name: 'tallgrass:zoneEntered', handler: fun(event: { player: integer, zone: string })): table
---@overload fun(name: 'tallgrass:zoneLeft', handler: fun(event: { player: integer, zone: string })): table
---@overload fun(name: 'tallgrass:interactionStarted', handler: fun(event: { player: integer, npc: Tallgrass.Entity, name: string })): table
---@overload fun(name: 'tallgrass:interactionEnded', handler: fun(event: { player: integer, npc: Tallgrass.Entity, name: string, isComplete: boolean })): table
---@overload fun(name: 'tallgrass:encounterStarted', handler: fun(event: Tallgrass.Encounter)): table
---@overload fun(name: 'tallgrass:encounterEnded', handler: fun(event: Tallgrass.EndedEncounter)): table
---@overload fun(name: 'tallgrass:questChanged', handler: fun(event: { player: integer, quest: string, status: Tallgrass.QuestStatus|'abandoned' })): table
function AddEventHandler(name, handler) end
