import type { JSX } from 'preact';
import { ActionText, InfoText, Toast } from '../../components/menus.ts';
import type { Entity } from '../../ecs/index.ts';
import { useComponent, useQuery, useSingle } from '../mirror/hooks.ts';
import { Icon } from './icon.tsx';
import { FormattedText, KeyText } from './rich-text.tsx';

const ICONS = { info: 'circle-info', success: 'circle-check', warn: 'triangle-exclamation', error: 'circle-xmark' };

export function Action(): JSX.Element | null {
  const action = useSingle(ActionText);
  if (!action) return null;
  return (
    <p class="card action">
      <KeyText text={action.message} />
    </p>
  );
}

export function InfoOverlay(): JSX.Element | null {
  const info = useSingle(InfoText);
  if (!info) return null;
  return (
    <section class="card info">
      <h1 class="menu-title">{info.title}</h1>
      <FormattedText text={info.description} />
    </section>
  );
}

function Notification({ entity }: { entity: Entity }): JSX.Element | null {
  const toast = useComponent(entity, Toast);
  if (!toast) return null;
  return (
    <p class={`card toast toast-${toast.type}`} role="status">
      <Icon name={toast.icon || ICONS[toast.type]} />
      <span class="toast-message">
        <KeyText text={toast.message} />
      </span>
    </p>
  );
}

export function Notifications(): JSX.Element {
  return (
    <div class="toasts">
      {useQuery([Toast]).map((entity) => (
        <Notification key={entity} entity={entity} />
      ))}
    </div>
  );
}
