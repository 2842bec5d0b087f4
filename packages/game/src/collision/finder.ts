import type { Grid } from '../spatial/grid.js';
import { slots, slotsInRange } from '../spatial/range.js';
import { BODY, Body } from './body.js';
import { Pair } from './pair.js';
import { PAIR, Pairs } from './pairs.js';

/** The bodies of one run, and where they are in its first index. */
export interface Scene {
  readonly bodies: Float64Array;
  /** The index of the body in each slot of the grid. */
  readonly bySlot: Int32Array;
  readonly slotOf: Int32Array;
}

/** Finds the pairs that touch, on one thread. */
export class Finder {
  readonly pairs = new Pairs();
  private readonly one = new Body();
  private readonly other = new Body();
  private readonly pair = new Pair();

  constructor(private readonly margin: number) {}

  /**
   * Lists what bodies `from` to `to`, exclusive, touch in later slots, so all bodies together give each pair once.
   * It stops, and returns false, when there are more than `most`.
   */
  findAll(grid: Grid, scene: Scene, from: number, to: number, most: number): boolean {
    const { bodies, slotOf } = scene;
    this.pairs.end = 0;
    for (let index = from; index < to; index++) {
      const at = index * BODY.size;
      const mask = bodies[at + BODY.mask] | 0;
      const found = slotsInRange(
        grid,
        bodies[at + BODY.x],
        bodies[at + BODY.y],
        bodies[at + BODY.range],
        mask,
        slotOf[index] + 1,
      );
      if (found > 0) this.pairUp(this.one.load(bodies, index), found, scene);
      if (this.pairs.end > most * PAIR.size) return false;
    }
    return true;
  }

  /** Adds what a body touches on the path that pushes have put it on. */
  findAgain(grid: Grid, scene: Scene, index: number): void {
    const body = this.one.load(scene.bodies, index);
    const { shape, reach, mask } = body;
    this.pairUp(body, slotsInRange(grid, shape.x, shape.y, reach + this.margin, mask, 0), scene);
  }

  private pairUp(body: Body, found: number, { bodies, bySlot }: Scene): void {
    const { pairs, pair, other } = this;
    for (let n = 0; n < found; n++) {
      if (
        body.heeds(other.load(bodies, bySlot[slots[n]]), bodies) &&
        pair.of(body, other).touches(this.margin)
      )
        pairs.write(pairs.extend(PAIR.size), pair);
    }
  }
}
