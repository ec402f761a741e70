/** The manifest directives that name an addon's built modules and its content folders. */
export const DIRECTIVES = {
  server: 'tallgrass_server',
  client: 'tallgrass_client',
  ui: 'tallgrass_ui',
  content: 'tallgrass_content',
} as const;

/** Fivemon's mark for a resource of `.uri` files: among its `files`, or as a directive. */
const URI_ADDON = 'uri_addon';

/** The globs under which a resource's manifest offers `.uri` files. There are none without the mark. */
export function uriPatternsOf(valuesOf: (directive: string) => readonly string[]): string[] {
  const files = valuesOf('file');
  if (!files.includes(URI_ADDON) && valuesOf(URI_ADDON).length === 0) return [];
  const listed = files.filter((entry) => /(?:\.uri|\*)$/i.test(entry));
  return listed.length > 0 ? listed : ['**'];
}

export interface AddonScript {
  resource: string;
  file: string;
  code: string;
}

/** A request to the page, with an addon's scripts for it. */
export const LOAD_UI = 'addon:load';

/** To the page, with the name of an addon that has stopped. */
export const UNLOAD_UI = 'addon:unload';
