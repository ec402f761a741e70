import { type Anchor, createAnchors } from '../../components/hud/index.ts';
import type { Screen } from '../../components/screen.ts';
import type { ValuesOf } from '../../ecs/index.ts';
import type { Rect } from './layout.ts';

/** The game's window, its safe area and the minimap in the page's pixels. Without word from the game, the page is taken for the screen. */
export function measureScreen(screen: ValuesOf<typeof Screen> | undefined): {
  window: Rect;
  safe: Rect;
  minimap: Rect;
} {
  const page = { width: Math.max(1, window.innerWidth), height: Math.max(1, window.innerHeight) };
  const game = screen ?? page;
  const anchors = createAnchors(game);
  // With FiveM's fixed-size option the page is scaled to fit the window and centred, so the two can differ in shape.
  const ratio = page.width / page.height / (game.width / game.height);
  const span = { width: page.width / Math.min(1, ratio), height: page.height * Math.max(1, ratio) };
  const toPage = ({ LeftX, TopY, Width, Height }: Anchor): Rect => ({
    left: page.width / 2 + (LeftX - 0.5) * span.width,
    top: page.height / 2 + (TopY - 0.5) * span.height,
    width: Width * span.width,
    height: Height * span.height,
  });
  const corner = toPage(anchors.GetAnchorScreenCoords('L', 'T', 0, 0, 0, 0));
  const [left, top] = [Math.max(0, corner.left), Math.max(0, corner.top)];
  return {
    window: { left: (page.width - span.width) / 2, top: (page.height - span.height) / 2, ...span },
    safe: { left, top, width: page.width - 2 * left, height: page.height - 2 * top },
    minimap: toPage(anchors.MoveMinimapComponent(...(screen?.minimap ?? [0, 0, 1]))),
  };
}
