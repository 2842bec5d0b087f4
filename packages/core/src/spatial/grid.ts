import { Scratch } from '../memory/scratch.js';
import type { Match } from '../query/matches.js';
import { roomFor } from '../storage/chunk-record.js';
import { cellAddress, type Store } from '../storage/store.js';
import type { Chunk } from '../storage/table.js';
import { GRID, GRID_CHUNK } from './grid-record.js';
import type { Keys } from './keys.js';
import type { Space } from './space.js';

/** A bucket of this many entities is sorted within the nearest cache. */
const BUCKET_ROWS = 4096;
const MOST_BUCKETS = 256;
/** A bucket's share of a chunk must repay the calls that it costs. */
const LEAST_SHARE = 32;

/** The main thread's side of a grid: it keeps room for the entities, and says where they are. */
export class Grid {
  readonly head: number;
  /** Those that it was last laid out for. */
  chunks: readonly Chunk[] = [];
  count = 0;
  private readonly scratch: Scratch;
  /** The numbers that its layout follows from. */
  private shape: readonly number[] = [];

  constructor(
    private readonly store: Store,
    private readonly space: Space,
    readonly match: Match,
  ) {
    this.scratch = new Scratch(store.allocator);
    this.head = store.allocator.allocateZeroed(GRID.bytes, true);
  }

  /** Readies it for a stage. What it holds stays, unless entities have come or gone. */
  refresh(chunks: readonly Chunk[], keys: Keys): void {
    const { store, space } = this;
    const shape = [keys.mask, keys.stepY];
    for (const { id, count } of chunks) shape.push(id, count);
    if (shape.length !== this.shape.length || shape.some((one, i) => one !== this.shape[i])) {
      this.shape = [];
      this.layOut(chunks, keys);
      this.shape = shape;
    }
    this.chunks = chunks;
    const { u32 } = store.heap;
    const id = store.registry.idOf(space.at);
    let at = u32[(this.head >>> 2) + GRID.chunks] >>> 2;
    for (const chunk of chunks) {
      u32[at + GRID_CHUNK.handles] = chunk.address;
      for (const [axis, { slot }] of space.axes.entries())
        u32[at + GRID_CHUNK.position + axis] = cellAddress(chunk, chunk.table.offsetOf(id), slot, 0);
      at += GRID_CHUNK.words;
    }
  }

  release(): void {
    this.scratch.free();
    this.store.allocator.free(this.head, GRID.bytes);
  }

  private layOut(chunks: readonly Chunk[], { mask, stepY, stepZ }: Keys): void {
    const { store, space } = this;
    const count = chunks.reduce((total, chunk) => total + chunk.count, 0);
    const wanted = Math.min(count / BUCKET_ROWS, count / chunks.length / LEAST_SHARE, MOST_BUCKETS, mask);
    const keyBits = 32 - Math.clz32(mask);
    const shift = keyBits - (31 - Math.clz32(wanted | 1));
    const buckets = 2 ** (keyBits - shift);
    const words = roomFor(count) * 4;
    const coordinates = words * (space.precision === 'f32' ? 1 : 2);
    const arrays = [coordinates, coordinates, space.axes.length === 3 ? coordinates : 0, words];
    // In the order of the head.
    const sections = this.scratch.divide([
      chunks.length * GRID_CHUNK.words * 4,
      store.chunks.byId.length * 4,
      ...arrays,
      ...[words, words],
      ...arrays,
      ...[words, chunks.length * (buckets + 1) * 4, buckets * 4, (mask + 2) * 4, words],
      ...arrays,
    ]);
    const { u32 } = store.heap;
    const head = this.head >>> 2;
    u32.set([chunks.length, buckets, shift, mask, stepY, stepZ, count, ...sections], head);
    const index = (section: number): number => u32[head + section] >>> 2;
    u32.fill(0, index(GRID.isSorted), index(GRID.isSorted) + buckets);
    u32[index(GRID.starts)] = 0;
    let first = 0;
    for (const [place, chunk] of chunks.entries()) {
      u32.set([first, chunk.count, 0], index(GRID.chunks) + place * GRID_CHUNK.words);
      u32[index(GRID.firsts) + chunk.id] = first;
      first += chunk.count;
    }
    this.count = count;
  }
}
