import type { Allocator } from '../memory/allocator.js';
import { HEADER } from '../memory/header.js';
import type { Heap } from '../memory/heap.js';
import { GENERATION_LIMIT, INDEX_LIMIT, INDEX_MASK } from '../schema/entity.js';
import { ColonnadeError } from '../schema/error.js';

/**
 * One slot of the entity index, as two i32.
 *
 *   alive:  [ generation       | location           ]
 *   free:   [ ~next generation | next free slot, or 0 ]
 *
 * The main thread writes slots while no task runs. Slot 0 is never used, so handle 0 is never alive.
 */
const SLOT_BYTES = 8;

/** The location of an entity that is dead, or that has its handle and no row yet. */
export const NOWHERE = -1;

/** Where an entity's row is, from any thread: `chunk id << ROW_BITS | row`, or {@link NOWHERE}. */
export function locate(heap: Heap, handle: number): number {
  if (typeof handle !== 'number') return NOWHERE;
  const { i32 } = heap;
  const index = handle & INDEX_MASK;
  if (index >= i32[HEADER.entitySlots >> 2]) return NOWHERE;
  const at = (i32[HEADER.entities >> 2] >>> 2) + index * 2;
  const generation = i32[at];
  return generation >= 0 && generation * INDEX_LIMIT + index === handle ? i32[at + 1] : NOWHERE;
}

/** Like {@link locate}, for the slot of an entity that is known to be alive. */
export function locateSlot({ i32 }: Heap, slot: number): number {
  return i32[(i32[HEADER.entities >> 2] >>> 2) + slot * 2 + 1];
}

/** The handle of the entity that is known to be alive in a slot. */
export function handleAt({ i32 }: Heap, slot: number): number {
  return i32[(i32[HEADER.entities >> 2] >>> 2) + slot * 2] * INDEX_LIMIT + slot;
}

/** Gives out handles and keeps each entity's location. */
export class EntityIndex {
  /** How many entities are alive. */
  count = 0;
  /** Slots used so far, alive or not. */
  slots = 0;
  firstFree = 0;
  /** The i32 index, in the heap, of slot 0. */
  base = 0;
  freeSlots = 0;
  private capacity = 0;
  private readonly heap: Heap;

  constructor(private readonly allocator: Allocator) {
    this.heap = allocator.heap;
    this.reserve(1);
    this.heap.i32[this.base] = ~0;
    this.heap.i32[this.base + 1] = 0;
    this.setSlots(1);
  }

  /** Makes sure that the next `count` entities can be created without failing. */
  reserve(count: number): void {
    const needed = this.slots + count - this.freeSlots;
    if (needed <= this.capacity) return;
    if (needed > INDEX_LIMIT) {
      throw new ColonnadeError('LIMIT_EXCEEDED', `A world holds at most ${INDEX_LIMIT - 1} entities.`);
    }
    const capacity = Math.min(Math.max(needed, 1024, Math.ceil(this.capacity * 1.5)), INDEX_LIMIT);
    const address = this.allocator.enlarge(
      this.base * 4,
      this.capacity * SLOT_BYTES,
      this.slots * SLOT_BYTES,
      capacity * SLOT_BYTES,
    );
    this.heap.u32[HEADER.entities >> 2] = address;
    this.base = address >>> 2;
    this.capacity = capacity;
  }

  /** Makes room for `slots` slots in all. */
  reserveSlots(slots: number): void {
    this.reserve(slots - this.slots + this.freeSlots);
  }

  /** Takes on slots that have been written wholesale. */
  recount(slots: number, count: number, freeSlots: number, firstFree: number): void {
    this.setSlots(slots);
    this.count = count;
    this.freeSlots = freeSlots;
    this.firstFree = firstFree;
  }

  /** Returns a new handle. Room must have been reserved. */
  create(location: number): number {
    const { i32 } = this.heap;
    let index = this.firstFree;
    let generation = 0;
    if (index === 0) {
      index = this.slots;
      this.setSlots(index + 1);
    } else {
      generation = ~i32[this.base + index * 2];
      this.firstFree = i32[this.base + index * 2 + 1];
      this.freeSlots--;
    }
    i32[this.base + index * 2] = generation;
    i32[this.base + index * 2 + 1] = location;
    this.count++;
    return generation * INDEX_LIMIT + index;
  }

