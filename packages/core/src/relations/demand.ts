import { FROM, keyOf, TO } from './links.js';

/** Counts links that are about to be made, by the arrays that they will join. */
export class Demand {
  /** By key. All are 0 between uses, so a small demand costs little in a large world. */
  counts = new Int32Array(0);
  /** Those whose count is not 0. */
  keys: number[] = [];
  /** The targets that may be dead by then. */
  readonly dead = new Set<number>();

  /** `target` is a live entity, or 0. */
  add(source: number, target: number): void {
    this.count(keyOf(source, FROM));
    if (target !== 0) this.count(keyOf(target, TO));
  }

  clear(): void {
    for (const key of this.keys) this.counts[key] = 0;
    this.keys = [];
    if (this.dead.size > 0) this.dead.clear();
  }

  private count(key: number): void {
    if (key >= this.counts.length) {
      const larger = new Int32Array((key + 1) * 2);
      larger.set(this.counts);
      this.counts = larger;
    }
    if (this.counts[key]++ === 0) this.keys.push(key);
  }
}
