-- The menus in the Mythic framework's call shapes: `ListMenu:Show(…)` is the export `ListMenuShow(…)`.

local METHODS = {
  Action = { 'Show', 'Hide' },
  Confirm = { 'Show', 'Close' },
  InfoOverlay = { 'Show', 'Close', 'IsOpen' },
  Input = { 'Show', 'Close' },
  Interaction = { 'Show', 'Hide', 'RegisterMenu', 'ShowMenu', 'Back' },
  ListMenu = { 'Show', 'Close' },
  Notification = { 'Success', 'Info', 'Warn', 'Error' },
}

--- The arguments of each `RegisterMenu`, in order, since Tallgrass forgets its entries when it stops.
---@type table[]
local entries = {}

---@param export string
---@param ... any
---@return any
local function call(export, ...) return exports.tallgrass[export](exports.tallgrass, ...) end

---@param id string
---@param ... any
local function registerMenu(id, ...)
  if GetResourceState('tallgrass') == 'started' then call('InteractionRegisterMenu', id, ...) end
  local place = #entries + 1
  for index, entry in ipairs(entries) do
    if entry[1] == id then place = index end
  end
  entries[place] = table.pack(id, ...)
end

AddEventHandler('onClientResourceStart', function(resource)
  if resource ~= 'tallgrass' then return end
  for _, entry in ipairs(entries) do
    -- A thread each, so that a bad entry costs only itself.
    Citizen.CreateThreadNow(function() call('InteractionRegisterMenu', table.unpack(entry, 1, entry.n)) end)
  end
end)

local widgets = {}

for name, methods in pairs(METHODS) do
  local widget = {}
  widgets[name] = widget
  for _, method in ipairs(methods) do
    ---@param self table
    ---@param ... any
    ---@return any
    widget[method] = function(self, ...)
      if self ~= widget then error(('Write %s:%s(…), with a colon.'):format(name, method), 2) end
      if method == 'RegisterMenu' then return registerMenu(...) end
      return call(name .. method, ...)
    end
  end
end

return widgets
