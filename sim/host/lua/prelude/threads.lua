-- Threads, timers and promises: coroutines that are resumed on the resource's tick.

---@type fun(operation: string, ...: any): ...
local host = ...
local registry = debug.getregistry()

---@type { thread: thread, at: integer }[]
local sleepers = {}

---@param thread thread
local function resume(thread)
  local ok, result = coroutine.resume(thread)
  if not ok then
    host('uncaught', debug.traceback(thread, tostring(result)))
  elseif result and coroutine.status(thread) == 'suspended' then
    -- Wait yields its delay; Await yields nothing, since its promise resumes the thread.
    sleepers[#sleepers + 1] = { thread = thread, at = host('now') + result }
  end
end

Citizen = {}

---@param ms number
---@param body function
---@return table timeout
function Citizen.SetTimeout(ms, body)
  local sleeper = { thread = coroutine.create(function() body() end), at = host('now') + ms }
  sleepers[#sleepers + 1] = sleeper
  return sleeper
end

---@param timeout table
function Citizen.ClearTimeout(timeout) timeout.thread = nil end

---@param body function
function Citizen.CreateThread(body) Citizen.SetTimeout(0, body) end

---@param body function
function Citizen.CreateThreadNow(body) resume(coroutine.create(body)) end

---@param ms number?
function Citizen.Wait(ms) coroutine.yield(ms or 0) end

CreateThread, Wait = Citizen.CreateThread, Citizen.Wait
SetTimeout, ClearTimeout = Citizen.SetTimeout, Citizen.ClearTimeout

function registry.tick()
  local now, waiting = host('now'), sleepers
  sleepers = {}
  for _, sleeper in ipairs(waiting) do
    if sleeper.at > now then
      sleepers[#sleepers + 1] = sleeper
    elseif sleeper.thread then
      resume(sleeper.thread)
    end
  end
end

---@class Promise
---@field state 0|3|4 pending, resolved or rejected
---@field value any
---@field queue function[]
local Promise = {}
Promise.__index = Promise
local PENDING, RESOLVED, REJECTED = 0, 3, 4

promise = {}

---@return Promise
function promise.new() return setmetatable({ state = PENDING, queue = {} }, Promise) end

---@param self Promise
---@param state 3|4
---@param value any
---@return Promise
local function settle(self, state, value)
  if self.state ~= PENDING then return self end
  self.state, self.value = state, value
  for _, continue in ipairs(self.queue) do continue() end
  return self
end

---@param value any
---@return Promise
function Promise:resolve(value)
  if getmetatable(value) ~= Promise then return settle(self, RESOLVED, value) end
  value:next(function(result) self:resolve(result) end, function(reason) self:reject(reason) end)
  return self
end

---@param reason any
---@return Promise
function Promise:reject(reason) return settle(self, REJECTED, reason) end

---@param onResolved function?
---@param onRejected function?
---@return Promise
function Promise:next(onResolved, onRejected)
  local following = promise.new()
  local function continue()
    local handler = onRejected
    if self.state == RESOLVED then handler = onResolved end
    if not handler then return settle(following, self.state, self.value) end
    local ok, result = pcall(handler, self.value)
    if ok then following:resolve(result) else following:reject(result) end
  end
  if self.state == PENDING then table.insert(self.queue, continue) else continue() end
  return following
end

---@param awaited Promise
---@return any
function Citizen.Await(awaited)
  if not coroutine.isyieldable() then error('Citizen.Await must be called in a thread, such as CreateThread makes.', 2) end
  if awaited.state == PENDING then
    local thread = coroutine.running()
    table.insert(awaited.queue, function() resume(thread) end)
    coroutine.yield()
  end
  if awaited.state == REJECTED then error(awaited.value, 0) end
  return awaited.value
end
