import { type NativeTable, clientNative as native } from '../native.ts';

/** What a player sets in the game's own menus. */
export class GameMenus {
  /** As `GetCurrentLanguage` numbers it: 0 is English, 4 Spanish. */
  language = 0;
  isPaused = false;
  waypoint: { x: number; y: number } | undefined;
}

export const dialogueNatives: NativeTable = {
  GetCurrentLanguage: native([], 'int', ({ side }) => side.part(GameMenus).language),
  IsPauseMenuActive: native([], 'bool', ({ side }) => side.part(GameMenus).isPaused),
  SetNewWaypoint: native(['float', 'float'], 'void', ({ side }, x, y) => {
    side.part(GameMenus).waypoint = { x, y };
  }),
};
