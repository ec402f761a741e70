-- The HUD's anchors, with what a JavaScript export cannot give: vectors, and several values.

local Anchors = {}

---@param name string
---@param shape fun(result: any): ...: any
local function wrap(name, shape)
  ---@param ... any
  ---@return any ...
  Anchors[name] = function(...)
    local tallgrass = exports.tallgrass
    -- A colon works as well as a dot.
    return shape(tallgrass[name](tallgrass, select(... == Anchors and 2 or 1, ...)))
  end
end

---@param anchor Tallgrass.Anchor
---@return Tallgrass.Anchor
local function toFloats(anchor)
  -- A whole number arrives as an integer, which a native such as DrawRect would misread.
  for key, value in pairs(anchor) do anchor[key] = value + 0.0 end
  return anchor
end

---@param point Tallgrass.Point
---@return vector2
local function toVector(point) return vector2(point.x, point.y) end

wrap('GetAnchorScreenCoords', toFloats)
wrap('GetAnchorResolutionCoords', toFloats)
wrap('MoveMinimapComponent', toFloats)
wrap('GetMinSafeZoneForScaleformMovies', function(bounds) return table.unpack(toFloats(bounds)) end)

local SPACES = { 'Resolution', 'Screen', 'Scaleform' }

for _, from in ipairs(SPACES) do
  for _, to in ipairs(SPACES) do
    if from ~= to then
      wrap(('Convert%sCoordsTo%sCoords'):format(from, to), toVector)
      if from ~= 'Screen' or to ~= 'Resolution' then wrap(('Convert%sSizeTo%sSize'):format(from, to), toVector) end
    end
  end
end

return Anchors
