import type { Heap } from '../memory/heap.js';
import { GRID, SLOTS } from './grid-record.js';
import { type Axis, cellOf, type Space } from './space.js';

/** What stands for the third axis of a plane. */
const FLAT = { side: 0, reach: 0, scale: 0 } as Axis;

/** What takes an offset to the other image of the box that a search reaches, or 0 if it reaches none. */
function shiftToImage({ side, reach, scale }: Axis, centre: number): number {
  if (side === 0 || scale === 0) return 0;
  if (centre - reach < 0) return -side;
  return centre + reach >= side ? side : 0;
}

/** The cell at which a search starts, for direction -1, or ends. */
function edgeCell({ side, reach, scale }: Axis, centre: number, direction: 1 | -1): number {
  const edge = centre + direction * reach;
  return cellOf(side === 0 ? edge : Math.min(Math.max(edge, 0), side), scale);
}

/** The nearest image of an offset, if its axis is periodic and all one cell. */
function nearestImage({ side, scale }: Axis, offset: number): number {
  if (scale !== 0) return offset;
  if (offset > side / 2) return offset - side;
  return offset < -side / 2 ? offset + side : offset;
}

const round = (value: number, single: boolean): number => (single ? Math.fround(value) : value);

/** A neighbour, among a search's `found`. */
export const FOUND = { rank: 0, dx: 1, dy: 2, dz: 3, distanceSquared: 4, length: 5 } as const;
/** Neighbours are found some at a time, so that the loop that takes them holds none of the search. */
const BATCH = 64;

/**
 * Goes through the entities within the radius of a point, in a sorted grid. A kernel's search is written out to
 * give the same, in the same order.
 */
export class Search {
  readonly found = new Float64Array(BATCH * FOUND.length);
  /** Where in `found` the neighbour is that `advance` has come to. */
  at = 0;
  private foundEnd = 0;
  private readonly axes: readonly Axis[];
  private readonly single: boolean;
  /** Whether any axis is periodic and all one cell. */
  private readonly folds: boolean;
  private readonly centre = new Float64Array(3);
  /** For each range of candidates: its first rank, its end, and the shift along each axis. */
  private readonly ranges: number[] = [];
  private rangesEnd = 0;
  private range = 0;
  private grid = 0;
  private skipped = 0;

  constructor(
    private readonly heap: Heap,
    private readonly space: Space,
  ) {
    this.axes = [...space.axes, FLAT];
    this.single = space.precision === 'f32';
    this.folds = space.axes.some(({ scale }) => scale === 0);
  }

  /** Starts again, about a point within the box. It leaves out the entity in slot `skipped`. */
  start(grid: number, x: number, y: number, z: number, skipped: number): this {
    const { axes, centre } = this;
    centre[0] = x;
    centre[1] = y;
    centre[2] = z;
    this.grid = grid >>> 2;
    this.skipped = skipped;
    this.at = this.foundEnd = this.range = this.rangesEnd = 0;
    if (!(Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z))) return this;
    const shiftX = shiftToImage(axes[0], x);
    const shiftY = shiftToImage(axes[1], y);
    const shiftZ = shiftToImage(axes[2], z);
    const reached = (shiftX && 1) | (shiftY && 2) | (shiftZ && 4);
    for (let image = 0; image <= reached; image++) {
      if ((image & reached) === image)
        this.addImage(image & 1 && shiftX, image & 2 && shiftY, image & 4 && shiftZ);
    }
    return this;
  }

  /** Goes to the next neighbour, and returns whether there is one. */
  advance(): boolean {
    this.at += FOUND.length;
    return this.at < this.foundEnd || this.findMore();
  }

  private findMore(): boolean {
    this.at = this.foundEnd = 0;
    for (; this.range < this.rangesEnd; this.range += 5) if (!this.finishRange()) break;
    return this.foundEnd > 0;
  }

  /** Goes on with the current range, and returns whether it came to its end before `found` was full. */
  private finishRange(): boolean {
    const { ranges, range, centre, found, axes, single, folds, grid, skipped } = this;
    const { u32, i32 } = this.heap;
    const values = single ? this.heap.f32 : this.heap.f64;
    const size = single ? 2 : 3;
    const xs = u32[grid + GRID.sorted] >>> size;
    const ys = u32[grid + GRID.sorted + 1] >>> size;
    const zs = axes[2] === FLAT ? 0 : u32[grid + GRID.sorted + 2] >>> size;
    const slots = u32[grid + GRID.sorted + SLOTS] >>> 2;
    const limit = +this.space.limit;
    const x = centre[0];
    const y = centre[1];
    const z = centre[2];
    const shiftX = +ranges[range + 2];
    const shiftY = +ranges[range + 3];
    const shiftZ = +ranges[range + 4];
    let rank = ranges[range] | 0;
    const end = ranges[range + 1] | 0;
    let at = this.foundEnd;
    for (; rank < end && at < BATCH * FOUND.length; rank++) {
      let dx = round(round(values[xs + rank] - x, single) + shiftX, single);
      let dy = round(round(values[ys + rank] - y, single) + shiftY, single);
      let dz = zs === 0 ? 0 : round(round(values[zs + rank] - z, single) + shiftZ, single);
      if (folds) {
        dx = round(nearestImage(axes[0], dx), single);
        dy = round(nearestImage(axes[1], dy), single);
        dz = round(nearestImage(axes[2], dz), single);
      }
      const flat = round(round(dx * dx, single) + round(dy * dy, single), single);
      const distanceSquared = round(flat + round(dz * dz, single), single);
      // Each candidate is written and only a neighbour is kept, as no processor foresees which it is.
      found[at + FOUND.rank] = rank;
      found[at + FOUND.dx] = dx;
      found[at + FOUND.dy] = dy;
      found[at + FOUND.dz] = dz;
      found[at + FOUND.distanceSquared] = distanceSquared;
      at += (+(distanceSquared <= limit) & +(i32[slots + rank] !== skipped)) * FOUND.length;
    }
    ranges[range] = rank;
    this.foundEnd = at;
    return rank >= end;
  }

  private addImage(shiftX: number, shiftY: number, shiftZ: number): void {
    const { axes, centre, ranges, grid } = this;
    const { u32 } = this.heap;
    const mask = u32[grid + GRID.mask];
    const starts = u32[grid + GRID.starts] >>> 2;
    const x = edgeCell(axes[0], centre[0] - shiftX, -1);
    const y = edgeCell(axes[1], centre[1] - shiftY, -1);
    const z = edgeCell(axes[2], centre[2] - shiftZ, -1);
    const width = ((edgeCell(axes[0], centre[0] - shiftX, 1) - x) | 0) + 1;
    const lastY = (edgeCell(axes[1], centre[1] - shiftY, 1) - y) | 0;
    const lastZ = (edgeCell(axes[2], centre[2] - shiftZ, 1) - z) | 0;
    for (let k = 0; k <= lastZ; k++) {
      for (let j = 0; j <= lastY; j++) {
        let key =
          (x + Math.imul(y + j, u32[grid + GRID.stepY]) + Math.imul(z + k, u32[grid + GRID.stepZ])) & mask;
        // A strip that passes the last key goes on from the first.
        for (let left = width; left > 0; key = 0) {
          const end = Math.min(key + left, mask + 1);
          left -= end - key;
          ranges[this.rangesEnd++] = u32[starts + key];
          ranges[this.rangesEnd++] = u32[starts + end];
          ranges[this.rangesEnd++] = shiftX;
          ranges[this.rangesEnd++] = shiftY;
          ranges[this.rangesEnd++] = shiftZ;
        }
      }
    }
  }
}
