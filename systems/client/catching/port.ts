import { defineService } from '../../../ecs/index.ts';

/** A key that players can rebind. */
export interface KeyPort {
  /** Registers it, which lists it in the game's key settings. */
  onPress(listener: () => void): void;
  /** The name of the key that it is bound to now. */
  name(): string;
}

export const ThrowKey = defineService<KeyPort>('ThrowKey');
