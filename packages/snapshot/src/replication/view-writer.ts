import type { Heap } from '../../../core/src/memory/heap.js';
import type { List } from '../../../core/src/relations/list.js';
import type { Slot } from '../../../core/src/schema/layout.js';
import { cellAddress } from '../../../core/src/storage/store.js';
import { HANDLE_BYTES, type Table } from '../../../core/src/storage/table.js';
import type { Engine } from '../../../core/src/world/engine.js';
import { ByteWriter } from './bytes.js';
import { type Choice, type Chosen, cellText } from './chosen.js';

function writeCells(out: ByteWriter, heap: Heap, slot: Slot, address: number, rows: number): void {
  if (slot.codec === undefined) out.bytes(heap.u8, address, rows * slot.size * slot.length);
  else for (let row = 0; row < rows; row++) out.text(cellText(heap, slot, address + row * slot.size));
}

function writeEntries(out: ByteWriter, list: List, entities: readonly number[]): void {
  const { pool, layout } = list;
  const places = entities.map((entity) => pool.places(entity));
  for (const { length } of places) out.varint(length);
  for (const slot of layout.slots) {
    for (const [row, entity] of entities.entries())
      for (const place of places[row]) writeCells(out, pool.heap, slot, list.cell(entity, place, slot), 1);
  }
}

function writeValues(
  out: ByteWriter,
  { store, changer }: Engine,
  table: Table,
  { id, layout, list }: Choice,
): void {
  out.varint(Number(table.has(id)));
  if (!table.has(id)) return;
  if (list?.holdsEntries) {
    writeEntries(out, list, changer.lastHandles(table, table.count));
    return;
  }
  for (const slot of layout.slots) {
    for (const chunk of table.chunks)
      writeCells(out, store.heap, slot, cellAddress(chunk, table.offsetOf(id), slot, 0), chunk.count);
  }
}

/** The chosen parts of some tables, laid out as `View` describes. */
export function writeView(
  engine: Engine,
  chosen: Chosen,
  tables: readonly Table[],
  likelyBytes: number,
): Uint8Array {
  const { heap } = engine.store;
  const out = new ByteWriter(likelyBytes + 4096);
  out.varint(chosen.signatures.length);
  for (const signature of chosen.signatures) out.text(signature);
  for (const { layout } of chosen.resources) {
    const address = engine.resources.addressOf(layout);
    for (const slot of layout.slots) writeCells(out, heap, slot, address + slot.offset, 1);
  }
  const filled = tables.filter(({ count }) => count > 0);
  out.varint(filled.length);
  for (const table of filled) {
    out.varint(table.count);
    for (const { address, count } of table.chunks) out.bytes(heap.u8, address, count * HANDLE_BYTES);
    for (const choice of chosen.components) writeValues(out, engine, table, choice);
  }
  return out.written;
}
