import type { Component, Entity, Fields, Request, Values } from '../../ecs/index.ts';

export interface WorldOptions {
  /** The folders of built addons, or of any other resources. */
  addons?: readonly string[];
  /** The main content folder. Default: the shipped one. */
  content?: string;
  /** The same seed gives the same run. Default: 1. */
  seed?: number;
  /** As by `set` lines in `server.cfg`. */
  convars?: Record<string, string | number | boolean>;
}

export interface PlayerOptions {
  name?: string;
  /** Default: 0, 0. The player stands on the ground there. */
  at?: { x: number; y: number };
  /** The ACEs that the player holds, such as `command.setWeather`. */
  aces?: readonly string[];
}

export interface TestPlayer {
  readonly entity: Entity;
  readonly serverId: number;
  /** The player's own component as their client has it, which is `undefined` unless it is replicated. */
  sees<F extends Fields>(component: Component<F>): Values<F> | undefined;
  /** The server notices within half a second. */
  moveTo(point: { x: number; y: number }): void;
  /** Types a command in chat, and advances until a reply would have come. */
  command(line: string): Promise<void>;
  /** Advances until the answer comes. Rejects if the server refuses or fails. */
  request<Input, Answer>(request: Request<Input, unknown, Answer>, payload: NoInfer<Input>): Promise<Answer>;
  /** The texts of the player's chat so far. */
  chat(): string[];
  leave(): void;
}

export interface TestWorld {
  /** Connects a player who has a real client, and advances one second so that it has loaded. */
  join(options?: PlayerOptions): Promise<TestPlayer>;
  /** Runs every tick and frame of the next `ms`, as fast as it can. */
  advance(ms: number): Promise<void>;
  /** The server's values; `undefined` when the entity is gone or lacks the component. */
  get<F extends Fields>(entity: Entity, component: Component<F>): Values<F> | undefined;
  set<F extends Fields>(entity: Entity, component: Component<F>, values?: Partial<Values<F>>): void;
  /** The entities in bucket 0 that have the component and a `Position`, nearest to 0, 0 first. */
  find(component: Component): Entity[];
  /** Runs a line in the server's console, such as `restart my-addon`, and gives what it printed. */
  command(line: string): string;
  /** Calls a server export of Tallgrass or of an addon's module. */
  callExport<Result = unknown>(name: string, ...args: unknown[]): Result;
  /** Every line that the server and the clients have printed. */
  logs(): string[];
  /** Errors in content, and everything that has thrown or broken a rule of FiveM. */
  failures(): string[];
  close(): void;
}
