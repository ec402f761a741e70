/** An offset from the bottom left corner, right and down, and a size, in 16:9 units. */
export type MinimapEntry = [x: number, y: number, width: number, height: number];

/** The game's own layout. */
const DEFAULTS: Record<string, MinimapEntry> = {
  minimap: [-0.0045, 0.002, 0.15, 0.188888],
  minimap_mask: [0.02, 0.032, 0.111, 0.159],
  minimap_blur: [-0.03, 0.022, 0.266, 0.237],
  bigmap: [-0.003975, 0.022, 0.364, 0.460416666],
  bigmap_mask: [0.145, 0.015, 0.176, 0.395],
  bigmap_blur: [-0.019, 0.022, 0.262, 0.464],
};

/** The six parts of the minimap, scaled and then moved. With 0, 0 and 1 they are where the game has them. */
export function layOutMinimap(right: number, down: number, scale: number): Record<string, MinimapEntry> {
  const moved = Object.entries(DEFAULTS).map(([name, [x, y, width, height]]) => [
    name,
    [x * scale + right, y * scale + down, width * scale, height * scale],
  ]);
  return Object.fromEntries(moved);
}
