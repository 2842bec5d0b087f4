import type { Heap } from '../memory/heap.js';
import type { Layout } from '../schema/layout.js';
import { chunkRecord } from '../storage/chunk-directory.js';
import { CHUNK, ROW_BITS } from '../storage/chunk-record.js';
import { locate, NOWHERE } from '../storage/entity-index.js';
import type { Marker } from '../storage/marks.js';
import { offsetInRecord } from '../storage/table-record.js';
import { type ViewClass, viewClass } from './place-view.js';

/** Finds one component of any entity, on any thread. */
export interface ComponentLookup {
  get(entity: number): object | undefined;
  has(entity: number): boolean;
}

/**
 * The numbers of `HEADER`, `CHUNK`, a handle and a location that `get` needs, with addresses as i32 indices. The build
 * writes an enum's members out in place, whereas it turns a `const` into a `var`, which V8 loads and checks each time.
 */
enum At {
  chunks = 24,
  entities = 25,
  entitySlots = 26,
  address = 1,
  stride = 2,
  table = 3,
  recordWords = 4,
  rowBits = 14,
  rowMask = 0x3fff,
  indexMask = 0xfffffff,
  perGeneration = 2 ** -28,
}

/**
 * It makes a new view each time, so that any number can be held at once. Views that are reused, by entity or from a
 * pool, cost more in cache misses than that. Where V8 inlines it, the view stays in registers (the "lookups" and
 * "lookup-garbage" benchmarks). So it is a closure, whose arguments become constants in the body, and it calls
 * nothing: V8 inlines about 900 bytes of bytecode into a body, and this takes a third.
 */
function getter(heap: Heap, id: number, View: ViewClass, marker: Marker | false): ComponentLookup['get'] {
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
          const record = (i32[At.chunks] >>> 2) + (location >> At.rowBits) * At.recordWords;
          const table = i32[record + At.table] >>> 2;
          const offset = id < i32[table] ? i32[table + 1 + id] : 0;
          if (offset !== 0) {
            const row = location & At.rowMask;
            const stride = i32[record + At.stride];
            if (marker) marker.open(location >> At.rowBits, row, 1);
            return new View({
              heap,
              address: (i32[record + At.address] + stride * offset) >>> 0,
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
  return {
    get: getter(heap, id, viewClass(layout, marker !== undefined), marker ?? false),
    has(entity) {
      const location = locate(heap, entity);
      if (location === NOWHERE) return false;
      return offsetInRecord(heap, heap.u32[chunkRecord(heap, location >> ROW_BITS) + CHUNK.table], id) !== 0;
    },
  };
}
