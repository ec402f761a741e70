import { useLayoutEffect, useRef } from 'preact/hooks';
import { onNuiMessage } from './messages.ts';

/** Listens while the component is mounted. The latest handler is used, so it needs no `useCallback`. */
export function useNuiEvent<Data = unknown>(channel: string, handler: (data: Data) => unknown): void {
  const latest = useRef(handler);
  latest.current = handler;
  useLayoutEffect(() => onNuiMessage(channel, (data) => latest.current(data as Data)), [channel]);
}
