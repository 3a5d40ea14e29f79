/** Marks an object that checkpoints share instead of copying: it never changes, or it is not machine state. */
export const SHARED = Symbol('shared');

export interface Shared {
  readonly [SHARED]: true;
}

/** Puts the mark on a class's prototype, where it costs its instances nothing. */
export abstract class SharedObject implements Shared {
  get [SHARED](): true {
    return true;
  }
}

/** Marks a plain object that has no class of its own. */
export function share<T extends object>(value: T): T & Shared {
  return Object.defineProperty(value, SHARED, { value: true }) as T & Shared;
}

function emptyLike(value: object): object {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).slice();
  if (value instanceof Promise || value instanceof WeakMap || value instanceof WeakSet) {
    throw new Error(`machine state holds a ${value.constructor.name}`);
  }
  return Object.create(Object.getPrototypeOf(value) as object | null) as object;
}

/** Copies a graph of plain records, keeping its classes and its shape. Returns the copy and every object in it. */
export function copyState<T extends object>(root: T): { copy: T; objects: Iterable<object> } {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value === 'function') throw new Error(`machine state holds a closure: ${String(value).slice(0, 80)}`);
    if (typeof value !== 'object' || value === null || (value as Partial<Shared>)[SHARED]) return value;
    const known = copies.get(value);
    if (known) return known;
    const fresh = emptyLike(value);
    copies.set(value, fresh);
    return fresh;
  };
  const copy = copyOf(root) as T;
  // The map grows while it is walked, which makes it the work list, and spares the stack.
  for (const [from, to] of copies) {
    if (Array.isArray(from)) for (const item of from) (to as unknown[]).push(copyOf(item));
    else if (from instanceof Map) for (const [key, item] of from) (to as typeof from).set(copyOf(key), copyOf(item));
    else if (from instanceof Set) for (const item of from) (to as typeof from).add(copyOf(item));
    else if (!ArrayBuffer.isView(from)) {
      for (const key of Object.keys(from))
        (to as Record<string, unknown>)[key] = copyOf((from as Record<string, unknown>)[key]);
    }
  }
  return { copy, objects: copies.values() };
}
