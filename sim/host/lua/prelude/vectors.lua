-- CfxLua's vectors are built-in values. Here they are tables of float32 parts that `type` reports by name.

local registry, plainType, AXES = debug.getregistry(), type, { 'x', 'y', 'z', 'w' }

---@type table<table, string>
local names = {}

---@param value any
---@return string
function type(value)
  return names[getmetatable(value)] or plainType(value)
end

for size = 2, 4 do
  local name = 'vector' .. size
  local meta = { __name = name }
  names[meta], registry[name] = name, meta

  ---@param ... number
  ---@return table
  local function make(...)
    local parts, vector = { ... }, {}
    for axis = 1, size do
      if plainType(parts[axis]) ~= 'number' then error(('%s needs %d numbers'):format(name, size), 2) end
      vector[AXES[axis]] = string.unpack('f', string.pack('f', parts[axis]))
    end
    return setmetatable(vector, meta)
  end

  ---@param combine fun(a: number, b: number): number
  ---@return fun(a: table|number, b: table|number): table
  local function perAxis(combine)
    return function(a, b)
      local parts = {}
      for axis = 1, size do
        parts[axis] = combine(tonumber(a) or a[AXES[axis]], tonumber(b) or b[AXES[axis]])
      end
      return make(table.unpack(parts))
    end
  end

  meta.__add = perAxis(function(a, b) return a + b end)
  meta.__sub = perAxis(function(a, b) return a - b end)
  meta.__mul = perAxis(function(a, b) return a * b end)
  meta.__div = perAxis(function(a, b) return a / b end)
  meta.__unm = perAxis(function(a) return -a end)
  meta.__newindex = function() error('attempt to change a vector', 2) end

  function meta.__len(vector)
    local sum = 0
    for axis = 1, size do sum = sum + vector[axis] ^ 2 end
    return math.sqrt(sum)
  end

  function meta.__eq(a, b)
    return type(a) == type(b) and a.x == b.x and a.y == b.y and a.z == b.z and a.w == b.w
  end

  function meta.__index(vector, key)
    if key == 'xy' then return vector2(vector.x, vector.y) end
    if key == 'xyz' then return vector3(vector.x, vector.y, vector.z) end
    return AXES[key] and rawget(vector, AXES[key])
  end

  function meta.__tostring(vector)
    local parts = {}
    for axis = 1, size do parts[axis] = ('%f'):format(vector[axis]) end
    return ('%s(%s)'):format(name, table.concat(parts, ', '))
  end

  _G[name], _G['vec' .. size] = make, make
end

---@param ... number
---@return table
function vec(...)
  return _G['vector' .. select('#', ...)](...)
end
