-- A client only asks. Whether it is near enough, and what comes of it, is decided here.

local rules = Import('rules')
local tallgrass = exports.tallgrass

--- Each player's encounter, by server id.
---@type table<integer, Tallgrass.Claim>
local claims = {}

---@type table<integer, true>
local isCoolingDown = {}

---@param player integer
---@param id any Whatever the client sent.
---@return boolean
local function isWithinReach(player, id)
  local entity = tallgrass:getPlayerEntity(player)
  local at = entity and tallgrass:getComponent(entity, 'Position')
  if not at then return false end
  for _, found in ipairs(tallgrass:getEntitiesNear(at, rules.reach, { component = 'Wild', bucket = at.bucket })) do
    if found.id == id then return true end
  end
  return false
end

RegisterNetEvent('lua-encounter:approach', function(id)
  local player = source
  if claims[player] or isCoolingDown[player] then return end
  isCoolingDown[player] = true
  SetTimeout(rules.cooldown, function() isCoolingDown[player] = nil end)

  local claim = isWithinReach(player, id) and tallgrass:claimEncounter(id, player, { networked = true })
  if not claim then return TriggerClientEvent('lua-encounter:refused', player) end
  claims[player] = claim
  TriggerClientEvent('lua-encounter:started', player, tallgrass:getComponent(id, 'Pokemon').label)
  SetTimeout(rules.patience, function()
    if claims[player] == claim then tallgrass:releaseEncounter(id, 'fled') end
  end)
end)

RegisterNetEvent('lua-encounter:choose', function(choice)
  local player = source
  local claim = claims[player]
  if not claim then return end
  local outcome = 'released'
  if choice == 'befriend' and isWithinReach(player, claim.id) then
    -- The higher its level, the warier it is.
    local isWon = math.random(100) > claim.level and tallgrass:givePokemon(player, claim.species, claim.level)
    outcome = isWon and 'caught' or 'fled'
  end
  tallgrass:releaseEncounter(claim.id, outcome)
end)

-- Every ending passes through here, also when the player leaves or Tallgrass stops.
AddEventHandler('tallgrass:encounterEnded', function(event)
  local claim = claims[event.player]
  if not claim or claim.id ~= event.id then return end
  claims[event.player] = nil
  TriggerClientEvent('lua-encounter:ended', event.player, event.outcome)
end)
