import { ALIGNMENT } from '../../../core/src/memory/header.js';
import type { TypedArray } from '../../../core/src/schema/field.js';
import type { CustomUse } from '../../../core/src/system/custom-use.js';
import type { Engine } from '../../../core/src/world/engine.js';
import { ownUse } from '../own-use.js';

/** The name of {@link tablesUse} among a kernel's uses. */
export const TABLES = '@tables';

/** Where each table starts among them all, and then where the last ends. */
export function tableOffsets(tables: readonly TypedArray[]): number[] {
  const offsets = [0];
  for (const { byteLength } of tables)
    offsets.push(offsets[offsets.length - 1] + Math.ceil(byteLength / ALIGNMENT) * ALIGNMENT);
  return offsets;
}

/** A module has one memory, the world's, so that is where its tables must be. All threads read one copy. */
export function tablesUse(tables: readonly TypedArray[]): CustomUse {
  const offsets = tableOffsets(tables);
  const bytesIn = ({ settings }: Engine): number =>
    settings.kernels === 'auto' ? offsets[tables.length] : 0;
  return ownUse({
    place(engine: Engine): number {
      if (bytesIn(engine) === 0) return 0;
      const { allocator, heap } = engine.store;
      const address = allocator.allocate(bytesIn(engine), true);
      for (const [index, table] of tables.entries())
        heap.u8.set(new Uint8Array(table.buffer), address + offsets[index]);
      return address;
    },
    release: (engine: Engine, address) => engine.store.allocator.free(address, bytesIn(engine)),
  });
}
