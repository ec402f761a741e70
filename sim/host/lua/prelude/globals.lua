-- Natives, state bags, JSON, and what FiveM changes in the standard library.

---@type fun(operation: string, ...: any): ...
local host = ...
local _, playerId, seed, natives = host('describe')

for _, name in ipairs(natives) do
  _G[name] = function(...) return host('native', name, ...) end
end

function print(...)
  local words = table.pack(...)
  for index = 1, words.n do words[index] = tostring(words[index]) end
  host('print', table.concat(words, '\t'))
end

Citizen.Trace, joaat = print, GetHashKey

json = {
  ---@param value any
  ---@return string
  encode = function(value) return host('encode', value) end,
  ---@param text string
  ---@return any value, integer? position, string? problem
  decode = function(text)
    local ok, result = pcall(host, 'decode', text)
    if ok then return result end
    return nil, 1, result
  end,
}

---@param bag string
---@return table
local function stateBag(bag)
  local function set(_, key, value, replicated) host('setState', bag, key, value, replicated) end
  return setmetatable({}, {
    __index = function(_, key) return key == 'set' and set or host('getState', bag, key) end,
    __newindex = function(self, key, value) set(self, key, value, not playerId) end,
  })
end

GlobalState = stateBag('global')
function Player(id) return { state = stateBag('player:' .. (id == -1 and playerId or id)) } end
function Entity(handle) return { state = stateBag(host('entityBag', handle)) } end

if playerId then
  LocalPlayer = Player(playerId)
  function SendNUIMessage(message) SendNuiMessage(json.encode(message)) end
  function RegisterNUICallback(name, handler) RegisterNuiCallback(name, handler) end
  os = nil
else
  function GetPlayers() return host('players') end
  function GetPlayerIdentifiers(id) return host('identifiers', id) end
  local time, date = os.time, os.date
  local function seconds() return (select(2, host('now'))) end
  os = {
    time = function(fields) return fields and time(fields) or seconds() end,
    date = function(format, at) return date(format, at or seconds()) end,
    clock = function() return host('now') / 1000 end,
  }
end

io, dofile, loadfile, package, require = nil, nil, nil, nil, nil
math.randomseed(seed, playerId or 0)

---@param file string
---@param code string
debug.getregistry().run = function(file, code)
  local chunk, problem = load(code, '@' .. file, 't')
  if not chunk then return host('uncaught', problem) end
  xpcall(chunk, function(thrown) host('uncaught', debug.traceback(tostring(thrown), 2)) end)
end
