-- Function references in both directions, and results that come later.

---@type fun(operation: string, ...: any): ...
local host = ...
local registry = debug.getregistry()

-- As in FiveM, a reference is a callable table and not a function.
registry.reference = {
  __name = 'reference',
  __call = function(self, ...)
    local results = table.pack(host('call', self, ...))
    local subscribe = type(results[1]) == 'table' and rawget(results[1], '__cfx_async_retval')
    if not subscribe or not coroutine.isyieldable() then return table.unpack(results, 1, results.n) end
    local outcome = promise.new()
    subscribe(function(values, problem)
      if problem then outcome:reject(problem) else outcome:resolve(values) end
    end)
    return table.unpack(Citizen.Await(outcome))
  end,
}

---@param problem any
---@return string
local function report(problem)
  host('uncaught', debug.traceback(tostring(problem), 2))
  return tostring(problem)
end

--- Runs a function for another runtime. If it yields, the caller gets a marker to subscribe to.
---@param slot integer
---@return boolean ok, any ...
function registry.invoke(slot, ...)
  local args, finished = table.pack(...), promise.new()
  Citizen.CreateThreadNow(function()
    finished:resolve(table.pack(xpcall(registry[slot], report, table.unpack(args, 1, args.n))))
  end)
  if finished.value then return table.unpack(finished.value, 1, finished.value.n) end
  return true, {
    __cfx_async_retval = function(callback)
      finished:next(function(results)
        if results[1] then callback({ table.unpack(results, 2, results.n) }) else callback(nil, results[2]) end
      end)
    end,
  }
end
