import type { Heap } from '../memory/heap.js';
import { Scratch } from '../memory/scratch.js';
import type { Layout, Slot } from '../schema/layout.js';
import { roomFor } from '../storage/chunk-record.js';
import type { Store } from '../storage/store.js';
import type { Grid } from './grid.js';
import type { GridBuilder } from './grid-builder.js';
import { GRID, GRID_CHUNK } from './grid-record.js';

/** A column to be had in the order of a grid's ranks. */
export interface PackedColumn {
  /** A field of a component; 1 or 0 for whether the entity has the component; its handle; or room for results. */
  readonly source: 'field' | 'presence' | 'handle' | 'none';
  readonly layout?: Layout;
  readonly slot?: Slot;
  /** Of one row. */
  readonly bytes: number;
}

/**
 * One system's copies of some columns of a grid's entities. The head is u32 words.
 *
 *   [ sources | byPlace | byRank | stride ]
 *
 * Both copies are laid out as a chunk is: a column starts `stride` times the bytes of those before it into them.
 * `sources` has each column's address in each of the grid's chunks, or 0 if that lacks it. The main thread writes
 * those and the head before a stage, and the grid's tasks then fill the copies.
 */
export const PACKING = { sources: 0, byPlace: 1, byRank: 2, stride: 3, bytes: 16 } as const;

export function fieldColumn(layout: Layout, slot: Slot): PackedColumn {
  return { source: 'field', layout, slot, bytes: slot.size * slot.length };
}

/** The bytes of the columns before one. */
export function offsetOf(columns: readonly PackedColumn[], index: number): number {
  return columns.slice(0, index).reduce((total, { bytes }) => total + bytes, 0);
}

/** The main thread's side of a packing, whose head is at `head`. */
export class Packing {
  private readonly scratch: Scratch;

  constructor(
    private readonly store: Store,
    private readonly columns: readonly PackedColumn[],
    private readonly head: number,
  ) {
    this.scratch = new Scratch(store.allocator);
  }

  refresh({ chunks, count }: Grid): void {
    const { store, columns } = this;
    const stride = roomFor(count);
    const bytes = stride * offsetOf(columns, columns.length);
    const sections = this.scratch.divide([chunks.length * columns.length * 4, bytes, bytes]);
    const { u32 } = store.heap;
    u32.set([...sections, stride], this.head >>> 2);
    let at = sections[PACKING.sources] >>> 2;
    for (const { address, stride: room, table } of chunks) {
      for (const { layout, slot } of columns) {
        const offset = layout && table.offsetOf(store.registry.idOf(layout));
        u32[at++] = offset === 0 ? 0 : address + room * ((offset ?? 0) + (slot?.offset ?? 0));
      }
    }
  }

  release(): void {
    this.scratch.free();
  }
}

/** Fills a packing as its grid is built, on any thread. */
export class PackingFiller {
  private readonly offsets: readonly number[];

  constructor(
    private readonly heap: Heap,
    private readonly columns: readonly PackedColumn[],
    private readonly head: number,
  ) {
    this.offsets = columns.map((_, index) => offsetOf(columns, index));
  }

  get stride(): number {
    return this.heap.u32[(this.head >>> 2) + PACKING.stride];
  }

  /** The address of a column in one of the copies. */
  addressOf(column: number, copy: 'byPlace' | 'byRank'): number {
    return this.heap.u32[(this.head >>> 2) + PACKING[copy]] + this.stride * this.offsets[column];
  }

  readChunk(grid: GridBuilder, chunk: number): void {
    const { heap, columns } = this;
    const [first, count] = [grid.chunkWord(chunk, GRID_CHUNK.first), grid.chunkWord(chunk, GRID_CHUNK.count)];
    const sources = (heap.u32[(this.head >>> 2) + PACKING.sources] >>> 2) + chunk * columns.length;
    const rows = grid.word(GRID.rows) + first * 4;
    for (let column = 0; column < columns.length; column++) {
      const { source, bytes } = columns[column];
      const [to, from] = [this.addressOf(column, 'byPlace') + first * bytes, heap.u32[sources + column]];
      if (source === 'presence') heap.u8.fill(from === 0 ? 0 : 1, to, to + count);
      else if (source !== 'none' && from !== 0) grid.loops.gather(to, from, rows, count, bytes);
    }
  }

  /** Fills the ranks from `start` to `end`, exclusive, which are sorted. */
  fillRanks(grid: GridBuilder, start: number, end: number): void {
    const order = grid.word(GRID.order) + start * 4;
    for (const [column, { source, bytes }] of this.columns.entries()) {
      if (source === 'none') continue;
      const to = this.addressOf(column, 'byRank') + start * bytes;
      grid.loops.gather(to, this.addressOf(column, 'byPlace'), order, end - start, bytes);
    }
  }
}
