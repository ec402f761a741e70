import { BehaviorSubject } from 'rxjs';
import { DialogueAnswer, DialogueLeave } from '../../components/dialogue.ts';
import type { TradeOutcome } from '../../components/items.ts';
import { HIDE_LAYER, LAYER_CLOSED, SHOW_LAYER } from '../../components/layers.ts';
import { MENU_ANSWER } from '../../components/menus.ts';
import { ShareValues } from '../../components/observables.ts';
import { MIRROR_CHANNEL, PAGE_READY, PAGE_RESPONSE } from '../../components/page.ts';
import { PLATES_CHANNEL } from '../../components/plates.ts';
import type { MirrorEntry } from '../../ecs/mirror/patch.ts';
import { sharedMocks } from '../bus/calls.ts';
import { dispatch } from '../bus/messages.ts';
import { showings$ } from '../layers/stack.ts';
import { GAME_PAGES } from './game-samples.ts';
import { LINES, MENUS, PLATE_POSITIONS, WORLD } from './samples.ts';

/** What the client would last have heard from a menu or the dialogue box. */
export const lastAnswer$ = new BehaviorSubject('');

let lastSerial = 0;

const emit = (channel: string, data: unknown): void => void dispatch({ kind: 'event', channel, data });

export function setMirrored(entries: MirrorEntry[]): void {
  emit(MIRROR_CHANNEL, { isSnapshot: false, entries, serverTime: performance.now() });
}

export function clearMirrored(entries: MirrorEntry[]): void {
  setMirrored(entries.map(([entity, name]) => [entity, name, null]));
}

/** Closes every menu, and the dialogue box. */
function closeAll(): void {
  for (const showing of showings$.value) emit(HIDE_LAYER, showing);
  clearMirrored(Object.values(LINES));
}

export function openMenu(id: keyof typeof MENUS): void {
  closeAll();
  const serial = ++lastSerial;
  emit(SHOW_LAYER, { kind: 'page', id, serial, data: { ...MENUS[id], token: serial } });
}

export function openGamePage(name: keyof typeof GAME_PAGES): void {
  closeAll();
  emit(SHOW_LAYER, { kind: 'page', id: `tallgrass:${name}`, serial: ++lastSerial });
}

export function openLine(type: keyof typeof LINES): void {
  closeAll();
  setMirrored([LINES[type]]);
}

function takeAnswer({ value }: { value?: unknown } = {}): void {
  lastAnswer$.next(JSON.stringify(value ?? null));
  closeAll();
}

function takeWish(wish: unknown): TradeOutcome {
  lastAnswer$.next(JSON.stringify(wish));
  return 'done';
}

/** Answers the page's calls as a client would, and gives it a world once it listens. */
export function mockClient(): void {
  for (const [name, view] of Object.entries(GAME_PAGES)) sharedMocks[`tallgrass:${name}`] = view;
  for (const name of ['trade', 'arrange', 'abandon', 'waypoint']) sharedMocks[`tallgrass:${name}`] = takeWish;
  Object.assign(sharedMocks, {
    [PAGE_READY](): void {
      setMirrored(WORLD);
      emit(PLATES_CHANNEL, PLATE_POSITIONS);
    },
    [PAGE_RESPONSE]: (reply: unknown): void => console.log('[tallgrass] The page answered:', reply),
    [LAYER_CLOSED]: null,
    [ShareValues.name]: null,
    [MENU_ANSWER]: takeAnswer,
    [DialogueAnswer.name]: takeAnswer,
    [DialogueLeave.name]: takeAnswer,
  });
}
