import { createContext } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';

/** Whether keys are meant for this part of the page: false under a page that another page covers. */
export const HasKeys = createContext(true);

/** Calls back when a key goes down, by its `KeyboardEvent.key` in any letter case. Inside a page, only while that is on top. */
export function useKeyPress(key: string | readonly string[], handler: (event: KeyboardEvent) => void): void {
  const hasKeys = useContext(HasKeys);
  const latest = useRef({ key, handler, hasKeys });
  latest.current = { key, handler, hasKeys };
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const { current } = latest;
      // A handler that prevents the default has used the key up, so one Escape closes one thing.
      if (!current.hasKeys || event.defaultPrevented) return;
      if ([current.key].flat().some((one) => one.toLowerCase() === event.key.toLowerCase())) current.handler(event);
    };
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);
}
