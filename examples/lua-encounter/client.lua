-- F1 offers the nearest wild Pokémon. During the encounter a bar shows the time that is left.

local rules = Import('rules')
local Anchors = Import('Anchors', '@tallgrass')
local Interaction, ListMenu, Notification = Import({ 'Interaction', 'ListMenu', 'Notification' }, '@tallgrass')

local ENDINGS = { caught = 'It joins you!', fled = 'It ran away.', released = 'You leave it be.' }

---@type integer?
local deadline

---@return integer? id
local function nearest()
  local found = exports.tallgrass:getEntitiesNear(GetEntityCoords(PlayerPedId()), rules.reach, { component = 'Pokemon' })
  return found[1] and found[1].id
end

---@param choice 'befriend'|'leave'
local function choose(choice) TriggerServerEvent('lua-encounter:choose', choice) end

Interaction:RegisterMenu('lua-encounter', 'Approach the Pokémon', 'paw', function()
  TriggerServerEvent('lua-encounter:approach', nearest())
end, function() return not deadline and nearest() ~= nil end)

RegisterNetEvent('lua-encounter:refused', function() Notification:Warn('You cannot approach it now.') end)

RegisterNetEvent('lua-encounter:started', function(label)
  ListMenu:Show({
    main = {
      label = ('A wild %s'):format(label),
      items = {
        { label = 'Befriend it', icon = 'heart', action = choose, data = 'befriend' },
        { label = 'Leave it be', icon = 'person-walking', action = choose, data = 'leave' },
      },
    },
  })

  deadline = GetGameTimer() + rules.patience
  local bar = Anchors.GetAnchorScreenCoords('C', 'B', 0.0, 0.1, 0.3, 0.01)
  while deadline do
    local width = bar.Width * math.max(0, deadline - GetGameTimer()) / rules.patience
    DrawRect(bar.LeftX + width / 2, bar.CenterY, width, bar.Height, 120, 200, 80, 220)
    Wait(0)
  end
end)

RegisterNetEvent('lua-encounter:ended', function(outcome)
  deadline = nil
  if GetResourceState('tallgrass') ~= 'started' then return end
  ListMenu:Close()
  Notification:Info(ENDINGS[outcome])
end)
