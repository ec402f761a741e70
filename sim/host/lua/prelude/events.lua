-- Events, and the exports that are built on them.

---@type fun(operation: string, ...: any): ...
local host = ...
local resource, playerId = host('describe')

---@type table<string, { name: string, handler: function? }[]>
local listeners = {}

---@param name string
---@param handler function
---@return table listener
function AddEventHandler(name, handler)
  local listener = { name = name, handler = handler }
  listeners[name] = listeners[name] or {}
  table.insert(listeners[name], listener)
  host('listen', name, false)
  return listener
end

---@param listener table
function RemoveEventHandler(listener)
  listener.handler = nil
  for index, other in ipairs(listeners[listener.name]) do
    if other == listener then table.remove(listeners[listener.name], index) end
  end
end

---@param name string
---@param handler function?
---@return table? listener
function RegisterNetEvent(name, handler)
  host('listen', name, true)
  return handler and AddEventHandler(name, handler)
end

---@param name string
function TriggerEvent(name, ...) host('emit', name, ...) end

if playerId then
  function TriggerServerEvent(name, ...) host('send', name, nil, ...) end
  function TriggerLatentServerEvent(name, rate, ...) host('send', name, rate, ...) end
else
  RegisterServerEvent = RegisterNetEvent
  function TriggerClientEvent(name, target, ...) host('send', name, nil, target, ...) end
  function TriggerLatentClientEvent(name, target, rate, ...) host('send', name, rate, target, ...) end
end

---@param name string
---@param from integer|''
debug.getregistry().dispatch = function(name, from, ...)
  local args, outer = table.pack(...), source
  source = from
  for _, listener in ipairs({ table.unpack(listeners[name] or {}) }) do
    local handler = listener.handler
    if handler then Citizen.CreateThreadNow(function() handler(table.unpack(args, 1, args.n)) end) end
  end
  source = outer
end

---@type table<string, table<string, table>>
local cache = {}
AddEventHandler(playerId and 'onClientResourceStop' or 'onServerResourceStop', function(name) cache[name] = nil end)

local function refuse() error('cannot set values on exports', 2) end

exports = setmetatable({}, {
  __newindex = refuse,
  __call = function(_, name, body)
    AddEventHandler(('__cfx_export_%s_%s'):format(resource, name), function(receive) receive(body) end)
  end,
  __index = function(_, provider)
    return setmetatable({}, {
      __newindex = refuse,
      __index = function(_, name)
        cache[provider] = cache[provider] or {}
        local reference = cache[provider][name] or host('export', provider, name)
        cache[provider][name] = reference
        -- The first argument is taken for `self`, so a call with a dot loses one.
        return function(_, ...) return reference(...) end
      end,
    })
  end,
})
