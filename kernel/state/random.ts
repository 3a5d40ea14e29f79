/** A seeded generator whose whole state is one number. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed ^ Math.floor(seed / 2 ** 32), 0x9e3779b1) | 0;
  }

  /** 32 random bits. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const first = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
    return (second ^ (second >>> 16)) >>> 0;
  }

  below(limit: number): number {
    return Math.floor((this.next() / 2 ** 32) * limit);
  }
}
