import { hashKey } from '../hash.ts';
import type { Client } from './client.ts';

const ANIMALS = `boar cat_01 chickenhawk chimp chop cormorant cow coyote crow deer dolphin fish hen humpback husky
  killerwhale mtlion pig pigeon poodle pug rabbit_01 rat retriever rhesus rottweiler seagull sharkhammer sharktiger
  shepherd stingray westy`.split(/\s+/);

const HUMAN = /^([agsu]_[fm]_[moy]|cs|csb|hc|ig|mp)_\w+$|^player_(zero|one|two)$/;
export const PROP = /^(\w+_)?prop_\w+$|^[pv]_\w+$/;
const LOAD_MS = 50;

/** The models that exist. */
export class ModelCatalogue {
  private readonly names = new Map<number, string>();

  constructor(streamed: readonly string[]) {
    for (const name of [...ANIMALS.map((animal) => `a_c_${animal}`), ...streamed])
      this.names.set(hashKey(name), name.toLowerCase());
  }

  /** Humans and props are known by the shape of their names, so each is learnt when a script hashes it. */
  hash(name: string): number {
    const hash = hashKey(name);
    if (HUMAN.test(name.toLowerCase()) || PROP.test(name.toLowerCase())) this.names.set(hash, name.toLowerCase());
    return hash;
  }

  nameOf(hash: number): string | undefined {
    return this.names.get(hash);
  }
}

/** The models that one client has asked for. */
export class ModelStreamer {
  /** Names of models that exist but never finish loading. */
  readonly neverLoad = new Set<string>();
  /** When each model that is requested and not yet released is ready. */
  readonly requested = new Map<string, number>();

  constructor(private readonly client: Client) {}

  request(hash: number): void {
    const { models, clock } = this.client.platform;
    const name = models.nameOf(hash);
    if (name && !this.requested.has(name)) this.requested.set(name, clock.now + LOAD_MS);
  }

  release(hash: number): void {
    this.requested.delete(this.client.platform.models.nameOf(hash) ?? '');
  }

  /** A released model is gone as soon as no ped uses it. */
  loadedName(hash: number): string | undefined {
    const { models, clock } = this.client.platform;
    const name = models.nameOf(hash);
    if (!name || this.neverLoad.has(name)) return undefined;
    const isReady = (this.requested.get(name) ?? Number.POSITIVE_INFINITY) <= clock.now;
    return isReady || this.client.peds.some(({ model }) => model === name) ? name : undefined;
  }
}
