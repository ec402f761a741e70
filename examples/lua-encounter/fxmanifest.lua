-- Teaches: the Lua helper's menus and anchors, and an encounter that the server decides.

fx_version 'cerulean'
game 'gta5'

shared_script '@tallgrass/import.lua'
server_script 'server.lua'
client_script 'client.lua'

-- A client can import only what is listed here.
file 'shared/rules.lua'
