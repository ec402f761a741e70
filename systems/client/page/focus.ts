import { type Dispose, defineService, defineSystem } from '../../../ecs/index.ts';
import { GamePage, type PagePort } from './port.ts';

export interface FocusClaim {
  keyboard: boolean;
  cursor: boolean;
  disableMovement: boolean;
  disableCamera: boolean;
}

const EVERYTHING: FocusClaim = { keyboard: true, cursor: true, disableMovement: true, disableCamera: true };

/** The one stack that pages, menus and dialogue share. The player gets back whatever no claim holds. */
export class FocusStack {
  /** What the game must be told on every frame not to act on, since input still reaches it. */
  locks: { movement: boolean; camera: boolean; actions: boolean } | undefined;
  private readonly claims = new Set<FocusClaim>();
  private applied = [false, false, false].join();

  constructor(private readonly page: PagePort) {}

  /** Whether the page has the keyboard or the cursor. */
  get isHeld(): boolean {
    return [...this.claims].some((claim) => claim.keyboard || claim.cursor);
  }

  /** Takes everything that is not switched off. Claims may be released in any order, and more than once. */
  hold(wanted: Partial<FocusClaim> = {}): Dispose {
    const claim = { ...EVERYTHING, ...wanted };
    this.claims.add(claim);
    this.apply();
    return () => {
      if (this.claims.delete(claim)) this.apply();
    };
  }

  private apply(): void {
    const any = (key: keyof FocusClaim): boolean => [...this.claims].some((claim) => claim[key]);
    const [keyboard, cursor, movement, camera] = [
      any('keyboard'),
      any('cursor'),
      any('disableMovement'),
      any('disableCamera'),
    ];
    const keepsInput = keyboard && !(movement && camera);
    const needsLocks = keyboard ? keepsInput : movement || camera;
    this.locks = needsLocks ? { movement, camera, actions: keyboard } : undefined;
    const state = [keyboard, cursor, keepsInput].join();
    if (state !== this.applied) this.page.setFocus(keyboard, cursor, keepsInput);
    this.applied = state;
  }
}

export const Focus = defineService<FocusStack>('Focus');

export const lockControls = defineSystem({
  name: 'lock-controls',
  phase: 'frame',
  when: (world) => world.service(Focus).locks !== undefined,
  run(world) {
    const { locks } = world.service(Focus);
    for (const group of ['movement', 'camera', 'actions'] as const)
      if (locks?.[group]) world.service(GamePage).disableControls(group);
  },
});
