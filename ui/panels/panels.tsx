import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { BehaviorSubject } from 'rxjs';
import { Screen } from '../../components/screen.ts';
import { useObservable, useSingle } from '../mirror/hooks.ts';
import { Boundary } from '../modules/boundary.tsx';
import { modules$ } from '../modules/registry.ts';
import { type HudPosition, layOut } from './layout.ts';
import { obstacles$, panelRects$ } from './obstacles.ts';
import { measureScreen } from './screen.ts';
import './panels.css';

export interface HudPanel {
  name: string;
  /** It takes no room while it renders nothing. */
  panel: ComponentType;
  /** Default: `'top-right'`. */
  hudPosition?: HudPosition;
  /** Higher is nearer to its position, and is the last to go when the screen is full. Default: 0. */
  hudPriority?: number;
  /** Panels of a group are shown and hidden together. Default: `'default'`. */
  hudGroup?: string;
}

declare module '../modules/definitions.ts' {
  interface UiModule {
    huds?: readonly HudPanel[];
  }
}

/** In rem: between panels, and inside the safe zone, which by default is the very edge of the screen. */
const GAP = 0.5;
const INSET = 1;

const hiddenGroups$ = new BehaviorSubject<readonly string[]>([]);

export function setHudGroupVisible(group: string, isVisible: boolean): void {
  const others = hiddenGroups$.value.filter((other) => other !== group);
  hiddenGroups$.next(isVisible ? others : [...others, group]);
}

function Panel({ name, panel: Content, hudPosition = 'top-right' }: HudPanel): JSX.Element {
  const content = useMemo(() => <Content />, [Content]);
  return (
    <div class="panel" data-name={name} data-position={hudPosition}>
      <Boundary what={`The panel "${name}"`}>{content}</Boundary>
    </div>
  );
}

/** Every module's HUD panels, inside the safe zone and clear of the minimap, the menus, the dialogue box and each other. */
export function Panels(): JSX.Element {
  const screen = useSingle(Screen);
  const hidden = useObservable(hiddenGroups$);
  const obstacles = useObservable(obstacles$);
  const panels = useObservable(modules$)
    .flatMap(({ name: module, huds = [] }) => huds.map((hud) => ({ ...hud, key: `${module}:${hud.name}` })))
    .filter(({ hudGroup = 'default' }) => !hidden.includes(hudGroup))
    .sort((a, b) => (b.hudPriority ?? 0) - (a.hudPriority ?? 0));
  const root = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const elements = [...(root.current?.children ?? [])] as HTMLElement[];
    function arrange(): void {
      const { safe, minimap } = measureScreen(screen);
      const page = document.documentElement;
      const rem = Number.parseFloat(getComputedStyle(page).fontSize);
      const inset = INSET * rem;
      const area = {
        left: safe.left + inset,
        top: safe.top + inset,
        width: safe.width - 2 * inset,
        height: safe.height - 2 * inset,
      };
      page.style.setProperty('--tg-safe-x', `${area.left}px`);
      page.style.setProperty('--tg-safe-y', `${area.top}px`);
      const boxes = elements.map(({ dataset, offsetWidth, offsetHeight }) => ({
        position: dataset.position as HudPosition,
        width: offsetWidth,
        height: offsetHeight,
      }));
      const taken = [minimap, ...obstacles.map((element) => element.getBoundingClientRect())];
      const rects = layOut(boxes, area, taken, GAP * rem);
      panelRects$.next(rects.filter((rect) => rect !== undefined));
      for (const [index, rect] of rects.entries()) {
        const { style } = elements[index];
        style.opacity = rect ? '1' : '0';
        if (rect) style.transform = `translate(${Math.round(rect.left)}px, ${Math.round(rect.top)}px)`;
      }
    }
    const observer = new ResizeObserver(arrange);
    for (const element of [root.current as HTMLElement, ...elements, ...obstacles]) observer.observe(element);
    return () => observer.disconnect();
  });

  return (
    <div class="panels" ref={root} data-paused={screen?.isPaused || undefined}>
      {panels.map(({ key, ...panel }) => (
        <Panel key={key} {...panel} />
      ))}
    </div>
  );
}
