import type { Link } from './link.ts';

/** By position on the keyboard, so that every layout steers alike. */
const NORTH = ['KeyW', 'ArrowUp'];
const SOUTH = ['KeyS', 'ArrowDown'];
const EAST = ['KeyD', 'ArrowRight'];
const WEST = ['KeyA', 'ArrowLeft'];
const FAST = ['ShiftLeft', 'ShiftRight'];
const STEERING = [NORTH, SOUTH, EAST, WEST, FAST].flat();

/** FiveM's names for the keys that browsers name otherwise. */
const GAME_KEYS: Record<string, string> = { Enter: 'RETURN', Backspace: 'BACK', ' ': 'SPACE' };

/** Steers the player and hands other keys to the client, until the returned function is called. */
export function listenToKeys(link: Link): () => void {
  const held = new Set<string>();
  const isHeld = (codes: string[]): boolean => codes.some((code) => held.has(code));
  const axis = (plus: string[], minus: string[]): number => Number(isHeld(plus)) - Number(isHeld(minus));
  const steer = (): void =>
    link.send({ kind: 'steer', east: axis(EAST, WEST), north: axis(NORTH, SOUTH), isFast: isHeld(FAST) });
  const halt = (): void => {
    held.clear();
    steer();
  };
  const press = (event: KeyboardEvent): void => {
    const isInField = event.target instanceof Element && event.target.matches('input, select');
    if (isInField || event.ctrlKey || event.metaKey || event.altKey) return;
    if (STEERING.includes(event.code)) {
      event.preventDefault();
      held.add(event.code);
      steer();
    } else if (!event.repeat) link.send({ kind: 'key', key: GAME_KEYS[event.key] ?? event.key.toUpperCase() });
  };
  const release = (event: KeyboardEvent): void => {
    if (held.delete(event.code)) steer();
  };

  const listening = new AbortController();
  window.addEventListener('keydown', press, { signal: listening.signal });
  window.addEventListener('keyup', release, { signal: listening.signal });
  window.addEventListener('blur', halt, { signal: listening.signal });
  return () => {
    listening.abort();
    halt();
  };
}
