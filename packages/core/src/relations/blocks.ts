import type { Allocator } from '../memory/allocator.js';

const PAGE_UNITS = 2048;
export const ORDERS = 30;

/** The order of the smallest block that holds so many bytes. */
export function orderOf(bytes: number): number {
  return bytes > 2 ** 31 ? ORDERS - 1 : 32 - Math.clz32((bytes - 1) >> 3);
}

/**
 * Carves pages into the many small blocks that the allocator is too coarse for. A block of order n is 2^n units of
 * 8 bytes, and is named by its f64 index in the heap.
 *
 * It keeps its pages for good, and always splits the smallest block that will do. With sizes that divide each other
 * that packs perfectly, so whatever it has once held fits again after `clear`, and a rollback cannot be refused.
 */
export class Blocks {
  /** By order. */
  private free: number[][] = noBlocks();
  /** The pages, as blocks by order. */
  private readonly whole: number[][] = noBlocks();
  private units = 0;
  /** Units given back since neighbours were last joined. */
  private loose = 0;

  constructor(private readonly allocator: Allocator) {}

  take(order: number): number {
    let larger = order;
    while (larger < ORDERS && this.free[larger].length === 0) larger++;
    if (larger === ORDERS) {
      const wanted = new Int32Array(ORDERS);
      wanted[order] = 1;
      this.reserve(wanted);
      return this.take(order);
    }
    const block = this.free[larger].pop() as number;
    while (larger-- > order) this.free[larger].push(block + (1 << larger));
    return block;
  }

  give(block: number, order: number): void {
    this.free[order].push(block);
    this.loose += 1 << order;
  }

  /** Makes sure that so many blocks of each order can be taken. If that fails, it has taken no memory. */
  reserve(wanted: Int32Array): void {
    if (lackOf(this.free, wanted) === 0) return;
    // Joining sorts every free block, so it waits until there is much to gain, or no other way.
    if (this.loose * 4 > this.units) this.join();
    try {
      this.extend(lackOf(this.free, wanted));
    } catch (error) {
      if (this.loose === 0) throw error;
      this.join();
      this.extend(lackOf(this.free, wanted));
    }
  }

  /** Like `reserve`, for blocks that will be taken after `clear`. */
  reserveAfresh(wanted: Int32Array): void {
    this.extend(lackOf(joined(this.whole), wanted));
  }

  /** Takes back every block. */
  clear(): void {
    this.free = joined(this.whole);
    this.loose = 0;
  }

  private extend(lack: number): void {
    if (lack === 0) return;
    // Whole cache lines, so that pages which touch can be joined.
    const units = Math.max(Math.ceil(lack / 8) * 8, PAGE_UNITS);
    const page = this.allocator.allocate(units * 8) >>> 3;
    split(this.whole, page, units);
    this.units += units;
    split(this.free, page, units);
  }

  private join(): void {
    this.free = joined(this.free);
    this.loose = 0;
  }
}

function noBlocks(): number[][] {
  return Array.from({ length: ORDERS }, () => []);
}

/** Adds a range to free blocks, as the largest that it holds. */
function split(free: number[][], start: number, units: number): void {
  for (let at = start, left = units; left > 0; ) {
    const order = 31 - Math.clz32(left);
    free[order].push(at);
    at += 1 << order;
    left -= 1 << order;
  }
}

/** The same memory, with the blocks that touch joined. */
function joined(blocks: readonly number[][]): number[][] {
  const count = blocks.reduce((sum, { length }) => sum + length, 0);
  // No two overlap, so their starts and ends can be sorted apart.
  const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
  for (let order = 0, next = 0; order < ORDERS; order++) {
    for (const block of blocks[order]) {
      starts[next] = block;
      ends[next++] = block + (1 << order);
    }
  }
  starts.sort();
  ends.sort();
  const free = noBlocks();
  for (let first = 0, last = 0; last < count; last++) {
    if (last + 1 < count && starts[last + 1] === ends[last]) continue;
    split(free, starts[first], ends[last] - starts[first]);
    first = last + 1;
  }
  return free;
}

/** The units that must be added to free blocks, as one range, for them to give those that are wanted. */
function lackOf(free: readonly number[][], wanted: Int32Array): number {
  let lack = 0;
  for (let order = ORDERS - 1, spare = 0; order >= 0; order--) {
    spare = spare * 2 + free[order].length - wanted[order];
    if (spare >= 0) continue;
    lack -= spare * 2 ** order;
    spare = 0;
  }
  return lack;
}
