import type { ComponentChildren } from 'preact';
import { useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  /** Names the thing in the log. */
  what: string;
  onCrash?(): void;
  /** When this changes, a crashed thing gets another try. */
  attempt?: unknown;
  children: ComponentChildren;
}

/** A thing that throws while rendering is logged and shows nothing, and the rest of the page goes on. */
export function Boundary({ what, onCrash, attempt, children }: Props): ComponentChildren {
  const crashedAt = useRef<{ attempt: unknown } | undefined>(undefined);
  const [, reset] = useErrorBoundary((error) => {
    crashedAt.current = { attempt };
    console.error(`[tallgrass] ${what} crashed:`, error);
    onCrash?.();
  });
  const isDown = crashedAt.current !== undefined && crashedAt.current.attempt === attempt;
  useLayoutEffect(() => {
    if (crashedAt.current && !isDown) {
      crashedAt.current = undefined;
      reset();
    }
  });
  return isDown ? null : children;
}

/**
 * For a component that removes boundaries. An effect's clean-up runs after its own boundary has gone, and a throw that
 * nothing catches there would stall the effects of the whole page.
 */
export function useLateErrors(): void {
  const [error, reset] = useErrorBoundary((late) => console.error('[tallgrass] A clean-up failed:', late));
  useLayoutEffect(() => {
    if (error !== undefined) reset();
  });
}
