import { HEADER } from '../memory/header.js';
import type { Heap } from '../memory/heap.js';
import type { Layout } from '../schema/layout.js';
import { chunkRecord } from '../storage/chunk-directory.js';
import { CHUNK, CHUNK_RECORD_BYTES, ROW_BITS } from '../storage/chunk-record.js';
import { locate, NOWHERE } from '../storage/entity-index.js';
import type { Marker } from '../storage/marks.js';
import { offsetInRecord } from '../storage/table-record.js';
import { viewClass } from './place-view.js';

/** Finds one component of any entity, on any thread. */
export interface ComponentLookup {
  get(entity: number): object | undefined;
  has(entity: number): boolean;
}

/** Where a lookup finds its columns: in a record for each chunk id, which has an address and then a stride. */
interface Columns {
  /** The i32 index of the address of chunk 0's record. */
  readonly directory: number;
  readonly words: number;
  readonly strideAt: number;
  /** The component's, if the records are of whole chunks. Otherwise they are its own, with a stride of 0 for none. */
  readonly id?: number;
}

/**
 * The numbers of `HEADER`, `CHUNK`, a handle and a location that `get` needs, with addresses as i32 indices. The build
 * writes an enum's members out in place, whereas it turns a `const` into a `var`, which V8 loads and checks each time.
 */
enum At {
  entities = 25,
  entitySlots = 26,
  table = 3,
  rowBits = 14,
  rowMask = 0x3fff,
  indexMask = 0xfffffff,
  perGeneration = 2 ** -28,
}

/**
 * It makes a new view each time, so that any number can be held at once. Views that are reused, by entity or from a
 * pool, cost more in cache misses than that. Where V8 inlines it, the view stays in registers (the "lookups" and
 * "lookup-garbage" benchmarks). So it is a closure, whose variables become constants in the body, and it calls
 * nothing: V8 inlines about 900 bytes of bytecode into a body, and this takes over a third.
 */
export function createGet(
  heap: Heap,
  layout: Layout,
  columns: Columns,
  marker?: Marker,
): ComponentLookup['get'] {
  const { directory, words, strideAt, id = -1 } = columns;
  const writes = marker !== undefined;
  const View = viewClass(layout, writes);
  // A prototype of its own gives it a shape of its own, whose field V8 treats as a constant until it changes.
  const history: { missed: boolean } = Object.assign(Object.create({}), { missed: false });
  const noteMiss = Reflect.set.bind(undefined, history, 'missed', true);
  return (entity) => {
    if (typeof entity === 'number' && entity > 0) {
      const { i32 } = heap;
      const index = entity & At.indexMask;
      const slot = (i32[At.entities] >>> 2) + index * 2;
      if (index < i32[At.entitySlots] && i32[slot] === (entity - index) * At.perGeneration) {
        const location = i32[slot + 1];
        if (location >= 0) {
          const chunk = location >> At.rowBits;
          const record = (i32[directory] >>> 2) + chunk * words;
          const stride = i32[record + strideAt];
          let offset = 0;
          if (id >= 0) {
            const table = i32[record + At.table] >>> 2;
            if (id < i32[table]) offset = i32[table + 1 + id];
          }
          if ((id >= 0 ? offset : stride) !== 0) {
            const row = location & At.rowMask;
            if (writes) marker.open(chunk, row, 1);
            return new View({
              heap,
              address: (i32[record + strideAt - 1] + stride * offset) >>> 0,
              stride,
              row,
            });
          }
        }
      }
    }
    // V8 allocates a result that may be either a view or `undefined`. Until this lookup's first miss it takes the
    // throw, which never happens, for certain. So the misses of other lookups, which share this code, cost it nothing.
    if (!history.missed) {
      noteMiss();
      if (!history.missed) throw history;
    }
    return undefined;
  };
}

/** It writes if it has a `marker`. */
export function createLookup(
  heap: Heap,
  id: number,
  layout: Layout,
  marker: Marker | undefined,
): ComponentLookup {
  const columns = {
    directory: HEADER.chunks >> 2,
    words: CHUNK_RECORD_BYTES / 4,
    strideAt: CHUNK.stride,
    id,
  };
  return {
    get: createGet(heap, layout, columns, marker),
    has(entity) {
      const location = locate(heap, entity);
      if (location === NOWHERE) return false;
      return offsetInRecord(heap, heap.u32[chunkRecord(heap, location >> ROW_BITS) + CHUNK.table], id) !== 0;
    },
  };
}
