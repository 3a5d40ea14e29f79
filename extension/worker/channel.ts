/** Calls between two threads. Both ends of a `MessageChannel` have one of these, in Node and in a browser alike. */

/** A result whose buffers change hands instead of being copied. */
export class Moved<Value> {
  constructor(
    readonly value: Value,
    readonly buffers: readonly ArrayBuffer[],
  ) {}
}

type Calls<Side> = Record<keyof Side, (...args: never[]) => unknown>;

type Answer<Value> = Value | Moved<Value>;

/** What answers the calls that `Side` describes. An error that it throws reaches the caller as its message. */
export type Answers<Side extends Calls<Side>> = {
  readonly [Name in keyof Side]: (
    ...args: Parameters<Side[Name]>
  ) => Answer<ReturnType<Side[Name]>> | Promise<Answer<ReturnType<Side[Name]>>>;
};

interface Call {
  readonly id: number;
  readonly name: string;
  readonly args: unknown[];
}

interface Reply {
  readonly id: number;
  readonly result?: unknown;
  readonly failure?: string;
}

export class Channel<Far extends Calls<Far>, Near extends Calls<Near>> {
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(reason: Error): void }>();
  private lastId = 0;
  private closedBecause?: Error;

  constructor(
    private readonly port: MessagePort,
    private readonly answers: Answers<Near>,
  ) {
    port.onmessage = ({ data }: MessageEvent<Call | Reply>) => {
      if (this.closedBecause) return;
      if ('name' in data) void this.answer(data);
      else this.settle(data);
    };
  }

  call<Name extends keyof Far & string>(name: Name, ...args: Parameters<Far[Name]>): Promise<ReturnType<Far[Name]>> {
    return this.callMoving([], name, ...args);
  }

  /** The `buffers`, which are in the arguments, change hands instead of being copied. */
  callMoving<Name extends keyof Far & string>(
    buffers: readonly ArrayBuffer[],
    name: Name,
    ...args: Parameters<Far[Name]>
  ): Promise<ReturnType<Far[Name]>> {
    if (this.closedBecause) return Promise.reject(this.closedBecause);
    const id = ++this.lastId;
    this.port.postMessage({ id, name, args } satisfies Call, [...buffers]);
    return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }));
  }

  /** Nothing more is heard from the other end, and every call fails for this reason. */
  close(reason: Error): void {
    this.closedBecause ??= reason;
    this.port.close();
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private async answer({ id, name, args }: Call): Promise<void> {
    try {
      const result = await this.answers[name as keyof Near](...(args as Parameters<Near[keyof Near]>));
      const { value, buffers } = result instanceof Moved ? result : { value: result, buffers: [] };
      this.port.postMessage({ id, result: value } satisfies Reply, [...buffers]);
    } catch (error) {
      this.port.postMessage({ id, failure: error instanceof Error ? error.message : String(error) } satisfies Reply);
    }
  }

  private settle({ id, result, failure }: Reply): void {
    const { resolve, reject } = this.waiting.get(id)!;
    this.waiting.delete(id);
    if (failure === undefined) resolve(result);
    else reject(new Error(failure));
  }
}
