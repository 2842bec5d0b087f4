import type { Heap } from '../memory/heap.js';
import { ColonnadeError } from '../schema/error.js';
import { GRID, GRID_CHUNK, SLOTS } from './grid-record.js';
import { type GridLoops, NOT_FINITE } from './loops.js';
import type { Space } from './space.js';

/** Builds a grid, on any thread: first each chunk, and when all of those are done, each bucket. */
export class GridBuilder {
  /** Of a coordinate. */
  private readonly bytes: number;
  /** Those of the four arrays that the space has, each with the bytes of an element. */
  private readonly arrays: readonly (readonly [number, number])[];

  constructor(
    private readonly heap: Heap,
    private readonly space: Space,
    readonly loops: GridLoops,
    readonly head: number,
  ) {
    this.bytes = space.precision === 'f32' ? 4 : 8;
    this.arrays = [...space.axes.map((_, axis) => [axis, this.bytes] as const), [SLOTS, 4]];
  }

  /** A word of the head. */
  word(index: number): number {
    return this.heap.u32[(this.head >>> 2) + index];
  }

  /** A word of a chunk's entry. */
  chunkWord(chunk: number, index: number): number {
    return this.heap.u32[this.entryOf(chunk) + index];
  }

  /** Reads where a chunk's entities are. */
  readChunk(chunk: number): void {
    const { loops, space } = this;
    const { u32 } = this.heap;
    const entry = this.entryOf(chunk);
    const count = u32[entry + GRID_CHUNK.count];
    let news = loops.slots(this.found(chunk, SLOTS), u32[entry + GRID_CHUNK.handles], count);
    for (let axis = 0; axis < space.axes.length; axis++)
      news |= loops.coordinates(
        axis,
        this.found(chunk, axis),
        u32[entry + GRID_CHUNK.position + axis],
        count,
      );
    if (news !== 0) u32[entry + GRID_CHUNK.current] = 0;
    if (news & NOT_FINITE) throw this.notFinite(chunk);
  }

  /** Stages a chunk that has been read, if any of its entities has moved. */
  stageChunk(chunk: number): void {
    const { loops } = this;
    const { u32 } = this.heap;
    const entry = this.entryOf(chunk);
    if (u32[entry + GRID_CHUNK.current] === 1) return;
    const [first, count] = [u32[entry + GRID_CHUNK.first], u32[entry + GRID_CHUNK.count]];
    const found = (array: number): number => this.found(chunk, array);
    const [buckets, shift] = [this.word(GRID.buckets), this.word(GRID.shift)];
    const isSorted = this.word(GRID.isSorted) >>> 2;
    u32.fill(0, isSorted, isSorted + buckets);
    const keys = this.word(GRID.keys) + first * 4;
    const [stepY, stepZ, mask] = [this.word(GRID.stepY), this.word(GRID.stepZ), this.word(GRID.mask)];
    loops.keys(keys, found(0), found(1), found(2), count, stepY, stepZ, mask);
    const bounds = this.boundsOf(chunk);
    u32.fill(0, bounds, bounds + buckets + 1);
    // Staging moves each bucket's start on to its end, which is the start of the next.
    const table = (bounds + 1) * 4;
    loops.tally(table, keys, count, shift);
    loops.scan(table, buckets, 0);
    const rows = this.word(GRID.rows) + first * 4;
    loops.stage(rows, this.word(GRID.stagedKeys) + first * 4, table, keys, count, shift);
    for (const [array, size] of this.arrays)
      loops.gather(this.word(GRID.staged + array) + first * size, found(array), rows, count, size);
    u32[entry + GRID_CHUNK.current] = 1;
  }

  /** Sorts a bucket, unless it is sorted still. It has the ranks from `start` to `end`, exclusive. */
  sortBucket(bucket: number, start: number, end: number): void {
    const { loops } = this;
    const { u32 } = this.heap;
    const isSorted = (this.word(GRID.isSorted) >>> 2) + bucket;
    if (u32[isSorted] === 1) return;
    const count = 1 << this.word(GRID.shift);
    const [keys, order] = [this.word(GRID.stagedKeys), this.word(GRID.order)];
    // As in staging, each key's start ends up as that of the next.
    const table = this.word(GRID.starts) + (bucket * count + 1) * 4;
    u32.fill(0, table >>> 2, (table >>> 2) + count);
    this.visitShares(bucket, (first, places) => loops.tally(table, keys + first * 4, places, 0));
    loops.scan(table, count, start);
    this.visitShares(bucket, (first, places) => loops.rank(order, table, keys + first * 4, places, first));
    for (const [array, size] of this.arrays)
      loops.gather(
        this.word(GRID.sorted + array) + start * size,
        this.word(GRID.staged + array),
        order + start * 4,
        end - start,
        size,
      );
    u32[isSorted] = 1;
  }

  /** How many entities the buckets before this one have. */
  firstRankOf(bucket: number): number {
    let rank = 0;
    for (let chunk = this.word(GRID.chunkCount) - 1; chunk >= 0; chunk--)
      rank += this.heap.u32[this.boundsOf(chunk) + bucket];
    return rank;
  }

  /** Visits a bucket's share of each chunk: `count` places from `first` on. */
  private visitShares(bucket: number, visit: (first: number, count: number) => void): void {
    const { u32 } = this.heap;
    for (let chunk = 0, chunks = this.word(GRID.chunkCount); chunk < chunks; chunk++) {
      const bounds = this.boundsOf(chunk) + bucket;
      const count = u32[bounds + 1] - u32[bounds];
      if (count > 0) visit(this.chunkWord(chunk, GRID_CHUNK.first) + u32[bounds], count);
    }
  }

  /** Where a chunk's share of one of the four arrays of `found` is. */
  private found(chunk: number, array: number): number {
    const bytes = array === SLOTS ? 4 : this.bytes;
    return this.word(GRID.found + array) + this.chunkWord(chunk, GRID_CHUNK.first) * bytes;
  }

  private entryOf(chunk: number): number {
    return (this.word(GRID.chunks) >>> 2) + chunk * GRID_CHUNK.words;
  }

  private boundsOf(chunk: number): number {
    return (this.word(GRID.bounds) >>> 2) + chunk * (this.word(GRID.buckets) + 1);
  }

  /** The error for the first entity of a chunk that is nowhere. */
  private notFinite(chunk: number): ColonnadeError {
    const { heap, space } = this;
    const count = this.chunkWord(chunk, GRID_CHUNK.count);
    const columns = space.axes.map(({ slot }, axis) =>
      heap.view(slot.storage, this.chunkWord(chunk, GRID_CHUNK.position + axis), count),
    );
    const row = columns[0].findIndex((_, i) => !columns.every((column) => Number.isFinite(column[i])));
    const axis = columns.findIndex((column) => !Number.isFinite(column[row]));
    const entity = heap.f64[(this.chunkWord(chunk, GRID_CHUNK.handles) >>> 3) + row];
    return new ColonnadeError(
      'BAD_VALUE',
      `${space.at.name}.${space.axes[axis].slot.name} of entity ${entity} is ${columns[axis][row]}, and nearby needs finite positions. Set it, or run with debug: true to find what wrote it.`,
    );
  }
}
