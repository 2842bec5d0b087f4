import type { Pair } from './pair.js';

/** A pair's record: the places of its f64. `a` and `b` are the indices of its bodies. */
export const PAIR = {
  a: 0,
  b: 1,
  time: 2,
  /** 1 if both bodies are of one kind. */
  alike: 3,
  depth: 4,
  entityA: 5,
  entityB: 6,
  blocks: 7,
  /** [ x | y | normalX | normalY | speed ], as in a contact. */
  details: 8,
  size: 13,
} as const;

/** One thread's list of pairs that touch. A pair is known by the place at which its record starts. */
export class Pairs {
  values = new Float64Array(0);
  end = 0;

  /** Makes room for `length` more values, and returns their place. */
  extend(length: number): number {
    const at = this.end;
    this.end += length;
    if (this.end > this.values.length) {
      const values = new Float64Array(this.end * 2);
      values.set(this.values);
      this.values = values;
    }
    return at;
  }

  write(at: number, pair: Pair): void {
    const { values } = this;
    const { a, b } = pair;
    values[at + PAIR.a] = a.index;
    values[at + PAIR.b] = b.index;
    values[at + PAIR.time] = pair.time;
    values[at + PAIR.alike] = a.kind === b.kind ? 1 : 0;
    values[at + PAIR.depth] = pair.depth;
    values[at + PAIR.entityA] = a.entity;
    values[at + PAIR.entityB] = b.entity;
    values[at + PAIR.blocks] = pair.blocks ? 1 : 0;
    values[at + PAIR.details] = pair.x;
    values[at + PAIR.details + 1] = pair.y;
    values[at + PAIR.details + 2] = pair.normalX + 0;
    values[at + PAIR.details + 3] = pair.normalY + 0;
    values[at + PAIR.details + 4] = pair.speed;
  }

  /** The pairs from a place on that block, or those that do not. */
  from(start: number, blocks: boolean): number[] {
    const places: number[] = [];
    for (let at = start; at < this.end; at += PAIR.size)
      if (this.values[at + PAIR.blocks] === +blocks) places.push(at);
    return places;
  }

  readonly byHandles = (p: number, q: number): number => {
    const { values } = this;
    return (
      Math.sign(
        values[p + PAIR.entityA] - values[q + PAIR.entityA] ||
          values[p + PAIR.entityB] - values[q + PAIR.entityB],
      ) | 0
    );
  };

  /**
   * The earliest goes first. Walls come after other solids, to have the last word, and the deepest first, so that a
   * seam between tiles does not catch. The handles settle every tie, so it cannot show which thread found a pair.
   */
  readonly byTurn = (p: number, q: number): number => {
    const { values } = this;
    const order =
      values[p + PAIR.time] - values[q + PAIR.time] ||
      values[q + PAIR.alike] - values[p + PAIR.alike] ||
      values[q + PAIR.depth] - values[p + PAIR.depth];
    // A whole number, which need not be boxed.
    return order < 0 ? -1 : order > 0 ? 1 : this.byHandles(p, q);
  };
}
