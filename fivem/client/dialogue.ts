import { LANGUAGE_COMMAND } from '../../components/dialogue.ts';
import { type Provider, provide } from '../../ecs/index.ts';
import {
  type DialoguePort,
  GameDialogue,
  GameLanguage,
  type LanguagePort,
} from '../../systems/client/dialogue/port.ts';
import { rebindableKey } from './keys.ts';

const talkKey = rebindableKey('tallgrassTalk', 'Talk', 'E');

const LANGUAGE_KEY = 'language';

/** In the order of the game's numbers for them. */
const GAME_LANGUAGES = 'en_US fr_FR de_DE it_IT es_ES pt_BR pl_PL ru_RU ko_KR zh_TW ja_JP es_MX zh_CN'.split(' ');

const dialoguePort: DialoguePort = {
  onTalkKey: talkKey.onPress,
  talkKey: talkKey.name,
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
