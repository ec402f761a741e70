import { type Provider, provide } from '../../ecs/index.ts';
import { GameDisplay } from '../../systems/client/hud/port.ts';

export const displayPorts: Provider[] = [
  provide(GameDisplay, () => ({
    read() {
      const [width, height] = GetActualScreenResolution();
      return { width, height, aspect: GetAspectRatio(false), safeZone: GetSafeZoneSize() };
    },
    isPaused: () => Boolean(IsPauseMenuActive()),
    placeMinimapPart: (name, [x, y, width, height]) => SetMinimapComponentPosition(name, 'L', 'B', x, y, width, height),
    isBigmapOpen: () => Boolean(IsBigmapActive()),
    setBigmapOpen: (isOpen) => SetBigmapActive(isOpen, false),
  })),
];
