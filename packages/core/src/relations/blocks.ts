import type { Allocator } from '../memory/allocator.js';

const PAGE_UNITS = 2048;
export const ORDERS = 30;

/** The order of the smallest block that holds so many bytes. */
export function orderOf(bytes: number): number {
  return Math.min(32 - Math.clz32(Math.min(Math.ceil(bytes / 8), 2 ** 30) - 1), ORDERS - 1);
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
  /** The start and the units of each. */
  private readonly pages: [number, number][] = [];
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
    if (this.loose * 8 > this.units) this.join();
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
    this.extend(lackOf(blocksOf(this.pages), wanted));
  }

  /** Takes back every block. */
  clear(): void {
    this.free = blocksOf(this.pages);
    this.loose = 0;
  }

  private extend(lack: number): void {
    if (lack === 0) return;
    // Whole cache lines, so that pages which touch can be joined.
    const units = Math.max(Math.ceil(lack / 8) * 8, PAGE_UNITS);
    const page = this.allocator.allocate(units * 8) >>> 3;
    this.pages.push([page, units]);
    this.units += units;
    split(this.free, page, units);
  }

  private join(): void {
    this.free = blocksOf(
      this.free.flatMap((blocks, order) => blocks.map((block): [number, number] => [block, 1 << order])),
    );
    this.loose = 0;
  }
}

function noBlocks(): number[][] {
  return Array.from({ length: ORDERS }, () => []);
}

/** Adds a range to free blocks, as the largest that it holds. */
function split(free: number[][], start: number, units: number): void {
  for (let order = ORDERS - 1, at = start; order >= 0; order--) {
    if ((units & (1 << order)) === 0) continue;
    free[order].push(at);
    at += 1 << order;
  }
}

/** The free blocks that some ranges make, with those that touch joined. It sorts them. */
function blocksOf(ranges: [number, number][]): number[][] {
  const free = noBlocks();
  let [start, end] = [0, 0];
  for (const [at, units] of ranges.sort((a, b) => a[0] - b[0])) {
    if (at !== end) {
      split(free, start, end - start);
      start = at;
    }
    end = at + units;
  }
  split(free, start, end - start);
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
