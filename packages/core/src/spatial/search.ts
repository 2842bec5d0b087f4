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

/** The nearest image of an offset, along an axis that is all one cell. */
function nearestImage(offset: number, side: number): number {
  if (offset > side / 2) return offset - side;
  return offset < -side / 2 ? offset + side : offset;
}

/**
 * Goes through the entities within the radius of a point, in a sorted grid. A kernel's search is written out to
 * give the same, in the same order.
 */
export class Search {
  /** The neighbour that `advance` has found. */
  rank = 0;
  dx = 0.5;
  dy = 0.5;
  dz = 0.5;
  distanceSquared = 0.5;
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
    this.range = this.rangesEnd = 0;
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

  /** Finds the next neighbour, and returns whether there is one. */
  advance(): boolean {
    const { ranges, centre, single, grid, skipped } = this;
    const { u32, i32 } = this.heap;
    const values = single ? this.heap.f32 : this.heap.f64;
    const size = single ? 2 : 3;
    const xs = u32[grid + GRID.sorted] >>> size;
    const ys = u32[grid + GRID.sorted + 1] >>> size;
    const zs = this.axes[2] === FLAT ? 0 : u32[grid + GRID.sorted + 2] >>> size;
    const slots = u32[grid + GRID.sorted + SLOTS] >>> 2;
    const { limit } = this.space;
    for (let at = this.range; at < this.rangesEnd; at += 5) {
      for (let rank = ranges[at] | 0, end = ranges[at + 1] | 0; rank < end; rank++) {
        const dx = this.offset(0, values[xs + rank] - centre[0], ranges[at + 2]);
        const dy = this.offset(1, values[ys + rank] - centre[1], ranges[at + 3]);
        const dz = zs === 0 ? 0 : this.offset(2, values[zs + rank] - centre[2], ranges[at + 4]);
        const distanceSquared = single
          ? Math.fround(Math.fround(Math.fround(dx * dx) + Math.fround(dy * dy)) + Math.fround(dz * dz))
          : dx * dx + dy * dy + dz * dz;
        if (distanceSquared > limit || i32[slots + rank] === skipped) continue;
        ranges[at] = rank + 1;
        this.range = at;
        this.rank = rank;
        this.dx = dx;
        this.dy = dy;
        this.dz = dz;
        this.distanceSquared = distanceSquared;
        return true;
      }
    }
    this.range = this.rangesEnd;
    return false;
  }

  private offset(axis: number, difference: number, shift: number): number {
    const plain = this.single ? Math.fround(difference) : difference;
    const folded = this.folds && this.axes[axis].scale === 0;
    const offset = folded ? nearestImage(plain, this.axes[axis].side) : plain + shift;
    return this.single ? Math.fround(offset) : offset;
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
