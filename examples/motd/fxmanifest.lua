-- Teaches: sending a typed message from a server module to a client module.
-- Put `set motd "Your text"` in server.cfg.
fx_version 'cerulean'
game 'gta5'

tallgrass_server 'dist/server.js'
tallgrass_client 'dist/client.js'

file 'dist/client.js'
