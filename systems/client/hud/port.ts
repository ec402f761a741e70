import type { ScreenSettings } from '../../../components/hud/index.ts';
import type { MinimapEntry } from '../../../components/hud/minimap.ts';
import { defineService } from '../../../ecs/index.ts';

export interface DisplayPort {
  read(): Required<ScreenSettings>;
  isPaused(): boolean;
  placeMinimapPart(name: string, entry: MinimapEntry): void;
  isBigmapOpen(): boolean;
  setBigmapOpen(isOpen: boolean): void;
}

export const GameDisplay = defineService<DisplayPort>('GameDisplay');
