import { ColonnadeError } from '../schema/error.js';
import { ARRAYS, type Storage, type TypedArray } from '../schema/field.js';
import { ALIGNMENT, HEADER, HEADER_BYTES } from './header.js';

const PAGE = 65536;
export const MIN_MEMORY = 16 * PAGE;
/** One page short of 4 GiB, so that every address, and every block's end, fits in 32 bits. */
export const MAX_MEMORY = 65535 * PAGE;

/** What another thread needs to open the same heap. */
export interface SharedHeap {
  /** @internal */
  readonly memory: WebAssembly.Memory;
  readonly limit: number;
}

/** Creates the memory of a new world. It grows, without moving, up to `limit` bytes. */
export function createHeap(limit: number): Heap {
  // Some browsers, those on iOS above all, refuse a large maximum: step down until one is granted.
  for (let pages = Math.floor(limit / PAGE); ; pages >>= 1) {
    try {
      const memory = new WebAssembly.Memory({ initial: MIN_MEMORY / PAGE, maximum: pages, shared: true });
      const heap = new Heap({ memory, limit: pages * PAGE });
      heap.u32[HEADER.top >> 2] = HEADER_BYTES / ALIGNMENT;
      return heap;
    } catch (cause) {
      if (pages * PAGE >= 2 * MIN_MEMORY) continue;
      throw new ColonnadeError(
        'OUT_OF_MEMORY',
        'No memory is left for another world. Dispose of unused worlds.',
        {
          cause,
        },
      );
    }
  }
}

/**
 * One thread's views of a world's memory. Addresses are in bytes and can pass 2^31, so shift them
 * with `>>>`. The views are replaced when the memory grows: do not keep one across an allocation.
 */
export class Heap implements SharedHeap {
  /** @internal */
  readonly memory: WebAssembly.Memory;
  readonly limit: number;
  // Fixed length: a length-tracking view makes every access about 40 times slower.
  declare i8: Int8Array;
  declare u8: Uint8Array;
  declare i16: Int16Array;
  declare u16: Uint16Array;
  declare i32: Int32Array;
  declare u32: Uint32Array;
  declare f32: Float32Array;
  declare f64: Float64Array;
  declare private buffer: ArrayBuffer;

  /** On the main thread: takes a block that has been freed, or returns 0. */
  reuse: ((size: number) => number) | undefined = undefined;

  /** @internal */
  constructor({ memory, limit }: SharedHeap) {
    this.memory = memory;
    this.limit = limit;
    this.createViews();
  }

  /** Bytes reserved so far, by all threads. */
  get top(): number {
    return Atomics.load(this.u32, HEADER.top >> 2) * ALIGNMENT;
  }

  /** Makes the views cover what other threads have reserved. */
  refresh(): void {
    this.cover(this.top);
  }

  /**
   * Takes zeroed bytes, from any thread, and returns their address. Only `vital` ones, which a frame or a query needs
   * in order to run, come from the last part of the memory, so that a world that is full can still be stepped.
   */
  reserve(bytes: number, vital = false): number {
    const size = Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    const limit = vital ? this.limit : this.limit - this.limit / 32;
    for (let start = this.top; start + size <= limit; start = this.top) {
      this.cover(start + size);
      const expected = start / ALIGNMENT;
      if (
        Atomics.compareExchange(this.u32, HEADER.top >> 2, expected, (start + size) / ALIGNMENT) === expected
      )
        return start;
    }
    const address = this.reuse?.(size) || this.borrow(size);
    if (address === 0) throw this.full(bytes);
    this.u8.fill(0, address, address + size);
    return address;
  }

  /** Whether so many more bytes would leave half of the memory free. If so, the system has granted them, or it throws. */
  hasAmpleRoom(bytes: number): boolean {
    const end = this.top + bytes;
    if (end * 2 > this.limit) return false;
    this.cover(end);
    return true;
  }

  /** A typed array over `length` elements at `address`. It stays valid as the memory grows. */
  view(storage: Storage, address: number, length: number): TypedArray {
    return new ARRAYS[storage](this.buffer, address, length);
  }

  /** Copies between ranges that do not overlap. */
  copy(to: number, from: number, bytes: number): void {
    this.u8.copyWithin(to, from, from + bytes);
  }

  /** Takes the end of a gap that the allocator has lent, or returns 0. */
  private borrow(size: number): number {
    this.refresh();
    const { u32 } = this;
    for (let gap = u32[HEADER.lent >> 2]; gap !== 0; gap = u32[gap >>> 2]) {
      const at = (gap >>> 2) + 1;
      for (let left = Atomics.load(u32, at); left > size; left = Atomics.load(u32, at)) {
        if (Atomics.compareExchange(u32, at, left, left - size) === left) return gap + left - size;
      }
    }
    return 0;
  }

  private cover(end: number): void {
    if (end <= this.u8.length) return;
    // Growing by nothing brings this thread's `buffer` up to date with growth on another.
    for (let size = this.memory.grow(0) * PAGE; size < end; size = this.memory.grow(0) * PAGE) {
      // Doubling keeps growth rare, and pages cost nothing until they are touched.
      const wanted = Math.min(Math.max(end, size * 2), this.limit);
      if (this.grow(wanted - size) || this.grow(end - size)) continue;
      // A refusal can also mean that another thread has just grown it.
      if (this.memory.grow(0) * PAGE === size) throw this.full(end - size);
    }
    this.createViews();
  }

  private grow(bytes: number): boolean {
    try {
      this.memory.grow(Math.ceil(bytes / PAGE));
      return true;
    } catch {
      return false;
    }
  }

  private createViews(): void {
    const { buffer } = this.memory;
    this.buffer = buffer;
    this.i8 = new Int8Array(buffer);
    this.u8 = new Uint8Array(buffer);
    this.i16 = new Int16Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.u32 = new Uint32Array(buffer);
    this.f32 = new Float32Array(buffer);
    this.f64 = new Float64Array(buffer);
  }

  private full(bytes: number): ColonnadeError {
    this.u32[HEADER.refused >> 2] = 1;
    return new ColonnadeError(
      'OUT_OF_MEMORY',
      `The world needs ${bytes} more bytes, and has taken ${this.top} of the ${this.limit} that it may. Raise maxMemory, or hold less.`,
    );
  }
}
