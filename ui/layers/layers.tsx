import type { JSX } from 'preact';
import { useCallback, useContext, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { LayerKind, Showing } from '../../components/layers.ts';
import { useObservable } from '../mirror/hooks.ts';
import { Boundary } from '../modules/boundary.tsx';
import type { PageDefinition } from '../modules/definitions.ts';
import { modules$ } from '../modules/registry.ts';
import { HasKeys } from './keys.ts';
import { closeShowing, definitionsOf, showings$ } from './stack.ts';
import './layers.css';

interface Props {
  kind: LayerKind;
  definition: PageDefinition;
  showing: Showing | undefined;
}

/** It listens on the window, which a key reaches last, so that any use of Escape inside the page comes first. */
function useEscape(isListening: boolean, close: () => void): void {
  useLayoutEffect(() => {
    if (!isListening) return;
    const listener = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      if (!event.repeat) close();
    };
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, [isListening, close]);
}

function Layer({ kind, definition, showing }: Props): JSX.Element {
  const { id, component: Component, alwaysMounted = kind === 'overlay', closeOnEscape = kind === 'page' } = definition;
  const last = useRef(showing);
  last.current = showing ?? last.current;
  const close = useCallback(() => last.current && closeShowing(last.current), []);
  useEscape(useContext(HasKeys) && showing !== undefined && closeOnEscape, close);
  // The same element for the same showing, so that opening one thing does not render the others again.
  const content = useMemo(
    () => <Component data={last.current?.data as never} isOpen={showing !== undefined} close={close} />,
    [Component, showing, close],
  );
  // The boundary stays while the thing is closed, for what its effects throw as they clean up.
  return (
    <Boundary what={`The ${kind} "${id}"`} onCrash={close} attempt={last.current}>
      {(showing || alwaysMounted) && content}
    </Boundary>
  );
}

/** Every module's overlays or pages. Pages stack in the order they were shown, and only the top one takes input. */
export function Layers({ kind }: { kind: LayerKind }): JSX.Element[] {
  const definitions = definitionsOf(useObservable(modules$), kind);
  const open = useObservable(showings$).filter((showing) => showing.kind === kind);
  return definitions.map((definition) => {
    const index = open.findIndex(({ id }) => id === definition.id);
    const isActive = kind === 'overlay' || (index >= 0 && index === open.length - 1);
    return (
      <div
        key={definition.id}
        class={`layer layer-${kind}`}
        data-id={definition.id}
        inert={!isActive}
        style={{ '--order': index + 1 }}
      >
        <HasKeys.Provider value={isActive}>
          <Layer kind={kind} definition={definition} showing={open[index]} />
        </HasKeys.Provider>
      </div>
    );
  });
}
