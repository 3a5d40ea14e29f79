import { errors } from '../errors';

/** Numbers that stand for objects until the machine moves. No number is used twice, so a late request gets an error. */
export class References<T> {
  private readonly objects = new Map<number, T>();
  private last = 0;

  add(object: T): number {
    this.objects.set(++this.last, object);
    return this.last;
  }

  get(reference: number): T {
    const object = this.objects.get(reference);
    if (object === undefined) throw errors.stale();
    return object;
  }

  clear(): void {
    this.objects.clear();
  }
}
