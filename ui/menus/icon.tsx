import type { JSX } from 'preact';
import '@fortawesome/fontawesome-free/css/fontawesome.css';
import './icon.css';

/** A solid Font Awesome icon, by a name such as `lock` or `fas fa-lock`. An unknown name leaves its place empty. */
export function Icon({ name }: { name: string | undefined }): JSX.Element {
  const classes = name?.match(/[a-z0-9-]+/g)?.map((word) => word.replace(/^(fa-)?/, 'fa-'));
  return <i class={`icon fa-solid ${classes?.join(' ') ?? ''}`} aria-hidden="true" />;
}
