---@meta

---@class Tallgrass.Input
---@field Show fun(self, title: string, label: string, inputs: Tallgrass.Field[], event?: string, data?: any)
---@field Close fun(self)

---@class Tallgrass.ListMenu
---@field Show fun(self, menus: Tallgrass.Item[]|table<string, Tallgrass.Menu>)
---@field Close fun(self)

---@class Tallgrass.Interaction
---@field Show fun(self)
---@field Hide fun(self)
---@field RegisterMenu fun(self, id: string, label: string, icon?: string, action: fun(), shouldShow?: (fun(): any), labelFunc?: (fun(): string))
---@field ShowMenu fun(self, items: Tallgrass.Item[])
---@field Back fun(self)

---@class Tallgrass.Confirm
---@field Show fun(self, title: string, events?: { yes?: string, no?: string }, description?: string, data?: any, denyLabel?: string, acceptLabel?: string)
---@field Close fun(self)

---@class Tallgrass.InfoOverlay
---@field Show fun(self, title: string, description: string)
---@field Close fun(self)
---@field IsOpen fun(self): boolean

---@class Tallgrass.Action
---@field Show fun(self, message: string, duration?: number)
---@field Hide fun(self)

---@class Tallgrass.Notification
---@field Success fun(self, message: string, duration?: number, icon?: string)
---@field Info fun(self, message: string, duration?: number, icon?: string)
---@field Warn fun(self, message: string, duration?: number, icon?: string)
---@field Error fun(self, message: string, duration?: number, icon?: string)

---@class Tallgrass.Anchors
---@field GetAnchorScreenCoords fun(alignX: 'L'|'C'|'R'|'I', alignY: 'T'|'C'|'B'|'I', x: number, y: number, w: number, h: number): Tallgrass.Anchor
---@field GetAnchorResolutionCoords fun(alignX: 'L'|'C'|'R'|'I', alignY: 'T'|'C'|'B'|'I', x: number, y: number, w: number, h: number): Tallgrass.Anchor
---@field MoveMinimapComponent fun(xOffset: number, yOffset: number, scale?: number): Tallgrass.Anchor
---@field GetMinSafeZoneForScaleformMovies fun(aspectRatio?: number): number, number, number, number
---@field ConvertResolutionCoordsToScreenCoords fun(x: number, y: number): vector2
---@field ConvertResolutionCoordsToScaleformCoords fun(x: number, y: number): vector2
---@field ConvertScreenCoordsToResolutionCoords fun(x: number, y: number): vector2
---@field ConvertScreenCoordsToScaleformCoords fun(x: number, y: number): vector2
---@field ConvertScaleformCoordsToResolutionCoords fun(x: number, y: number): vector2
---@field ConvertScaleformCoordsToScreenCoords fun(x: number, y: number): vector2
---@field ConvertResolutionSizeToScreenSize fun(x: number, y: number): vector2
---@field ConvertResolutionSizeToScaleformSize fun(x: number, y: number): vector2
---@field ConvertScreenSizeToScaleformSize fun(x: number, y: number): vector2
---@field ConvertScaleformSizeToResolutionSize fun(x: number, y: number): vector2
---@field ConvertScaleformSizeToScreenSize fun(x: number, y: number): vector2

--- Runs a Lua file once, and gives what it returns. A list gives one value for each name.
---@param path string|string[] 'a.b', 'a.b:key' or '@resource.a.b'; with `resource`, also a name in its index.
---@param resource? string Such as '@tallgrass'.
---@return any ...
---@overload fun(path: 'Input', resource: '@tallgrass'): Tallgrass.Input
---@overload fun(path: 'ListMenu', resource: '@tallgrass'): Tallgrass.ListMenu
---@overload fun(path: 'Interaction', resource: '@tallgrass'): Tallgrass.Interaction
---@overload fun(path: 'Confirm', resource: '@tallgrass'): Tallgrass.Confirm
---@overload fun(path: 'InfoOverlay', resource: '@tallgrass'): Tallgrass.InfoOverlay
---@overload fun(path: 'Action', resource: '@tallgrass'): Tallgrass.Action
---@overload fun(path: 'Notification', resource: '@tallgrass'): Tallgrass.Notification
---@overload fun(path: 'Anchors', resource: '@tallgrass'): Tallgrass.Anchors
function Import(path, resource) end

--- The same for a JSON file.
---@param path string|string[]
---@param resource? string
---@return any ...
function ImportJson(path, resource) end
