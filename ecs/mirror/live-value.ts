import { Observable } from 'rxjs';

/** An observable that has a value at all times, and gives it on subscription. Only its owner can `set` it. */
export class LiveValue<Value> extends Observable<Value> {
  constructor(
    source: Observable<Value>,
    private readonly read: () => Value,
    readonly set: (value: Value) => void,
  ) {
    super((subscriber) => source.subscribe(subscriber));
  }

  get value(): Value {
    return this.read();
  }
}

export function refuseToSet({ id, owner }: { id: string; owner: string }): never {
  throw new Error(
    `The observable "${id}" belongs to the ${owner}, so only the ${owner} can set it. Send it a request.`,
  );
}

/** Throws for a value that could not reach the followers. */
export function toJson({ id }: { id: string }, value: unknown): string {
  const json = JSON.stringify(value);
  if (json === undefined) throw new Error(`The observable "${id}" holds JSON, not ${typeof value}. Use null for none.`);
  return json;
}
