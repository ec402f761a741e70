/** The manifest directives that name an addon's built modules and its content folders. */
export const DIRECTIVES = {
  server: 'tallgrass_server',
  client: 'tallgrass_client',
  ui: 'tallgrass_ui',
  content: 'tallgrass_content',
} as const;

export interface AddonScript {
  resource: string;
  file: string;
  code: string;
}

/** A request to the page, with an addon's scripts for it. */
export const LOAD_UI = 'addon:load';

/** To the page, with the name of an addon that has stopped. */
export const UNLOAD_UI = 'addon:unload';
