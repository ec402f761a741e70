import { BehaviorSubject } from 'rxjs';
import {
  HIDE_LAYER,
  LAYER_CLOSED,
  type LayerKind,
  type PageControls,
  SET_HUD_GROUP,
  SHOW_LAYER,
  type Showing,
} from '../../components/layers.ts';
import { notify } from '../bus/calls.ts';
import { dispatch, onNuiMessage } from '../bus/messages.ts';
import type { PageDefinition, UiModule } from '../modules/definitions.ts';
import { modules$ } from '../modules/registry.ts';
import { setHudGroupVisible } from '../panels/panels.tsx';

type LayerName = Pick<Showing, 'kind' | 'id'>;

/** What is open, bottom first. */
export const showings$ = new BehaviorSubject<readonly Showing[]>([]);

export function definitionsOf(modules: readonly UiModule[], kind: LayerKind): PageDefinition[] {
  return modules.flatMap(({ pages = [], overlays = [] }) => (kind === 'page' ? pages : overlays));
}

const definitionOf = ({ kind, id }: LayerName): PageDefinition | undefined =>
  definitionsOf(modules$.value, kind).find((definition) => definition.id === id);

const allBut = ({ kind, id }: LayerName): Showing[] =>
  showings$.value.filter((other) => other.kind !== kind || other.id !== id);

function channelOf(layer: LayerName, change: 'show' | 'hide'): string {
  if (layer.kind === 'overlay') return `overlay:${change}:${layer.id}`;
  const { event = `${layer.id}:open`, closeEvent = `${event.replace(/:open$/, '')}:close` } = definitionOf(layer) ?? {};
  return change === 'show' ? event : closeEvent;
}

async function show(showing: Showing): Promise<PageControls> {
  const definition = definitionOf(showing);
  if (!definition)
    throw new Error(`No UI module has a ${showing.kind} with that id. Check the id, and that its addon runs.`);
  showings$.next([...allBut(showing), showing]);
  // Preact renders in a microtask, and the component should be listening when its event comes.
  await Promise.resolve();
  if (showings$.value.includes(showing)) {
    // A component that failed to hear of its opening may show nothing, and must not keep the focus.
    void dispatch({ kind: 'event', channel: channelOf(showing, 'show'), data: showing.data }, () =>
      closeShowing(showing),
    );
  }
  const { focus, disableMovement, disableCamera } = definition;
  return { focus, disableMovement, disableCamera };
}

function hide(layer: LayerName): void {
  const rest = allBut(layer);
  if (rest.length === showings$.value.length) return;
  void dispatch({ kind: 'event', channel: channelOf(layer, 'hide'), data: undefined });
  showings$.next(rest);
}

/** Closes a showing from the page's side, and tells the client, which frees the focus. */
export function closeShowing(showing: Showing): void {
  if (showings$.value.includes(showing)) hide(showing);
  void notify(LAYER_CLOSED, showing.serial);
}

export function serveLayers(): void {
  onNuiMessage(SHOW_LAYER, (showing) => show(showing as Showing));
  onNuiMessage(HIDE_LAYER, (layer) => hide(layer as LayerName));
  onNuiMessage(SET_HUD_GROUP, (data) => setHudGroupVisible(...(data as [string, boolean])));
  modules$.subscribe(() => {
    for (const showing of showings$.value) if (!definitionOf(showing)) closeShowing(showing);
  });
}
