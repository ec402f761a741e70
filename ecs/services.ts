import type { Dispose } from './entity.ts';
import type { World } from './world.ts';

/** The token by which a service is provided and asked for. Tokens match by name. */
export interface Service<Api> {
  readonly name: string;
  /** Carries the type; never set. */
  readonly api?: Api;
}

export interface Provider<Api = unknown> {
  readonly service: Service<Api>;
  create(world: World): Api;
}

export function defineService<Api>(name: string): Service<Api> {
  return { name };
}

/** For a module's `services`. `create` runs once, before `onModuleInit`, and may ask for other services. */
export function provide<Api>(service: Service<Api>, create: (world: World) => NoInfer<Api>): Provider<Api> {
  return { service, create };
}

interface Registration {
  provider: Provider;
  owner: World;
  instance?: unknown;
}

export class Services {
  private readonly registrations = new Map<string, Registration>();
  private readonly creating: string[] = [];

  register(provider: Provider, owner: World): Dispose {
    const { name } = provider.service;
    const rival = this.registrations.get(name);
    if (rival) throw new Error(`The service ${name} is already provided by module "${rival.owner.moduleName}".`);
    this.registrations.set(name, { provider, owner });
    return () => this.registrations.delete(name);
  }

  find<Api>({ name }: Service<Api>): Api | undefined {
    const registration = this.registrations.get(name);
    if (registration && registration.instance === undefined) {
      if (this.creating.includes(name)) {
        const cycle = [...this.creating.slice(this.creating.indexOf(name)), name].join(' → ');
        throw new Error(`Services need each other in a cycle: ${cycle}. Ask for one of them on use, not on creation.`);
      }
      this.creating.push(name);
      try {
        registration.instance = registration.provider.create(registration.owner);
      } finally {
        this.creating.pop();
      }
    }
    return registration?.instance as Api | undefined;
  }
}
