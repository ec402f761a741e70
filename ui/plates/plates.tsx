import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Speech } from '../../components/decor.ts';
import { Npc } from '../../components/npc.ts';
import { PLATES_CHANNEL, Plate, type PlatePositions } from '../../components/plates.ts';
import { Pokemon } from '../../components/pokemon.ts';
import { Screen } from '../../components/screen.ts';
import type { Entity } from '../../ecs/index.ts';
import { useNuiEvent } from '../bus/hooks.ts';
import { typeColour } from '../hud/type-colours.ts';
import { useLocalise, useTranslator } from '../locale.ts';
import { useComponent, useQuery, useSingle } from '../mirror/hooks.ts';
import { collide, type Rect } from '../panels/layout.ts';
import { panelRects$ } from '../panels/obstacles.ts';
import { measureScreen } from '../panels/screen.ts';
import './plates.css';

function NamePlate({ entity }: { entity: Entity }): JSX.Element {
  const pokemon = useComponent(entity, Pokemon);
  const npc = useComponent(entity, Npc);
  const speech = useComponent(entity, Speech);
  const localise = useLocalise();
  const translate = useTranslator();
  return (
    <div class="plate" data-entity={entity}>
      {speech && <p class="plate-speech">{localise(speech.text)}</p>}
      <p class="plate-name">
        <span class="plate-label">{pokemon?.label ?? localise(npc?.label ?? '')}</span>
        {pokemon && (
          <span class="plate-level" style={{ color: typeColour(pokemon.type) }}>
            {translate('hud.level', 'Lv %d', pokemon.level)}
            {pokemon.tier && ` · ${pokemon.tier}`}
          </span>
        )}
      </p>
    </div>
  );
}

/** Moves the elements directly, since positions come on every frame. One that would cover another climbs above it. */
function arrange(root: HTMLElement, positions: PlatePositions, window: Rect): void {
  const elements = new Map(
    [...(root.children as HTMLCollectionOf<HTMLElement>)].map((element) => [Number(element.dataset.entity), element]),
  );
  const placed: Rect[] = [];
  for (const [entity, x, y] of [...positions].sort((a, b) => b[2] - a[2])) {
    const element = elements.get(entity);
    if (!element) continue;
    const { offsetWidth: width, offsetHeight: height } = element;
    const left = window.left + x * window.width - width / 2;
    let top = window.top + y * window.height - height;
    for (const other of placed) {
      if (left < other.left + other.width && other.left < left + width && top + height > other.top)
        top = other.top - height - 1;
    }
    const rect = { left, top, width, height };
    if (panelRects$.value.some((panel) => collide(rect, panel))) continue;
    placed.push(rect);
    // Text between two pixels is blurred.
    element.style.transform = `translate(${Math.round(left)}px, ${Math.round(top)}px)`;
    element.style.opacity = '1';
    elements.delete(entity);
  }
  for (const element of elements.values()) element.style.opacity = '0';
}

export function Plates(): JSX.Element {
  const screen = useSingle(Screen);
  const root = useRef<HTMLDivElement>(null);
  const latest = useRef<PlatePositions>([]);
  const move = (): void => arrange(root.current as HTMLElement, latest.current, measureScreen(screen).window);
  useNuiEvent<PlatePositions>(PLATES_CHANNEL, (positions) => {
    latest.current = positions;
    move();
  });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(move);
    for (const element of root.current?.children ?? []) observer.observe(element);
    const panels = panelRects$.subscribe(move);
    return () => {
      observer.disconnect();
      panels.unsubscribe();
    };
  });
  return (
    <div class="plates" ref={root} data-paused={screen?.isPaused || undefined}>
      {useQuery([Plate]).map((entity) => (
        <NamePlate key={entity} entity={entity} />
      ))}
    </div>
  );
}
