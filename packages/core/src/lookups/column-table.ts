import { Scratch } from '../memory/scratch.js';
import type { Match } from '../query/matches.js';
import type { Layout } from '../schema/layout.js';
import { roomFor } from '../storage/chunk-record.js';
import type { Store } from '../storage/store.js';
import type { Engine } from '../world/engine.js';
import type { Placed } from '../world/placements.js';

/**
 * Where each chunk has one component, or a copy of it, in u32 words.
 *
 *   head:    [ table | chunks | length ]
 *   table:   [ address | stride ] for each chunk id, from -1 on
 *   chunks:  the ids of the `length` chunks that have rows with the component
 *
 * A field's column starts at `address + stride * offset`. Both are 0 for a chunk that lacks the component, and for
 * chunk -1, where an entity that is nowhere would be. The main thread writes all of it before a stage.
 */
export const COLUMN_TABLE = { table: 0, chunks: 1, length: 2, bytes: 12 } as const;
export const COLUMN_ENTRY = { address: 0, stride: 1, bytes: 8 } as const;

/** A head and a scratch block, which are derived for each stage from the chunks that have one component. */
export abstract class ComponentScratch implements Placed {
  readonly head: number;
  protected readonly store: Store;
  protected readonly id: number;
  protected readonly match: Match;
  protected readonly scratch: Scratch;

  constructor(
    { store, matches }: Engine,
    protected readonly layout: Layout,
    private readonly headBytes: number,
  ) {
    this.store = store;
    this.id = store.registry.idOf(layout);
    // A lookup finds disabled entities too.
    this.match = matches.ofIds([this.id], [], [[]]);
    this.scratch = new Scratch(store.allocator);
    this.head = store.allocator.allocateZeroed(headBytes, true);
  }

  abstract refresh(): void;

  release(): void {
    this.scratch.free();
    this.store.allocator.free(this.head, this.headBytes);
  }
}

/** Publishes a column table. That of `copies` points at room for them, which others must fill. */
export class ColumnTable extends ComponentScratch {
  constructor(
    engine: Engine,
    layout: Layout,
    private readonly of: 'columns' | 'copies',
  ) {
    super(engine, layout, COLUMN_TABLE.bytes);
  }

  refresh(): void {
    const { store, layout } = this;
    const chunks = this.match.filledChunks();
    const copies = this.of === 'copies';
    const rows = copies ? chunks.reduce((total, chunk) => total + roomFor(chunk.count), 0) : 0;
    const tableBytes = (store.chunks.byId.length + 1) * COLUMN_ENTRY.bytes;
    const [start, ids, room] = this.scratch.divide([tableBytes, chunks.length * 4, rows * layout.bytes]);
    const table = start + COLUMN_ENTRY.bytes;
    const { u32 } = store.heap;
    u32.fill(0, start >>> 2, (start + tableBytes) >>> 2);
    let next = room;
    for (const [index, chunk] of chunks.entries()) {
      const entry = (table + chunk.id * COLUMN_ENTRY.bytes) >>> 2;
      u32[entry + COLUMN_ENTRY.address] = copies
        ? next
        : chunk.address + chunk.stride * chunk.table.offsetOf(this.id);
      u32[entry + COLUMN_ENTRY.stride] = copies ? roomFor(chunk.count) : chunk.stride;
      u32[(ids >>> 2) + index] = chunk.id;
      next += roomFor(chunk.count) * layout.bytes;
    }
    u32.set([table, ids, chunks.length], this.head >>> 2);
  }
}
