-- A missing script is only a warning to FiveM, so a checkout that was never built would start and do nothing.

---@type string
local resource = GetCurrentResourceName()

if not LoadResourceFile(resource, 'dist/server.js') then
  print(('^1[tallgrass] This copy has not been built. Run "npm run build" in %s, or unpack the release zip there, '
    .. 'then "refresh" and "ensure %s".^7'):format(GetResourcePath(resource), resource))
end
