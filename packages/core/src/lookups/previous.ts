import type { Heap } from '../memory/heap.js';
import { type ComponentLookup, createGet } from '../query/lookup.js';
import { type AnyComponent, componentLayout } from '../schema/definition.js';
import type { Layout } from '../schema/layout.js';
import { chunkRecord } from '../storage/chunk-directory.js';
import { CHUNK, ROW_BITS } from '../storage/chunk-record.js';
import { locate } from '../storage/entity-index.js';
import { offsetInRecord } from '../storage/table-record.js';
import type { CustomUse, PassRunner } from '../system/custom-use.js';
import type { Previous } from '../system/uses.js';
import { placing } from '../world/placements.js';
import { worldLookup } from '../world/use.js';
import { COLUMN_ENTRY, COLUMN_TABLE, ColumnTable } from './column-table.js';

/** The u32 index of a chunk's entry in the column table whose head is at `head`. */
function entryOf({ u32 }: Heap, head: number, chunk: number): number {
  return (u32[(head >>> 2) + COLUMN_TABLE.table] + chunk * COLUMN_ENTRY.bytes) >>> 2;
}

/** Fills the copies, a chunk for each part. */
function copying(heap: Heap, id: number, { slots }: Layout, head: number): PassRunner {
  return {
    size: () => heap.u32[(head >>> 2) + COLUMN_TABLE.length],
    run(from: number, to: number): void {
      const { u32 } = heap;
      for (let index = from; index < to; index++) {
        const chunk = u32[(u32[(head >>> 2) + COLUMN_TABLE.chunks] >>> 2) + index];
        const [record, entry] = [chunkRecord(heap, chunk), entryOf(heap, head, chunk)];
        const first = offsetInRecord(heap, u32[record + CHUNK.table], id);
        for (const { offset, size, length } of slots) {
          heap.copy(
            u32[entry + COLUMN_ENTRY.address] + u32[entry + COLUMN_ENTRY.stride] * offset,
            u32[record + CHUNK.address] + u32[record + CHUNK.stride] * (first + offset),
            u32[record + CHUNK.count] * size * length,
          );
        }
      }
    },
  };
}

function copyLookup(heap: Heap, layout: Layout, head: number): ComponentLookup {
  const columns = {
    directory: (head >>> 2) + COLUMN_TABLE.table,
    words: COLUMN_ENTRY.bytes / 4,
    strideAt: COLUMN_ENTRY.stride,
  };
  return {
    get: createGet(heap, layout, columns),
    has: (entity) =>
      heap.i32[entryOf(heap, head, locate(heap, entity) >> ROW_BITS) + COLUMN_ENTRY.stride] !== 0,
  };
}

/**
 * For `lookup`: the component as it was when the system began. So a system can read that of others, write its own,
 * and still be split over threads.
 */
export function previous<C extends AnyComponent>(component: C): Previous<C> {
  const layout = componentLayout('previous', component);
  const lookup: CustomUse = {
    use: 'custom',
    through: 'previous',
    layout,
    writes: false,
    copies: true,
    passes: [{}],
    open: (world) => worldLookup(world, layout),
    ...placing((engine) => new ColumnTable(engine, layout, 'copies')),
    provide: ({ heap, thread }, head) => ({
      value: copyLookup(heap, layout, head),
      passes: [copying(heap, thread.registry.idOf(layout), layout, head)],
    }),
  };
  return { lookup } as Previous<C>;
}
