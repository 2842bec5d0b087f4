import { INDEX_LIMIT } from '../../../core/src/schema/entity.js';
import { GRID, SLOTS } from '../../../core/src/spatial/grid-record.js';
import { KEYS_APART } from '../../../core/src/spatial/keys.js';
import type { Axis, Space } from '../../../core/src/spatial/space.js';
import type { Variable } from '../ir/program.js';
import type { Machine } from '../parse/machine.js';
import { cellOf } from './geometry.js';

/** A point within the box, and the slot of the entity that is left out. */
export interface Centre {
  readonly point: readonly Variable[];
  readonly skipped: Variable;
}

/** One neighbour. */
export interface Hit {
  readonly rank: Variable;
  readonly offsets: readonly Variable[];
  readonly distanceSquared: Variable;
}

/** By axis: what takes an offset to the image that is being searched, if anything. */
type Shifts = readonly (Variable | undefined)[];

const WORD_BITS = 32;

/** Whether a search can reach round the box to another image, along an axis that has several cells. */
function hasImages({ side, scale }: Axis): boolean {
  return side > 0 && scale > 0;
}

/**
 * Writes out the core's `Search`. Rows whose searches start at keys that are close go through the union of their
 * cells together, a candidate at a time. Each still meets its own neighbours in their order, and nothing is gathered.
 */
export class SearchWriter {
  /** `grid` is the address of its head. With `closerThan`, it may leave out those whose squared distance is not less. */
  constructor(
    private readonly machine: Machine,
    private readonly space: Space,
    private readonly grid: Variable,
    private readonly centre: Centre,
    private readonly visit: (hit: Hit) => void,
    private readonly closerThan?: Variable,
  ) {}

  write(): void {
    const { add, and, as, build, le, leaveUnless, local, lt, ne, or, repeat, select, set, sub } =
      this.machine;
    const { axes, precision } = this.space;
    const centres = this.centre.point.map((coordinate) => as('f64', coordinate));
    // The box itself has a copy of the body to itself, with no shifts to add (the "flocking" benchmark).
    this.image(centres, []);
    if (!axes.some(hasImages) || !build.reachable) return;
    const sides = axes.map((axis, index) =>
      hasImages(axis)
        ? {
            isLow: lt(sub(centres[index], axis.reach), 0),
            isHigh: le(axis.side, add(centres[index], axis.reach)),
          }
        : undefined,
    );
    const bits = sides.flatMap((side, index) =>
      side ? select(build.apply('bool', 'or', side.isLow, side.isHigh), 1 << index, 0) : [],
    );
    const reached = bits.reduce(or);
    const image = local(0);
    repeat((end) => {
      // The next larger number whose bits are all among those reached.
      set(image, and(sub(image, reached), reached));
      leaveUnless(ne(image, 0), end);
      const shifts = sides.map((side, index) => {
        const length = this.machine.constant(axes[index].side, precision);
        return (
          side && select(ne(and(image, 1 << index), 0), select(side.isLow, -axes[index].side, length), 0)
        );
      });
      this.image(centres, shifts);
    }, 1);
  }

  private word(index: number): Variable {
    return this.machine.word(this.grid, index * 4);
  }

  private image(centres: readonly Variable[], shifts: Shifts): void {
    const { machine, space } = this;
    const { add, and, as, build, le, mul, op, repeat, sub } = machine;
    const [lows, highs] = [-1, 1].map((direction) =>
      space.axes.map((axis, index) => {
        const shift = shifts[index];
        const edge = add(
          shift ? sub(centres[index], as('f64', shift)) : centres[index],
          direction * axis.reach,
        );
        return cellOf(
          machine,
          axis,
          axis.side === 0 ? edge : op('lesser', op('greater', edge, 0), axis.side),
        );
      }),
    );
    const steps = [GRID.stepY, GRID.stepZ].slice(0, lows.length - 1).map((index) => this.word(index));
    const key = and(
      steps.reduce((sum, step, index) => add(sum, mul(lows[index + 1], step)), lows[0]),
      this.word(GRID.mask),
    );
    const [width, ...depths] = highs.map((high, index) => sub(high, lows[index]));
    repeat((done) => {
      const first = op('least', key);
      const ahead = sub(key, first);
      build.branch(le(ahead, KEYS_APART), () => {
        const keys = add(op('greatest', add(ahead, width)), 1);
        const strips = depths.map((depth) => add(op('greatest', depth), 1));
        const along = (axis: number, start: Variable): void => {
          if (axis < 0) this.strip(start, keys, shifts);
          else
            machine.count(
              0,
              strips[axis],
              (index) => along(axis - 1, add(start, mul(index, steps[axis]))),
              1,
            );
        };
        along(strips.length - 1, first);
        build.exit(done);
      });
    }, 1);
  }

