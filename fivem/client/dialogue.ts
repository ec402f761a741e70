import { LANGUAGE_COMMAND } from '../../components/dialogue.ts';
import { type Provider, provide } from '../../ecs/index.ts';
import {
  type DialoguePort,
  GameDialogue,
  GameLanguage,
  type LanguagePort,
} from '../../systems/client/dialogue/port.ts';

/** Players' own bindings are saved under this name, so it can never change. */
const TALK_COMMAND = 'tallgrassTalk';
const DEFAULT_KEY = 'E';

/** A key mapping's control is the hash of its command, with this bit set. */
const MAPPED_CONTROL = 0x80000000;

const LANGUAGE_KEY = 'language';

/** In the order of the game's numbers for them. */
const GAME_LANGUAGES = 'en_US fr_FR de_DE it_IT es_ES pt_BR pl_PL ru_RU ko_KR zh_TW ja_JP es_MX zh_CN'.split(' ');

const dialoguePort: DialoguePort = {
  onTalkKey(listener) {
    RegisterCommand(TALK_COMMAND, () => listener(), false);
    RegisterKeyMapping(TALK_COMMAND, 'Talk', 'keyboard', DEFAULT_KEY);
  },
  talkKey() {
    // `t_` comes before a key's character. Other keys and buttons are icons, which the page does not have.
    const button = GetControlInstructionalButton(0, GetHashKey(TALK_COMMAND) | MAPPED_CONTROL, true);
    if (!button) return DEFAULT_KEY;
    return button.startsWith('t_') ? button.slice(2) : '•';
  },
  canAct: () => !IsEntityDead(PlayerPedId()) && !IsPauseMenuActive(),
  runCommand: (line) => ExecuteCommand(line),
  setWaypoint: (x, y) => SetNewWaypoint(x, y),
};

const languagePort: LanguagePort = {
  preferences: () => [
    GetResourceKvpString(LANGUAGE_KEY) ?? '',
    GetConvar('tallgrass_language', ''),
    GAME_LANGUAGES[GetCurrentLanguage()] ?? '',
  ],
  choose: (locale) => (locale ? SetResourceKvp(LANGUAGE_KEY, locale) : DeleteResourceKvp(LANGUAGE_KEY)),
  onCommand(listener) {
    RegisterCommand(LANGUAGE_COMMAND, (_caller: number, [word]: string[]) => listener(word), false);
  },
};

export const dialoguePorts: Provider[] = [
  provide(GameDialogue, () => dialoguePort),
  provide(GameLanguage, () => languagePort),
];
