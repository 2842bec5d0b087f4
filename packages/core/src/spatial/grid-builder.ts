import type { Heap } from '../memory/heap.js';
import { ColonnadeError } from '../schema/error.js';
import { ROW_BITS } from '../storage/chunk-record.js';
import { GRID, GRID_CHUNK, SLOTS } from './grid-record.js';
import { type GridLoops, NOT_FINITE } from './loops.js';
import type { Space } from './space.js';

/** Builds a grid, on any thread: first each chunk, and when all of those are done, each bucket. */
export class GridBuilder {
  /** Of a coordinate. */
  private readonly bytes: number;

  constructor(
    private readonly heap: Heap,
    private readonly space: Space,
    readonly loops: GridLoops,
    readonly head: number,
  ) {
    this.bytes = space.precision === 'f32' ? 4 : 8;
  }

  /** A word of the head. */
  word(index: number): number {
    return this.heap.u32[(this.head >>> 2) + index];
  }

  /** A word of a chunk's entry. */
  chunkWord(place: number, index: number): number {
    return this.heap.u32[this.entryOf(place) + index];
  }

  /** Reads where a chunk's entities are, and stages them if any has moved. */
  readChunk(place: number): void {
    const { loops, bytes, space } = this;
    const { u32 } = this.heap;
    const entry = this.entryOf(place);
    const [first, count] = [u32[entry + GRID_CHUNK.first], u32[entry + GRID_CHUNK.count]];
    const found = (array: number): number =>
      this.word(GRID.found + array) + first * (array === SLOTS ? 4 : bytes);
    let news = loops.slots(found(SLOTS), u32[entry + GRID_CHUNK.handles], count);
    for (let axis = 0; axis < space.axes.length; axis++)
      news |= loops.coordinates(axis, found(axis), u32[entry + GRID_CHUNK.position + axis], count);
    if (news === 0 && u32[entry + GRID_CHUNK.current] === 1) return;
    u32[entry + GRID_CHUNK.current] = 0;
    if (news & NOT_FINITE) throw this.notFinite(place);
    const [buckets, shift] = [this.word(GRID.buckets), this.word(GRID.shift)];
    const isSorted = this.word(GRID.isSorted) >>> 2;
    u32.fill(0, isSorted, isSorted + buckets);
    const keys = this.word(GRID.keys) + first * 4;
    const [stepY, stepZ, mask] = [this.word(GRID.stepY), this.word(GRID.stepZ), this.word(GRID.mask)];
    loops.keys(keys, found(0), found(1), found(2), count, stepY, stepZ, mask);
    const bounds = this.boundsOf(place);
    u32.fill(0, bounds, bounds + buckets + 1);
    // Staging moves each bucket's start on to its end, which is the start of the next.
    const table = (bounds + 1) * 4;
    loops.tally(table, keys, count, shift);
    loops.scan(table, buckets, 0);
    loops.stage(this.word(GRID.staged) + first * 4, table, keys, count, shift);
    u32[entry + GRID_CHUNK.current] = 1;
  }

  /** Sorts buckets `from` to `to`, exclusive, unless they are sorted still. */
  sortBuckets(from: number, to: number): void {
    const { loops } = this;
    const { u32 } = this.heap;
    const isSorted = this.word(GRID.isSorted) >>> 2;
    if (!u32.subarray(isSorted + from, isSorted + to).includes(0)) return;
    for (let bucket = from; bucket < to; bucket++) this.sortBucket(bucket);
    const [start, end] = [this.firstRankOf(from), this.firstRankOf(to)];
    const order = this.word(GRID.order) + start * 4;
    for (const array of [...this.space.axes.keys(), SLOTS]) {
      const bytes = array === SLOTS ? 4 : this.bytes;
      loops.gather(
        this.word(GRID.sorted + array) + start * bytes,
        this.word(GRID.found + array),
        order,
        end - start,
        bytes,
      );
    }
    u32.fill(1, isSorted + from, isSorted + to);
  }

  /** How many entities the buckets before this one have. */
  firstRankOf(bucket: number): number {
    let rank = 0;
    for (let place = this.word(GRID.chunkCount) - 1; place >= 0; place--)
      rank += this.heap.u32[this.boundsOf(place) + bucket];
    return rank;
  }

  /** The address of the ranks of the `count` rows of a chunk, whose first has this index. The grid is sorted. */
  ranksOf(first: number, count: number): number {
    const [ranks, stagedRanks, staged] = [GRID.ranks, GRID.stagedRanks, GRID.staged].map(
      (section) => this.word(section) + first * 4,
    );
    this.loops.unstage(ranks, stagedRanks, staged, count);
    return ranks;
  }

  private sortBucket(bucket: number): void {
    const { loops } = this;
    const { u32 } = this.heap;
    const keys = 1 << this.word(GRID.shift);
    const [staged, stagedRanks, order] = [
      this.word(GRID.staged),
      this.word(GRID.stagedRanks),
      this.word(GRID.order),
    ];
    // As in staging, each key's start ends up as that of the next.
    const table = this.word(GRID.starts) + (bucket * keys + 1) * 4;
    u32.fill(0, table >>> 2, (table >>> 2) + keys);
    this.visitShares(bucket, (at, count) => loops.tally(table, staged + at, count, ROW_BITS));
    loops.scan(table, keys, this.firstRankOf(bucket));
    this.visitShares(bucket, (at, count, first) =>
      loops.rank(order, stagedRanks + at, table, staged + at, count, first),
    );
  }

  /** Visits a bucket's share of each chunk: `count` staged words, `at` bytes into them all. */
  private visitShares(bucket: number, visit: (at: number, count: number, first: number) => void): void {
    const { u32 } = this.heap;
    for (let place = 0, places = this.word(GRID.chunkCount); place < places; place++) {
      const bounds = this.boundsOf(place) + bucket;
      const first = this.chunkWord(place, GRID_CHUNK.first);
      if (u32[bounds + 1] > u32[bounds])
        visit((first + u32[bounds]) * 4, u32[bounds + 1] - u32[bounds], first);
    }
  }

  private entryOf(place: number): number {
    return (this.word(GRID.chunks) >>> 2) + place * GRID_CHUNK.words;
  }

  private boundsOf(place: number): number {
    return (this.word(GRID.bounds) >>> 2) + place * (this.word(GRID.buckets) + 1);
  }

  /** The error for the first entity of a chunk that is nowhere. */
  private notFinite(place: number): ColonnadeError {
    const { heap, space } = this;
    const count = this.chunkWord(place, GRID_CHUNK.count);
    const columns = space.axes.map(({ slot }, axis) =>
      heap.view(slot.storage, this.chunkWord(place, GRID_CHUNK.position + axis), count),
    );
    const row = columns[0].findIndex((_, i) => !columns.every((column) => Number.isFinite(column[i])));
    const axis = columns.findIndex((column) => !Number.isFinite(column[row]));
    const entity = heap.f64[(this.chunkWord(place, GRID_CHUNK.handles) >>> 3) + row];
    return new ColonnadeError(
      'BAD_VALUE',
      `${space.at.name}.${space.axes[axis].slot.name} of entity ${entity} is ${columns[axis][row]}, and nearby needs finite positions. Set it, or run with debug: true to find what wrote it.`,
    );
  }
}
