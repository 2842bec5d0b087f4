import { ComponentScratch } from '../../../core/src/lookups/column-table.js';
import { copyCell } from '../../../core/src/memory/cells.js';
import type { Heap } from '../../../core/src/memory/heap.js';
import { INDEX_MASK } from '../../../core/src/schema/entity.js';
import type { Layout } from '../../../core/src/schema/layout.js';
import { roomFor } from '../../../core/src/storage/chunk-record.js';
import type { CustomUse } from '../../../core/src/system/custom-use.js';
import { placing } from '../../../core/src/world/placements.js';
import { ownUse } from '../own-use.js';

/**
 * A copy of one component by entity slot. A link names a slot, so a loop over links reads this with no step
 * through the entity index, which is too large for the nearer caches. The head and the list are u32 words.
 *
 *   head:  [ address | stride | list | length ]
 *   copy:  the columns, laid out as in a chunk of `stride` rows, then a byte for whether each slot has the component
 *   list:  [ handles | columns | stride | count ] for each of `length` chunks
 *
 * The main thread writes the head and the list before a stage, and one task then fills the copy.
 */
export const SLOT_COPY = { address: 0, stride: 1, list: 2, length: 3, bytes: 16 } as const;
const ENTRY_WORDS = 4;

/** Every slot takes room, whether or not its entity has the component. So only a small one is copied this way. */
export function fitsSlotCopy(layout: Layout): boolean {
  return layout.bytes > 0 && layout.bytes <= 16;
}

class SlotCopy extends ComponentScratch {
  refresh(): void {
    const chunks = this.match.filledChunks();
    const rows = roomFor(this.store.entities.slots);
    const [copy, list] = this.scratch.divide([
      rows * (this.layout.bytes + 1),
      chunks.length * ENTRY_WORDS * 4,
    ]);
    const { u32 } = this.store.heap;
    u32.set([copy, rows, list, chunks.length], this.head >>> 2);
    for (const [index, { address, stride, table, count }] of chunks.entries())
      u32.set(
        [address, address + stride * table.offsetOf(this.id), stride, count],
        (list >>> 2) + index * ENTRY_WORDS,
      );
  }
}

/** Copies `count` cells of a column to their slots, and marks those. */
function scatter(
  heap: Heap,
  to: number,
  marks: number,
  from: number,
  handles: number,
  count: number,
  bytes: number,
): void {
  const { f64, u8 } = heap;
  for (let row = 0; row < count; row++) {
    const slot = f64[(handles >>> 3) + row] & INDEX_MASK;
    u8[marks + slot] = 1;
    if (bytes === 1) u8[to + slot] = u8[from + row];
    else copyCell(heap, to + slot * bytes, from + row * bytes, bytes);
  }
}

function fill(heap: Heap, layout: Layout, head: number): void {
  const [copy, rows, list, length] = heap.u32.subarray(head >>> 2);
  const marks = copy + rows * layout.bytes;
  heap.u8.fill(0, marks, marks + rows);
  for (let index = 0; index < length; index++) {
    const [handles, columns, stride, count] = heap.u32.subarray((list >>> 2) + index * ENTRY_WORDS);
    for (const { offset, size, length: elements } of layout.slots)
      scatter(heap, copy + rows * offset, marks, columns + stride * offset, handles, count, size * elements);
  }
}

/** Copies a component by slot before the kernel begins. The `previous` that it stands for declares the read. */
export function slotCopyUse(layout: Layout): CustomUse {
  return ownUse({
    ...placing((engine) => new SlotCopy(engine, layout, SLOT_COPY.bytes)),
    passes: [{}],
    // It is one part, because threads that wrote to neighbouring slots would hold each other up.
    provide: ({ heap }, head) => ({
      value: undefined,
      passes: [{ size: () => 1, run: () => fill(heap, layout, head) }],
    }),
  });
}
