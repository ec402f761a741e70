import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from '../journal.ts';
import type { ResourceSource } from '../options.ts';
import type { Server } from '../server/server.ts';
import { Resource } from './resource.ts';

/** The builds that `/server:N` and `/gameBuild:N` constraints are held against. */
const BUILDS: Record<string, number> = { '/server': 31623, '/gameBuild': 3258 };

/** The server's resources and their lifecycle. */
export class Registry {
  readonly all = new Map<string, Resource>();
  private scratch: string | undefined;

  constructor(private readonly server: Server) {}

  add(name: string, source: ResourceSource): void {
    if (!/^\w[\w.-]*$/.test(name)) throw new Error(`"${name}" cannot name a resource: use letters, digits, _ and -.`);
    if ((this.all.get(name)?.state ?? 'stopped') !== 'stopped') throw new Error(`Stop "${name}" before replacing it.`);
    const resource = this.open(name, source);
    resource.readManifest(this.server.platform.lua);
    this.all.set(name, resource);
  }

  /** The resource of that name, or a started one that provides the name while that is absent or stopped. */
  find(name: string): Resource | undefined {
    const own = this.all.get(name);
    if (own && own.state !== 'stopped') return own;
    return this.providersOf(name).find(({ state }) => state === 'started') ?? own;
  }

  start(name: string): boolean {
    const resource = this.all.get(name);
    if (!resource) return this.refuse(name, 'there is no such resource');
    if (resource.state !== 'stopped') return true;
    if (!this.server.emit('onResourceStarting', [name])) return false;
    resource.state = 'starting';
    const obstacle = this.prepare(resource);
    if (obstacle) {
      resource.state = 'stopped';
      return this.refuse(name, obstacle);
    }
    for (const entry of resource.missingEntries()) this.server.log('warn', `could not find file \`${entry}\``, name);
    resource.packDownload();
    this.server.startScript(resource, (): void => {
      resource.state = 'started';
      for (const client of this.server.clients) client.follow(resource, true);
    });
    return true;
  }

  /** Stops a resource, and first whatever depends on it. Returns the names of all that stopped. */
  stop(name: string): string[] {
    const resource = this.all.get(name);
    if (resource?.state !== 'started') return [];
    const dependants = [...this.all.values()].filter(({ dependencies }) =>
      dependencies.some((dependency) => this.find(dependency) === resource),
    );
    resource.state = 'stopping';
    const stopped = dependants.flatMap((dependant) => this.stop(dependant.name));
    for (const client of this.server.clients) client.follow(resource, false);
    this.server.stopScript(name);
    resource.state = 'stopped';
    return [name, ...stopped];
  }

  restart(name: string): boolean {
    const dependants = this.stop(name).slice(1);
    return this.start(name) && dependants.every((dependant) => this.start(dependant));
  }

  removeScratch(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  private open(name: string, source: ResourceSource): Resource {
    if (typeof source === 'string') return new Resource(name, resolve(source));
    if ('files' in source) return new Resource(name, this.write(name, source.files));
    return new Resource(name, resolve(source.folder), source.manifest);
  }

  private providersOf(name: string): Resource[] {
    return [...this.all.values()].filter((resource) => resource.values('provide').includes(name));
  }

  /** Reads the manifest afresh and starts the dependencies. Returns what stands in the way, if anything. */
  private prepare(resource: Resource): string | undefined {
    try {
      resource.readManifest(this.server.platform.lua);
    } catch (error) {
      return messageOf(error);
    }
    if (resource.values('fx_version').length === 0) return "its manifest needs fx_version 'cerulean'";
    if (!resource.values('game').some((game) => game === 'gta5' || game === 'common'))
      return "its manifest needs game 'gta5'";
    if (resource.values('ui_page').length > 1) return 'its manifest has more than one ui_page';
    const unmet = resource.dependencies.find((dependency) => !this.meet(dependency));
    return unmet && `its dependency ${unmet} is not met`;
  }

  private meet(dependency: string): boolean {
    if (dependency === '/onesync') return this.server.hasOneSync;
    const [constraint, build] = dependency.split(':');
    if (dependency.startsWith('/')) return Number(build) <= BUILDS[constraint];
    const resource = this.find(dependency) ?? this.providersOf(dependency)[0];
    return resource !== undefined && this.start(resource.name);
  }

  private refuse(resource: string, reason: string): false {
    this.server.fail('start', `Could not start resource ${resource}: ${reason}.`, resource);
    return false;
  }

  /** Scripts read their files with `fs`, so files given in memory need a real folder. */
  private write(name: string, files: Record<string, string | Uint8Array>): string {
    this.scratch ??= mkdtempSync(join(tmpdir(), 'headless-fivem-'));
    const root = join(this.scratch, name);
    rmSync(root, { recursive: true, force: true });
    for (const [file, content] of Object.entries(files)) {
      if (file.split(/[\\/]/).includes('..')) throw new Error(`${file} lies outside the resource "${name}".`);
      mkdirSync(dirname(join(root, file)), { recursive: true });
      writeFileSync(join(root, file), content);
    }
    return root;
  }
}
