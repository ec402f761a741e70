import { useEffect, useMemo, useReducer } from 'preact/hooks';
import { useObservable } from '../../../../ui/mirror/hooks.ts';
import type { Link } from '../link.ts';
import { CLOSED, type Inspector, type InspectorState } from './state.ts';

const merge = (state: InspectorState, changes: Partial<InspectorState>): InspectorState => ({ ...state, ...changes });

export function useInspector(link: Link): Inspector {
  const [state, change] = useReducer(merge, CLOSED);
  const { isOpen, target } = state;
  const inspection = useObservable(useMemo(() => link.on('inspection'), [link]))?.inspection;
  useEffect(() => link.send({ kind: 'inspect', isOpen, target }), [link, isOpen, target]);
  return { ...state, inspection, change };
}
