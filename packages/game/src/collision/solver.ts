import type { Grid } from '../spatial/grid.js';
import { checkRoom } from '../spatial/rebuild.js';
import { BODY, Body } from './body.js';
import { Finder, type Scene } from './finder.js';
import { Pair } from './pair.js';
import { PAIR, type Pairs } from './pairs.js';

/** Rounds of pushing. Later ones undo what one push did to another contact, as when a crowd leans on a wall. */
const ROUNDS = 4;

const PUSHED = 1;
const DEFLECTED = 2;

/**
 * Pushes solids apart. Each push depends on those before it, so this is one thread's work.
 * Nothing in it is read by a later run, so it is no part of the state.
 */
export class Solver {
  readonly pairs: Pairs;
  /** Its own copy of the bodies, since debug mode solves one scene twice. */
  bodies = new Float64Array(0);
  private room = new Float64Array(0);
  /** By body: 0, `PUSHED` or `DEFLECTED`. */
  private moves = new Uint8Array(0);
  /** By body: the place in `touching` of its latest pair as `a`, or -1. */
  private latest = new Int32Array(0);
  /** By place in `touching`: that of the pair before it with the same `a`, or -1. */
  private earlier: number[] = [];
  private touching: number[] = [];
  private readonly finder: Finder;
  private readonly a = new Body();
  private readonly b = new Body();
  private readonly pair = new Pair();

  constructor(
    private readonly name: string,
    private readonly contacts: number,
    private readonly margin: number,
  ) {
    this.finder = new Finder(margin);
    this.pairs = this.finder.pairs;
  }

  /** Returns the pairs that touch. `found` has the records of those that do before any push, if all threads had room for them. */
  solve(grid: Grid, given: Scene, found: Float64Array | undefined): number[] {
    const { pairs, finder, contacts } = this;
    const scene = this.begin(given);
    pairs.end = 0;
    if (found !== undefined) {
      pairs.extend(found.length);
      pairs.values.set(found);
    } else if (!finder.findAll(grid, scene, 0, this.count, contacts)) this.admit(contacts + 1);
    const sensed = pairs.from(0, false);
    this.settle(pairs.from(0, true).sort(pairs.byTurn));
    let last = 0;
    // In a sharp corner, each wall pushes a fast solid through the other, so one more look follows the last round.
    for (let round = 1; round <= ROUNDS; round++) {
      if (round < ROUNDS) for (const at of this.touching) this.push(this.load(at));
      last = this.findNewPaths(grid, scene);
      this.settle(pairs.from(last, true).sort(pairs.byTurn));
    }
    const sensedLast = pairs.from(last, false);
    for (const at of pairs.from(this.findNewPaths(grid, scene), true)) {
      this.load(at).holdBack(this.margin);
      this.store();
    }
    // These push nothing, so their order cannot show.
    this.settle(sensed.concat(sensedLast));
    return this.touching;
  }

  /** Visits the bodies that have been pushed, in order, and returns whether there are any. */
  visitPushed(visit: (body: Body) => void): boolean {
    const { moves, bodies, count } = this;
    let any = false;
    for (let index = 0; index < count; index++) {
      if (moves[index] === 0) continue;
      visit(this.a.load(bodies, index));
      any = true;
    }
    return any;
  }

  private get count(): number {
    return this.bodies.length / BODY.size;
  }

  private begin({ bodies, bySlot, slotOf }: Scene): Scene {
    const count = bySlot.length;
    if (this.moves.length < count) {
      this.room = new Float64Array(bodies.length * 2);
      this.moves = new Uint8Array(count * 2);
      this.latest = new Int32Array(count * 2);
    }
    this.bodies = this.room.subarray(0, bodies.length);
    this.bodies.set(bodies);
    this.moves.fill(0, 0, count);
    this.latest.fill(-1, 0, count);
    this.touching = [];
    this.earlier = [];
    return { bodies: this.bodies, bySlot, slotOf };
  }

  /** Adds the new ones among some pairs to `touching`, and pushes apart those that block. */
  private settle(places: readonly number[]): void {
    const { pairs, latest, margin } = this;
    for (const at of places) {
      const pair = this.load(at);
      if (pair.fast) {
        // An earlier push may have stopped a fast body before it got here.
        if (this.isKnown(pair) || !pair.touches(margin)) continue;
        pairs.write(at, pair);
      }
      this.earlier.push(latest[pair.a.index]);
      latest[pair.a.index] = this.touching.length;
      this.admit(this.touching.push(at));
      if (pair.blocks) this.push(pair);
    }
  }

  private isKnown({ a, b }: Pair): boolean {
    let place = this.latest[a.index];
    while (place >= 0 && this.pairs.values[this.touching[place] + PAIR.b] !== b.index)
      place = this.earlier[place];
    return place >= 0;
  }

  /** Adds the pairs that the bodies which were turned aside are in now, and returns the place of the first. */
  private findNewPaths(grid: Grid, scene: Scene): number {
    const { pairs, moves, count, contacts } = this;
    const start = pairs.end;
    for (let index = 0; index < count; index++) {
      if (moves[index] !== DEFLECTED) continue;
      this.finder.findAgain(grid, scene, index);
      // Two deflected bodies find each other twice.
      this.admit(Math.min(((pairs.end - start) / PAIR.size) >> 1, contacts + 1));
    }
    return start;
  }

  /** A pair's bodies as they are now. Its record keeps the values of its first touch. */
  private load(at: number): Pair {
    const { values } = this.pairs;
    return this.pair.of(
      this.a.load(this.bodies, values[at + PAIR.a] | 0),
      this.b.load(this.bodies, values[at + PAIR.b] | 0),
    );
  }

  private push(pair: Pair): void {
    if (!pair.test(this.margin)) return;
    pair.separate(this.margin);
    this.store();
  }

  private store(): void {
    this.storeBody(this.a);
    this.storeBody(this.b);
  }

  private storeBody(body: Body): void {
    body.store(this.bodies);
    this.moves[body.index] = body.deflected ? DEFLECTED : body.pushed ? PUSHED : 0;
  }

  private admit(count: number): void {
    checkRoom(this.name, count, 'contacts', 'contacts', this.contacts);
  }
}
