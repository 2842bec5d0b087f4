import { readCell, store } from '../memory/cells.js';
import type { Heap } from '../memory/heap.js';
import type { Storage } from '../schema/field.js';
import type { Layout, Slot } from '../schema/layout.js';
import { checkLength, choiceIndex, notAHandle, PLACE } from '../schema/value.js';
import { refuseWrite } from './row-accessors.js';
import { showFields } from './show-fields.js';

/** Where one value is. `address` is that of the component's first column. A resource is one row with a stride of 1. */
export interface Place {
  readonly heap: Heap;
  readonly address: number;
  readonly stride: number;
  readonly row: number;
  /** A resource's array fields, by index. They never move, so one typed array serves every read. */
  readonly arrays?: readonly unknown[];
}

/** The live fields of a resource, or of one entity's component. */
export interface PlaceView {
  // A literal name, unlike a symbol or a private field, is one that V8 can find in any class that it inlines.
  readonly [PLACE]: Place;
}

export type ViewClass = new (place: Place) => PlaceView;

interface Accessor {
  get(this: PlaceView): number;
  set(this: PlaceView, value: number): void;
}

// As in a row's accessors, each storage needs its own place in the source. `o` is the field's offset.
// biome-ignore format: one line each shows that they are alike
const NUMBERS: Record<Storage, (o: number) => Accessor> = {
  i8: (o) => ({ get() { const p = this['@place']; return p.heap.i8[p.address + p.stride * o + p.row]; }, set(v) { const p = this['@place']; p.heap.i8[p.address + p.stride * o + p.row] = v; } }),
  u8: (o) => ({ get() { const p = this['@place']; return p.heap.u8[p.address + p.stride * o + p.row]; }, set(v) { const p = this['@place']; p.heap.u8[p.address + p.stride * o + p.row] = v; } }),
  i16: (o) => ({ get() { const p = this['@place']; return p.heap.i16[((p.address + p.stride * o) >>> 1) + p.row]; }, set(v) { const p = this['@place']; p.heap.i16[((p.address + p.stride * o) >>> 1) + p.row] = v; } }),
  u16: (o) => ({ get() { const p = this['@place']; return p.heap.u16[((p.address + p.stride * o) >>> 1) + p.row]; }, set(v) { const p = this['@place']; p.heap.u16[((p.address + p.stride * o) >>> 1) + p.row] = v; } }),
  i32: (o) => ({ get() { const p = this['@place']; return p.heap.i32[((p.address + p.stride * o) >>> 2) + p.row]; }, set(v) { const p = this['@place']; p.heap.i32[((p.address + p.stride * o) >>> 2) + p.row] = v; } }),
  u32: (o) => ({ get() { const p = this['@place']; return p.heap.u32[((p.address + p.stride * o) >>> 2) + p.row]; }, set(v) { const p = this['@place']; p.heap.u32[((p.address + p.stride * o) >>> 2) + p.row] = v; } }),
  f32: (o) => ({ get() { const p = this['@place']; return p.heap.f32[((p.address + p.stride * o) >>> 2) + p.row]; }, set(v) { const p = this['@place']; p.heap.f32[((p.address + p.stride * o) >>> 2) + p.row] = v; } }),
  f64: (o) => ({ get() { const p = this['@place']; return p.heap.f64[((p.address + p.stride * o) >>> 3) + p.row]; }, set(v) { const p = this['@place']; p.heap.f64[((p.address + p.stride * o) >>> 3) + p.row] = v; } }),
};

function keptArray(index: number): (this: PlaceView) => unknown {
  return function () {
    return (this['@place'].arrays as unknown[])[index];
  };
}

function accessorOf(layout: Layout, slot: Slot): PropertyDescriptor {
  const { offset, kind, storage, codec } = slot;
  if (kind === 'number') return NUMBERS[storage](offset);
  const bytes = slot.size * slot.length;
  const addressIn = ({ address, stride, row }: Place): number => address + stride * offset + row * bytes;
  function get(this: PlaceView): unknown {
    const place = this['@place'];
    return readCell(place.heap, slot, addressIn(place));
  }
  function set(this: PlaceView, value: number): void {
    if (kind === 'entity' && !(value >= 0)) throw notAHandle(layout, slot, value);
    const place = this['@place'];
    const { heap } = place;
    const address = addressIn(place);
    if (codec !== undefined) codec.replace(heap, layout, slot, address, value);
    else if (kind === 'array') heap.view(storage, address, slot.length).set(checkLength(layout, slot, value));
    else if (kind === 'oneOf') store(heap, storage, address, choiceIndex(layout, slot, value));
    else store(heap, storage, address, kind === 'bool' ? (value ? 1 : 0) : value);
  }
  if (kind === 'array' && layout.kind === 'resource') return { get: keptArray(slot.index), set };
  return { get: kind === 'entity' ? NUMBERS.f64(offset).get : get, set };
}

const classes = new WeakMap<Layout, ViewClass[]>();

/** The class of views of one definition. All worlds share it, so that a body meets one shape. */
export function viewClass(layout: Layout, writes: boolean): ViewClass {
  let pair = classes.get(layout);
  if (pair === undefined) {
    pair = [false, true].map((writable) => {
      // No base class: V8 always allocates an object that has been through `super`.
      class View implements PlaceView {
        declare readonly [PLACE]: Place;

        constructor(place: Place) {
          this['@place'] = place;
        }
      }
      for (const slot of layout.slots) {
        const { get, set } = accessorOf(layout, slot);
        Object.defineProperty(View.prototype, slot.name, {
          get,
          set: writable && !slot.fixed ? set : refuseWrite(() => layout, slot),
          enumerable: true,
        });
      }
      showFields(View.prototype);
      return View;
    });
    classes.set(layout, pair);
  }
  return pair[writes ? 1 : 0];
}

/** A resource as a system sees it. Its fields are its own properties, so it can be spread. */
export function resourceView(heap: Heap, layout: Layout, writes: boolean, address: number): object {
  const View = viewClass(layout, writes);
  const arrays = layout.slots.map(
    (slot) => slot.kind === 'array' && readCell(heap, slot, address + slot.offset),
  );
  const place = { heap, address, stride: 1, row: 0 };
  const view = new View(arrays.some(Boolean) ? { ...place, arrays } : place);
  Object.defineProperty(view, PLACE, { enumerable: false });
  for (const { name } of layout.slots)
    Object.defineProperty(
      view,
      name,
      Object.getOwnPropertyDescriptor(View.prototype, name) as PropertyDescriptor,
    );
  return Object.preventExtensions(view);
}
