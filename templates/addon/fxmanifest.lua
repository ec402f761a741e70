fx_version 'cerulean'
game 'gta5'

tallgrass_server 'dist/server.js'
tallgrass_client 'dist/client.js'
tallgrass_ui 'dist/ui.js'
tallgrass_content 'content'

files { 'dist/client.js', 'dist/ui.js' }
