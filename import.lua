-- Gives a resource `Import` and `ImportJson`. In its manifest: shared_script '@tallgrass/import.lua'

local SIDE = IsDuplicityVersion() and 'server' or 'client'

--- What each file gave, by its name as `@resource/path`. Boxed, since a module may give false.
---@type table<string, { value: any }>
local loaded = {}

--- The file that each request has led to, so that a repeated import reads nothing.
---@type table<string, string>
local located = {}

---@class Tallgrass.Loader
---@field chain string[] The files that this thread is in the middle of, outermost first.
---@field awaited string? The file that it waits for another thread to finish.

---@type table<thread, Tallgrass.Loader>
local loaders = setmetatable({}, { __mode = 'k' })

---@type table<string, Tallgrass.Loader>
local loading = {}

---@type fun(home: string, extension: 'lua'|'json'): function
local importerFor

---@param message string
---@param ... any
local function fail(message, ...) error(message:format(...), 0) end

--- The chain of imports that leads from `file` back to this thread, if one does.
---@param file string
---@param own Tallgrass.Loader
---@return string[]?
local function findCycle(file, own)
  local cycle, current = {}, file
  while loading[current] do
    local loader, isReached = loading[current], false
    for _, link in ipairs(loader.chain) do
      isReached = isReached or link == current
      if isReached then cycle[#cycle + 1] = link end
    end
    if loader == own then
      cycle[#cycle + 1] = file
      return cycle
    end
    current = loader.awaited
  end
end

---@param resource string
---@param file string
---@param text string
---@return any
local function evaluate(resource, file, text)
  text = text:gsub('^\239\187\191', '')
  if file:find('%.json$') then
    local isOk, value, _, problem = pcall(json.decode, text)
    if not isOk or problem then fail('%s is not valid JSON: %s', file, problem or value) end
    return value
  end
  -- A module's own imports start from its own resource. All on one line, so that line numbers hold.
  local chunk, problem = load('local Import, ImportJson = ...; ' .. text, '@' .. file, 't')
  if not chunk then fail('%s', problem) end
  local value = chunk(importerFor(resource, 'lua'), importerFor(resource, 'json'))
  return value == nil or value
end

--- Runs a file once, even if it waits and another thread asks for it meanwhile.
---@param resource string
---@param file string
---@param text string
local function loadOnce(resource, file, text)
  local thread = coroutine.running()
  local own = loaders[thread] or { chain = {} }
  loaders[thread] = own
  while loading[file] do
    local cycle = findCycle(file, own)
    if cycle then fail('These modules import each other: %s. Import one inside a function.', table.concat(cycle, ' -> ')) end
    if not coroutine.isyieldable() then fail('%s is still loading. Import it inside CreateThread.', file) end
    own.awaited = file
    Wait(0)
    own.awaited = nil
  end
  if loaded[file] then return end
  loading[file] = own
  table.insert(own.chain, file)
  local isOk, result = pcall(evaluate, resource, file, text)
  table.remove(own.chain)
  loading[file] = nil
  if not isOk then error(result, 0) end
  loaded[file] = { value = result }
end

--- Loads the first of `paths` that exists.
---@param resource string
---@param paths string[]
---@return string? file
local function loadFirst(resource, paths)
  for _, path in ipairs(paths) do
    local file = ('@%s/%s'):format(resource, path)
    local text = not loaded[file] and LoadResourceFile(resource, path)
    if text then loadOnce(resource, file, text) end
    if loaded[file] then return file end
  end
end

---@param resource string
---@return string
local function rootOf(resource) return resource == 'tallgrass' and 'lua/' or '' end

--- What the resource's index for this side, or else its shared one, says that `name` stands for.
---@param resource string
---@param name string
---@return string?
local function lookUp(resource, name)
  for _, side in ipairs({ SIDE, 'shared' }) do
    local stem = rootOf(resource) .. side
    local file = loadFirst(resource, { stem .. '.index.lua', stem .. '/index.lua' })
    local index = file and loaded[file].value or {}
    if type(index) ~= 'table' or index[name] and type(index[name]) ~= 'string' then
      fail("%s must return a table of paths, such as { %s = 'path.to.file' }.", file, name)
    end
    if index[name] then return index[name] end
  end
end

---@param resource string
---@param path string
---@param extension 'lua'|'json'
---@return string file
local function locate(resource, path, extension)
  local request = ('@%s/%s.%s'):format(resource, path, extension)
  if located[request] then return located[request] end
  local root, tail = rootOf(resource), ('%s.%s'):format(path:gsub('%.', '/'), extension)
  local paths = { root .. SIDE .. '/' .. tail, root .. 'shared/' .. tail, root .. tail }
  located[request] = loadFirst(resource, paths)
  if located[request] then return located[request] end
  local advice = SIDE == 'client' and " A client reads only what that resource's manifest lists under files." or ''
  if GetResourceState(resource) == 'missing' then advice = ' No such resource is running.' end
  fail('There is no "%s" in %s on the %s. Tried %s.%s', path, resource, SIDE, table.concat(paths, ', '), advice)
end

---@param value any
---@param keys string Such as `:a:b`, or empty.
---@param file string
---@return any
local function pick(value, keys, file)
  for key in keys:gmatch('[^:]+') do
    if type(value) ~= 'table' or value[key] == nil then fail('%s has no key "%s".', file, key) end
    value = value[key]
  end
  return value
end

--- The index's answers, by `@resource/name`.
---@type table<string, string>
local targets = {}

---@param request any
---@param resource string
---@param isIndexed boolean
---@param extension 'lua'|'json'
---@return any
local function resolve(request, resource, isIndexed, extension)
  if type(request) ~= 'string' then fail("Expected a name such as 'path.to.file', found %s.", type(request)) end
  local named, rest = request:match('^@([^./:]+)[./](.+)$')
  resource = named or resource
  local name, keys = (rest or request):match('^([^:]*)(.*)$')
  local indexed = ('@%s/%s'):format(resource, name)
  if isIndexed then targets[indexed] = targets[indexed] or lookUp(resource, name) end
  local path, ownKeys = (isIndexed and targets[indexed] or name):match('^([^:]*)(.*)$')
  local file = locate(resource, path, extension)
  return pick(loaded[file].value, ownKeys .. keys, file)
end

---@param home string The resource that a request means unless it names another.
---@param extension 'lua'|'json'
---@return function
function importerFor(home, extension)
  ---@param requests any
  ---@param from any
  ---@return any ...
  local function importAll(requests, from)
    if from ~= nil and type(from) ~= 'string' then fail("Expected a resource such as '@name', found %s.", type(from)) end
    local resource = from and from:gsub('^@', '') or home
    if type(requests) ~= 'table' then return resolve(requests, resource, from ~= nil, extension) end
    local values = {}
    for index, request in ipairs(requests) do values[index] = resolve(request, resource, from ~= nil, extension) end
    return table.unpack(values, 1, #requests)
  end

  return function(requests, from)
    local results = table.pack(pcall(importAll, requests, from))
    if results[1] then return table.unpack(results, 2, results.n) end
    -- Level 2 puts the importing line in front of the message.
    error(results[2], 2)
  end
end

---@type fun(path: string|string[], resource?: string): ...: any
Import = importerFor(GetCurrentResourceName(), 'lua')

---@type fun(path: string|string[], resource?: string): ...: any
ImportJson = importerFor(GetCurrentResourceName(), 'json')
