import { load, readStored } from '../../../core/src/memory/cells.js';
import type { Heap } from '../../../core/src/memory/heap.js';
import { messageOf } from '../../../core/src/schema/error.js';
import type { TypedArray } from '../../../core/src/schema/field.js';
import type { Layout, Slot, Stored } from '../../../core/src/schema/layout.js';
import { cellText } from './chosen.js';
import { badDelta } from './errors.js';
import type { RollCall } from './pairs.js';
import type { Column } from './view.js';

/**
 * Compares the values of a view with those in the replica's heap. `place` says where the replica's value is:
 * a field is at `base + stride * slot.offset + index * its bytes`, which covers rows, links and resources.
 */
export class Comparer {
  private base = 0;
  private stride = 0;
  private index = 0;

  constructor(
    private readonly heap: Heap,
    private readonly roll: RollCall,
  ) {}

  /** A `base` of 0 means that the replica has no such value. */
  place(base: number, stride = 1, index = 0): this {
    this.base = base;
    this.stride = stride;
    this.index = index;
    return this;
  }

  /**
   * The value that the replica needs, with the source's handles in it, or `undefined` if it has it already.
   * The fields before `first` are known to agree.
   */
  needed(layout: Layout, columns: readonly Column[], row: number, first = 0): Stored[] | undefined {
    const { slots } = layout;
    let same = this.base !== 0;
    for (let i = first; same && i < slots.length; i++) same = this.holds(slots[i], columns[i], row);
    if (same) return undefined;
    const values: Stored[] = [];
    for (const slot of slots) values.push(this.storedOf(layout, slot, columns[slot.index], row));
    return values;
  }

  private addressOf({ offset, size, length }: Slot): number {
    return this.base + this.stride * offset + this.index * size * length;
  }

  private holds(slot: Slot, column: Column, row: number): boolean {
    const { heap } = this;
    const { storage, size, length } = slot;
    const address = this.addressOf(slot);
    if (slot.codec !== undefined) return cellText(heap, slot, address) === column[row];
    if (slot.kind === 'entity') {
      const pair = this.roll.find(column[row] as number);
      return pair?.local !== 0 && (pair?.local ?? 0) === heap.f64[address >>> 3];
    }
    for (let i = 0; i < length; i++) {
      if (!Object.is(load(heap, storage, address + i * size), column[row * length + i])) return false;
    }
    return true;
  }

  private storedOf(layout: Layout, slot: Slot, column: Column, row: number): Stored {
    const { codec, length } = slot;
    if (slot.kind === 'array') return (column as TypedArray).subarray(row * length, (row + 1) * length);
    if (codec === undefined) return column[row];
    // An object stays itself when another field changes, and so does one that only the replica has.
    if (this.base !== 0 && this.holds(slot, column, row))
      return readStored(this.heap, slot, this.addressOf(slot));
    try {
      return codec.load(layout, slot, column[row] === '' ? undefined : JSON.parse(column[row] as string));
    } catch (error) {
      throw badDelta(`${layout.name}.${slot.name} cannot be loaded (${messageOf(error)})`, error);
    }
  }
}
