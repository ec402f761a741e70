/** A named event and the type of its payload. Events match by name, so an addon's copy of a declaration works. */
export interface WorldEvent<Payload = void> {
  readonly name: string;
  /** Carries the type; never set. */
  readonly payload?: Payload;
}

export function defineEvent<Payload = void>(name: string): WorldEvent<Payload> {
  return { name };
}
