import type { JSX } from 'preact';

export function Plates(): JSX.Element | null {
  return null;
}