  /** Like {@link create}, for `rows` rows from `location` on. Their handles go to f64 index `column` on. */
  createRows(column: number, location: number, rows: number): void {
    const { i32, f64 } = this.heap;
    const { base } = this;
    const reused = Math.min(rows, this.freeSlots);
    let index = this.firstFree;
    for (let row = 0; row < reused; row++) {
      const at = base + index * 2;
      const generation = ~i32[at];
      f64[column + row] = generation * INDEX_LIMIT + index;
      index = i32[at + 1];
      i32[at] = generation;
      i32[at + 1] = location + row;
    }
    this.firstFree = index;
    this.freeSlots -= reused;
    index = this.slots;
    for (let row = reused; row < rows; row++, index++) {
      f64[column + row] = index;
      i32[base + index * 2] = 0;
      i32[base + index * 2 + 1] = location + row;
    }
    this.setSlots(index);
    this.count += rows;
  }

  /** Like {@link move}, for the `rows` handles at f64 index `column` on. */
  moveRows(column: number, location: number, rows: number): void {
    const { i32, f64 } = this.heap;
    const locations = this.base + 1;
    for (let row = 0; row < rows; row++)
      i32[locations + (f64[column + row] & INDEX_MASK) * 2] = location + row;
  }

  /** Like {@link release}, for the `rows` handles at f64 index `column` on. */
  releaseRows(column: number, rows: number): void {
    const { i32, f64 } = this.heap;
    const { base } = this;
    let { firstFree } = this;
    let retired = 0;
    for (let row = 0; row < rows; row++) {
      const index = f64[column + row] & INDEX_MASK;
      const at = base + index * 2;
      const next = i32[at] + 1;
      i32[at] = ~next;
      // A slot that has run out of generations retires, so that no handle comes round again.
      if (next === GENERATION_LIMIT) {
        i32[at + 1] = 0;
        retired++;
      } else {
        i32[at + 1] = firstFree;
        firstFree = index;
      }
    }
    this.firstFree = firstFree;
    this.freeSlots += rows - retired;
    this.count -= rows;
  }

  move(handle: number, location: number): void {
    this.heap.i32[this.base + (handle & INDEX_MASK) * 2 + 1] = location;
  }

  release(handle: number): void {
    const { i32 } = this.heap;
    const index = handle & INDEX_MASK;
    const at = this.base + index * 2;
    const next = i32[at] + 1;
    i32[at] = ~next;
    this.count--;
    // A slot that has run out of generations retires, so that no handle comes round again.
    if (next === GENERATION_LIMIT) {
      i32[at + 1] = 0;
      return;
    }
    i32[at + 1] = this.firstFree;
    this.firstFree = index;
    this.freeSlots++;
  }

  /** The slots of some handles, or `undefined` unless {@link locate} would find them all. */
  slotsOf(handles: ArrayLike<number>): Int32Array | undefined {
    const { i32 } = this.heap;
    const { base, slots } = this;
    const found = new Int32Array(handles.length);
    for (let i = 0; i < found.length; i++) {
      const handle = handles[i];
      const slot = typeof handle === 'number' ? handle & INDEX_MASK : 0;
      const generation = slot < slots ? i32[base + slot * 2] : -1;
      if (
        generation < 0 ||
        generation * INDEX_LIMIT + slot !== handle ||
        i32[base + slot * 2 + 1] === NOWHERE
      )
        return undefined;
      found[i] = slot;
    }
    return found;
  }

  /** The handles that the next `count` calls of `create` will give. */
  upcoming(count: number): number[] {
    const { i32 } = this.heap;
    const handles: number[] = [];
    for (let at = this.firstFree; at !== 0 && handles.length < count; at = i32[this.base + at * 2 + 1])
      handles.push(~i32[this.base + at * 2] * INDEX_LIMIT + at);
    for (let index = this.slots; handles.length < count; index++) handles.push(index);
    return handles;
  }

  /** Undoes the `create` of a handle that nobody has seen, so that a refused call leaves no trace. */
  takeBack(handle: number): void {
    const index = handle & INDEX_MASK;
    if (handle === this.slots - 1) {
      this.setSlots(index);
      this.count--;
      return;
    }
    if (handle !== index) this.heap.i32[this.base + index * 2]--;
    this.release(handle);
  }

  private setSlots(slots: number): void {
    this.slots = slots;
    this.heap.i32[HEADER.entitySlots >> 2] = slots;
  }
}
