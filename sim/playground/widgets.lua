-- A sample of each widget, opened through the client's exports as any other resource would.

local tallgrass = exports.tallgrass

for _, event in ipairs({ 'sample:named', 'sample:released', 'sample:kept', 'sample:bought', 'sample:waved' }) do
  AddEventHandler(event, function(...)
    local words = { event }
    for _, argument in ipairs({ ... }) do words[#words + 1] = json.encode(argument) end
    print(table.concat(words, ' '))
  end)
end

---@param label string
---@param icon string
---@param price integer
---@return table item
local function ware(label, icon, price)
  local data = { item = label, price = price }
  return { label = label, description = '$' .. price, icon = icon, event = 'sample:bought', data = data }
end

---@param place string
local function travel(place) print('action: travel to ' .. place) end

local isActionShown = false

---@type table<string, fun()>
local samples = {
  Input = function()
    tallgrass:InputShow('Name your Pokémon', 'Register', {
      { id = 'nickname', type = 'text', label = 'Nickname', placeholder = 'Sparky', required = true },
      { id = 'level', type = 'number', label = 'Level', default = 5, min = 1, max = 100 },
      { id = 'notes', type = 'multiline', label = 'Notes' },
    }, 'sample:named', { slot = 1 })
  end,

  Confirm = function()
    local events = { yes = 'sample:released', no = 'sample:kept' }
    tallgrass:ConfirmShow('Release Pikachu?', events, 'It will go back to the wild.', { slot = 1 }, 'Keep', 'Release')
  end,

  ['ListMenu keyed'] = function()
    tallgrass:ListMenuShow({
      main = {
        label = 'Field shop',
        items = {
          { label = 'Medicine', description = 'For a tired team', icon = 'kit-medical', submenu = 'medicine' },
          ware('Map', 'map', 50),
          { label = 'Bicycle', description = 'Sold out', icon = 'bicycle', disabled = true },
        },
      },
      medicine = { label = 'Medicine', items = { ware('Potion', 'flask', 200), ware('Antidote', 'vial', 100) } },
    })
  end,

  ['ListMenu nested'] = function()
    tallgrass:ListMenuShow({
      {
        label = 'North',
        icon = 'mountain',
        submenu = {
          { label = 'Paleto Bay', icon = 'water', action = travel, data = 'Paleto Bay' },
          { label = 'Grapeseed', icon = 'tractor', action = travel, data = 'Grapeseed' },
        },
      },
      { label = 'Legion Square', icon = 'city', action = travel, data = 'Legion Square' },
    })
  end,

  Interaction = function() tallgrass:InteractionShow() end,

  InfoOverlay = function()
    if tallgrass:InfoOverlayIsOpen() then return tallgrass:InfoOverlayClose() end
    tallgrass:InfoOverlayShow(
      'Field notes',
      'Some Pokémon come out <b>only at night</b>.<br>Press {keybind}F1{/keybind} for <i>actions</i>.'
    )
  end,

  Action = function()
    isActionShown = not isActionShown
    if not isActionShown then return tallgrass:ActionHide() end
    tallgrass:ActionShow('{keybind}F1{/keybind} Open your actions')
  end,

  Notification = function()
    tallgrass:NotificationSuccess('Pikachu was caught.')
    tallgrass:NotificationInfo('Rain is on its way.', 5000, 'cloud-rain')
    tallgrass:NotificationWarn('Your bag is nearly full.', 6000)
    tallgrass:NotificationError('That one got away.', 7000)
  end,
}

RegisterCommand('showWidget', function(_, words)
  if GetResourceState('tallgrass') ~= 'started' then return print('Tallgrass is stopped. Run "ensure tallgrass".') end
  samples[words[1]]()
end, false)

-- Entries last only as long as both resources run, so a start of either registers them.
AddEventHandler('onClientResourceStart', function(name)
  if name ~= 'tallgrass' and name ~= GetCurrentResourceName() then return end
  if GetResourceState('tallgrass') ~= 'started' then return end
  local isLit = false
  isActionShown = false

  tallgrass:InteractionRegisterMenu('sample-greet', 'Greet', 'hand', function()
    tallgrass:InteractionShowMenu({
      { label = 'Wave', icon = 'hand', event = 'sample:waved', data = { hands = 1 } },
      { label = 'Wave wildly', icon = 'hands', event = 'sample:waved', data = { hands = 2 } },
    })
  end)
  tallgrass:InteractionRegisterMenu('sample-torch', 'Torch', 'lightbulb', function()
    isLit = not isLit
    print('action: torch ' .. (isLit and 'on' or 'off'))
  end, nil, function() return isLit and 'Switch the torch off' or 'Switch the torch on' end)
  tallgrass:InteractionRegisterMenu('sample-notes', 'Read the field notes', 'book', samples.InfoOverlay, function()
    return isLit
  end)
end)
