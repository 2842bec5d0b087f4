import type { View } from '../../../core/src/index.js';
import type { Grid, IndexFields } from '../spatial/grid.js';
import { slots as nearSlots, slotsInRange } from '../spatial/range.js';
import { checkRoom, rebuild } from '../spatial/rebuild.js';
import { storeShape } from '../spatial/shape.js';
import { Body } from './body.js';
import type { CollisionOptions } from './collisions.js';
import { Pair } from './pair.js';

/** Rounds of pushing. Later ones undo what one push did to another contact, as when a crowd leans on a wall. */
const ROUNDS = 4;

/**
 * The earliest goes first. Walls come after other solids, to have the last word, and the
 * deepest first, so that a seam between tiles does not catch.
 */
function byTurn(p: Pair, q: Pair): number {
  return (
    p.time - q.time ||
    Number(q.a.kind === q.b.kind) - Number(p.a.kind === p.b.kind) ||
    q.depth - p.depth ||
    p.a.entity - q.a.entity ||
    p.b.entity - q.b.entity
  );
}

/** The working memory of one run. Nothing in it is read by a later one, so it is no part of the state. */
export class Scene {
  readonly bodies: Body[] = [];
  count = 0;
  private readonly pool: Pair[] = [];
  private pairsInUse = 0;
  private readonly probe = new Pair();
  private readonly bySlot: Body[] = [];
  private readonly columns;
  private readonly contacts: number;
  private readonly cellSize: number;
  private readonly margin: number;

  constructor(
    private readonly name: string,
    { capacity, contacts, cellSize, margin }: Required<CollisionOptions>,
  ) {
    this.contacts = contacts;
    this.cellSize = cellSize;
    this.margin = margin;
    const column = (): Float64Array => new Float64Array(capacity);
    const slots = new Int32Array(capacity);
    this.columns = {
      entities: column(),
      x: new Float32Array(capacity),
      y: new Float32Array(capacity),
      radius: column(),
      layers: column(),
      slots,
    };
  }

  add(): Body {
    if (this.count === this.bodies.length) this.bodies.push(new Body());
    return this.bodies[this.count++];
  }

  begin(dt: number): void {
    const { entities, radius, layers } = this.columns;
    for (let i = 0; i < this.count; i++) {
      const body = this.bodies[i];
      entities[i] = body.entity;
      layers[i] = body.layers;
      body.begin(dt);
      radius[i] = body.reach + this.margin;
    }
  }

  index(view: View<IndexFields>): Grid {
    const { bodies, bySlot, count, columns } = this;
    for (let i = 0; i < count; i++) {
      columns.x[i] = bodies[i].shape.x;
      columns.y[i] = bodies[i].shape.y;
    }
    const grid = rebuild(this.name, view, this.cellSize, [{ ...columns, count }]);
    while (bySlot.length < count) bySlot.push(bodies[0]);
    for (let i = 0; i < count; i++) {
      bySlot[columns.slots[i]] = bodies[i];
      storeShape(grid.shapes, columns.slots[i], bodies[i].shape);
    }
    return grid;
  }

  /** Pushes solids apart, and returns the pairs that touch. */
  solve(grid: Grid): Pair[] {
    const { radius, slots } = this.columns;
    const first: Pair[] = [];
    const touching: Pair[] = [];
    this.pairsInUse = 0;
    for (let i = 0; i < this.count; i++) {
      const body = this.bodies[i];
      this.pairUp(
        body,
        slotsInRange(grid, body.shape.x, body.shape.y, radius[i], body.mask, slots[i] + 1),
        first,
      );
    }
    this.settle(first, true, touching);
    for (let round = 1; round < ROUNDS; round++) {
      for (const pair of touching) this.push(pair);
      this.settle(this.onNewPaths(grid), true, touching);
    }
    // In a sharp corner, each wall pushes a fast solid through the other.
    const last = this.onNewPaths(grid);
    this.settle(last, true, touching);
    for (const { a, b } of this.onNewPaths(grid)) this.probe.of(a, b).holdBack(this.margin);
    this.settle(first.concat(last), false, touching);
    return touching;
  }

  /** Adds to `touching`, and pushes apart, the new ones among the pairs that block, or among those that do not. */
  private settle(pairs: Pair[], blocking: boolean, touching: Pair[]): void {
    for (const pair of pairs.filter(({ blocks }) => blocks === blocking).sort(byTurn)) {
      // An earlier push may have stopped a fast body before it got here.
      if (pair.fast && (pair.a.partners.includes(pair.b) || !pair.test(this.marginOf(pair)))) continue;
      pair.a.partners.push(pair.b);
      this.admit(touching.push(pair));
      this.push(pair);
    }
  }

  /** What the bodies that were turned aside touch now. */
  private onNewPaths(grid: Grid): Pair[] {
    const pairs: Pair[] = [];
    for (let i = 0; i < this.count; i++) {
      const body = this.bodies[i];
      if (!body.deflected) continue;
      const { shape, reach, mask } = body;
      this.pairUp(body, slotsInRange(grid, shape.x, shape.y, reach + this.margin, mask, 0), pairs);
    }
    return pairs;
  }

  /** Adds a pair for each of the `found` slots that a body touches. */
  private pairUp(body: Body, found: number, pairs: Pair[]): void {
    for (let n = 0; n < found; n++) {
      const other = this.bySlot[nearSlots[n]];
      if (!body.heeds(other)) continue;
      if (this.pairsInUse === this.pool.length) this.pool.push(new Pair());
      const pair = this.pool[this.pairsInUse].of(body, other);
      if (!pair.test(this.marginOf(pair))) continue;
      this.pairsInUse++;
      // Two deflected bodies find each other twice.
      const count = pairs.push(pair);
      this.admit(body.deflected ? count >> 1 : count);
    }
  }

  /** Tests a copy, so that the pair keeps the values of its first touch. */
  private push({ a, b, blocks }: Pair): void {
    if (blocks && this.probe.of(a, b).test(this.margin)) this.probe.separate(this.margin);
  }

  private marginOf(pair: Pair): number {
    return pair.blocks ? this.margin : 0;
  }

  private admit(count: number): void {
    checkRoom(this.name, count, 'contacts', 'contacts', this.contacts);
  }
}
