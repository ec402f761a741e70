import type { World } from '../../../ecs/index.ts';
import { Models, type ModelsPort } from './port.ts';

const GIVE_UP_MS = 5000;
const RETRY_MS = 60_000;

/** Loads models, turns to the stand-in for one that is missing or never loads, and holds none longer than needed. */
export class Wardrobe {
  private readonly port: ModelsPort;
  private readonly requestedAt = new Map<string, number>();
  private readonly unusableUntil = new Map<string, number>();

  constructor(
    private readonly world: World,
    private readonly exists = world.service(Models).isPed,
    private readonly onUnusable?: (model: string) => void,
  ) {
    this.port = world.service(Models);
  }

  /** The first of the models that works, once it has loaded. */
  loaded(models: readonly string[]): string | undefined {
    const { time } = this.world;
    for (const model of models) {
      if (!model || time < (this.unusableUntil.get(model) ?? 0)) continue;
      const isRequested = this.requestedAt.has(model);
      if (isRequested || this.exists(model)) {
        if (!isRequested) this.requestedAt.set(model, time);
        if (this.port.load(model)) {
          this.unusableUntil.delete(model);
          return model;
        }
        if (time - (this.requestedAt.get(model) ?? time) < GIVE_UP_MS) return undefined;
        this.release(model);
      }
      this.unusableUntil.set(model, time + RETRY_MS);
      this.onUnusable?.(model);
    }
    return undefined;
  }

  /** Whether all the models have been given up on, and none has loaded since. It tries them again when that is due. */
  isStillFailing(models: readonly string[]): boolean {
    return models.every((model) => !model || this.unusableUntil.has(model)) && this.loaded(models) === undefined;
  }

  /** A ped keeps its own model in memory, so requests can go once the peds are made. */
  releaseAllBut(needed: readonly string[]): void {
    for (const model of this.requestedAt.keys()) if (!needed.includes(model)) this.release(model);
  }

  private release(model: string): void {
    this.port.release(model);
    this.requestedAt.delete(model);
  }
}
