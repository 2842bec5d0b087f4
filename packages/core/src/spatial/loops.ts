import { copyCell } from '../memory/cells.js';
import type { Heap } from '../memory/heap.js';
import { INDEX_MASK } from '../schema/entity.js';
import { scan } from './scan.js';
import { cellOf, inBox, type Space } from './space.js';

/** What `coordinates` and `slots` find, as bits. */
export const MOVED = 1;
export const NOT_FINITE = 2;

/**
 * The inner loops of building a grid, over `count` elements of the arrays at some addresses. A kernel brings
 * these as WebAssembly.
 */
export interface GridLoops {
  /** Brings one axis of some positions into the box. */
  coordinates(axis: number, to: number, from: number, count: number): number;
  /** Takes the slots of some handles. */
  slots(to: number, from: number, count: number): number;
  keys(
    to: number,
    x: number,
    y: number,
    z: number,
    count: number,
    stepY: number,
    stepZ: number,
    mask: number,
  ): void;
  /** Counts each word in `table`, by its bits from `shift` up. */
  tally(table: number, words: number, count: number, shift: number): void;
  /** Replaces each count by `start` and the sum of those before it. */
  scan(table: number, count: number, start: number): void;
  /** Gives each row the next place of its key's bucket in `table`, and writes the row and the rest of its key there. */
  stage(rows: number, rests: number, table: number, keys: number, count: number, shift: number): void;
  /** Gives each place from `first` on the next rank of its key in `table`, and writes it there. */
  rank(order: number, table: number, keys: number, count: number, first: number): void;
  /** `to[i] = from[indices[i]]`, for elements of `bytes`. */
  gather(to: number, from: number, indices: number, count: number, bytes: number): void;
  /** `to[indices[i]] = from[i]`. */
  scatter(to: number, from: number, indices: number, count: number, bytes: number): void;
}

/** The loops in JavaScript. */
export function plainLoops(heap: Heap, { axes, precision }: Space): GridLoops {
  const single = precision === 'f32';
  const shiftOfSize = single ? 2 : 3;
  return {
    coordinates(axis, to, from, count) {
      const { slot, side } = axes[axis];
      const [given, kept] = [heap.view(slot.storage, from, count), heap.view(precision, to, count)];
      let found = 0;
      for (let i = 0; i < count; i++) {
        const value = inBox(given[i], side, single);
        if (value !== kept[i]) found |= MOVED;
        if (!Number.isFinite(value)) found |= NOT_FINITE;
        kept[i] = value;
      }
      return found;
    },
    slots(to, from, count) {
      const { i32, f64 } = heap;
      let differences = 0;
      for (let i = 0; i < count; i++) {
        const slot = f64[(from >>> 3) + i] & INDEX_MASK;
        differences |= slot ^ i32[(to >>> 2) + i];
        i32[(to >>> 2) + i] = slot;
      }
      return differences === 0 ? 0 : MOVED;
    },
    keys(to, x, y, z, count, stepY, stepZ, mask) {
      const { i32, [precision]: values } = heap;
      const [scaleX, scaleY, scaleZ] = axes.map(({ scale }) => scale);
      for (let i = 0; i < count; i++) {
        let key = cellOf(values[(x >>> shiftOfSize) + i], scaleX);
        key += Math.imul(cellOf(values[(y >>> shiftOfSize) + i], scaleY), stepY);
        if (scaleZ !== undefined) key += Math.imul(cellOf(values[(z >>> shiftOfSize) + i], scaleZ), stepZ);
        i32[(to >>> 2) + i] = key & mask;
      }
    },
    tally(table, words, count, shift) {
      const { i32 } = heap;
      for (let i = 0; i < count; i++) i32[(table >>> 2) + (i32[(words >>> 2) + i] >>> shift)]++;
    },
    scan: (table, count, start) => scan(heap.i32, table >>> 2, count, start),
    stage(rows, rests, table, keys, count, shift) {
      const { i32 } = heap;
      for (let row = 0; row < count; row++) {
        const key = i32[(keys >>> 2) + row];
        const place = i32[(table >>> 2) + (key >>> shift)]++;
        i32[(rows >>> 2) + place] = row;
        i32[(rests >>> 2) + place] = key & ~(-1 << shift);
      }
    },
    rank(order, table, keys, count, first) {
      const { i32 } = heap;
      for (let i = 0; i < count; i++)
        i32[(order >>> 2) + i32[(table >>> 2) + i32[(keys >>> 2) + i]]++] = first + i;
    },
    scatter(to, from, indices, count, bytes) {
      for (let i = 0; i < count; i++)
        copyCell(heap, to + heap.i32[(indices >>> 2) + i] * bytes, from + i * bytes, bytes);
    },
    gather(to, from, indices, count, bytes) {
      const { i32 } = heap;
      const at = indices >>> 2;
      if (bytes === 4) for (let i = 0; i < count; i++) i32[(to >>> 2) + i] = i32[(from >>> 2) + i32[at + i]];
      else for (let i = 0; i < count; i++) copyCell(heap, to + i * bytes, from + i32[at + i] * bytes, bytes);
    },
  };
}
