-- Evaluates a manifest: calling any unknown global records metadata.

---@type fun(operation: string, ...: any): ...
local host = ...

---@param key string
---@return fun(value: any): fun(extra: any)
local function directive(key)
  return function(value)
    local stored = key
    if type(value) == 'table' then
      stored = key:gsub('s$', '')
      for _, item in ipairs(value) do host('add', stored, tostring(item)) end
    else
      host('add', key, tostring(value))
    end
    return function(extra) host('extra', stored .. '_extra', extra) end
  end
end

local withheld = { io = true, os = true, load = true, loadfile = true, dofile = true, require = true, package = true }

---@param code string
---@param name string
debug.getregistry().evaluate = function(code, name)
  local globals = setmetatable({}, {
    __index = function(_, key) return not withheld[key] and _G[key] or directive(key) end,
  })
  assert(load(code, name, 't', globals))()
end
