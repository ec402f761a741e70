---@meta
-- Add lua/types to `workspace.library` in the Lua Language Server's settings. Nothing here is run.

---@alias Tallgrass.Entity integer
---@alias Tallgrass.ServerId integer|string
---@alias Tallgrass.Position vector2|vector3|vector4|{ x: number, y: number, z?: number }|number[]

---@class Tallgrass.Found
---@field id Tallgrass.Entity
---@field x number
---@field y number
---@field z number
---@field distance number Metres, on the map.

---@class Tallgrass.Timing
---@field name string
---@field module string
---@field phase string
---@field runs integer
---@field failures integer
---@field totalMs number
---@field maxMs number

---@class Tallgrass.Stats
---@field tick integer
---@field entities integer
---@field components table<string, integer>
---@field systems Tallgrass.Timing[]

---@class Tallgrass.Shared
---@field getEntitiesNear fun(self, position: Tallgrass.Position, radius: number, options?: { component?: string, bucket?: integer }): Tallgrass.Found[] Nearest first.
---@field getComponent fun(self, entity: Tallgrass.Entity, component: string): table? A copy of its values.
---@field getWeather fun(self): string?
---@field getTime fun(self): { hour: integer, minute: integer, isDay: boolean }?
---@field getStats fun(self): Tallgrass.Stats
---@field resetStats fun(self)

---@class Tallgrass.Exports: Tallgrass.Server, Tallgrass.Client
exports.tallgrass = {}