  private strip(start: Variable, keys: Variable, shifts: Shifts): void {
    const { add, and, count, element, leaveUnless, local, lt, op, repeat, set, sub, word } = this.machine;
    const [mask, starts] = [this.word(GRID.mask), this.word(GRID.starts)];
    const [key, left] = [local(and(start, mask)), local(keys)];
    repeat((done) => {
      const end = op('min', add(key, left), add(mask, 1));
      const [from, to] = [key, end].map((one) => word(element(starts, one, 4)));
      // In a plane most candidates are near to one of the rows, so finding those first would not pay.
      if (this.space.axes.length === 3 || this.closerThan) this.nearCandidates(from, to, shifts);
      else count(from, to, (rank) => this.candidate(rank, shifts), INDEX_LIMIT);
      // A strip that passes the last key goes on from the first.
      set(left, sub(left, sub(end, key)));
      set(key, 0);
      leaveUnless(lt(0, left), done);
    }, 1);
  }

  /**
   * Visits the neighbours among some ranks. It first finds, with no branch, which are near to any row, so the body
   * runs for those alone and no jump past it is mispredicted (the "melt" benchmark).
   */
  private nearCandidates(from: Variable, to: Variable, shifts: Shifts): void {
    const { add, and, any, le, leaveUnless, local, lt, ne, op, repeat, set, sub } = this.machine;
    const { closerThan, space } = this;
    const first = local(from);
    repeat((done) => {
      leaveUnless(lt(first, to), done);
      const bound = closerThan ? op('lesser', closerThan, space.limit) : space.limit;
      const [near, last] = [local(0), local(op('min', add(first, WORD_BITS), to))];
      repeat((tried) => {
        set(last, sub(last, 1));
        set(near, add(add(near, near), any(le(this.measure(last, shifts).distanceSquared, bound))));
        leaveUnless(lt(first, last), tried);
      });
      repeat((visited) => {
        leaveUnless(ne(near, 0), visited);
        const rank = add(first, op('trailingZeros', near));
        set(near, and(near, sub(near, 1)));
        this.candidate(rank, shifts);
      }, INDEX_LIMIT);
      set(first, add(first, WORD_BITS));
    }, 1);
  }

  private candidate(rank: Variable, shifts: Shifts): void {
    const { build, element, eq, le, word } = this.machine;
    const hit = this.measure(rank, shifts);
    const isSkipped = eq(word(element(this.word(GRID.sorted + SLOTS), rank, 4)), this.centre.skipped);
    const isNeighbour = build.apply('bool', 'andNot', le(hit.distanceSquared, this.space.limit), isSkipped);
    build.branch(isNeighbour, () => this.visit(hit), undefined, true);
  }

  private measure(rank: Variable, shifts: Shifts): Hit {
    const { add, element, load, lt, mul, select, sub } = this.machine;
    const { axes, precision } = this.space;
    const offsets = axes.map(({ side, scale }, index) => {
      const coordinate = load(
        precision,
        element(this.word(GRID.sorted + index), rank, precision === 'f32' ? 4 : 8),
      );
      const plain = sub(coordinate, this.centre.point[index]);
      const shift = shifts[index];
      if (scale > 0) return shift ? add(plain, shift) : plain;
      return select(
        lt(side / 2, plain),
        sub(plain, side),
        select(lt(plain, -side / 2), add(plain, side), plain),
      );
    });
    return { rank, offsets, distanceSquared: offsets.map((offset) => mul(offset, offset)).reduce(add) };
  }
}
