import { gameKeyOf } from './key-names.ts';
import type { Link } from './link.ts';

/** By position on the keyboard, so that every layout steers alike. */
const NORTH = ['KeyW', 'ArrowUp'];
const SOUTH = ['KeyS', 'ArrowDown'];
const EAST = ['KeyD', 'ArrowRight'];
const WEST = ['KeyA', 'ArrowLeft'];
const FAST = ['ShiftLeft', 'ShiftRight'];
const STEERING = [NORTH, SOUTH, EAST, WEST, FAST].flat();

/**
 * Steers the player and hands the client the keys that it has mapped, until the returned function is called. `source`
 * is this window or the NUI's.
 */
export function listenToKeys(link: Link, source: Window, mapped: readonly string[]): () => void {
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
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !['Control', 'Alt'].includes(event.key);
    if (isInField || isShortcut) return;
    const key = gameKeyOf(event);
    const [isMapped, isSteering] = [mapped.includes(key), STEERING.includes(event.code)];
    // F1 would open the browser's help. The NUI's own keys are left as they are, for it to use too.
    if ((isMapped || isSteering) && source === window) event.preventDefault();
    if (isMapped && !event.repeat) link.send({ kind: 'key', key });
    if (!isSteering) return;
    held.add(event.code);
    steer();
  };
  const release = (event: KeyboardEvent): void => {
    if (held.delete(event.code)) steer();
  };

  const listening = new AbortController();
  source.addEventListener('keydown', press, { signal: listening.signal });
  source.addEventListener('keyup', release, { signal: listening.signal });
  source.addEventListener('blur', halt, { signal: listening.signal });
  return () => {
    listening.abort();
    halt();
  };
}
