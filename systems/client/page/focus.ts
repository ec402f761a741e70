import { type Dispose, defineService } from '../../../ecs/index.ts';
import type { PagePort } from './port.ts';

/** Shares the page's keyboard and cursor. The page has the keyboard while any claim lasts; the latest decides the cursor. */
export class FocusStack {
  /** Latest first. */
  private claims: { hasCursor: boolean }[] = [];

  constructor(private readonly page: PagePort) {}

  get isHeld(): boolean {
    return this.claims.length > 0;
  }

  /** Gives the way to release the claim, which may be used in any order and more than once. */
  take({ hasCursor = true } = {}): Dispose {
    const claim = { hasCursor };
    this.replace([claim, ...this.claims]);
    return () => this.replace(this.claims.filter((other) => other !== claim));
  }

  private replace(claims: { hasCursor: boolean }[]): void {
    const [before, after] = [this.claims[0], claims[0]];
    this.claims = claims;
    if (before?.hasCursor !== after?.hasCursor) this.page.setFocus(after !== undefined, after?.hasCursor ?? false);
  }
}

export const PageFocus = defineService<FocusStack>('PageFocus');
