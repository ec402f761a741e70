fx_version 'cerulean'
game 'gta5'

name 'tallgrass'
description 'Wild Pokémon, NPCs and players on a fixed-tick ECS'

-- Older servers default to Node 16 and an older V8 on the client.
node_version '22'
dependency '/onesync'

server_scripts { 'fivem/unbuilt.lua', 'dist/server.js' }
client_script 'dist/client.js'

ui_page 'dist/ui/index.html'
nui_callback_strict_mode 'true'
files { 'dist/ui/index.html', 'dist/ui/assets/*' }

-- The Lua helper, which other resources load.
files { 'import.lua', 'lua/client.index.lua', 'lua/client/*.lua' }
