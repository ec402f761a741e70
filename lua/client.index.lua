-- What a client script can ask for with Import(NAME, '@tallgrass').

return {
  Action = 'menus:Action',
  Anchors = 'anchors',
  Confirm = 'menus:Confirm',
  InfoOverlay = 'menus:InfoOverlay',
  Input = 'menus:Input',
  Interaction = 'menus:Interaction',
  ListMenu = 'menus:ListMenu',
  Notification = 'menus:Notification',
}
