import type { JSX } from 'preact';
import '@fortawesome/fontawesome-free/css/fontawesome.css';
import './icon.css';

/** A solid Font Awesome icon, by a name such as `lock` or `fas fa-lock`. An unknown name draws nothing. */
export function Icon({ name }: { name: string | undefined }): JSX.Element | null {
  const glyph = /([a-z0-9-]+)$/.exec(name ?? '')?.[1].replace(/^fa-/, '');
  return glyph ? <i class={`icon fa-solid fa-${glyph}`} aria-hidden="true" /> : null;
}
