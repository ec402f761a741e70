import type { JSX } from 'preact';

export function DialogueLayer(): JSX.Element | null {
  return null;
}
