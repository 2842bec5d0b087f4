import type { Allocator } from '../memory/allocator.js';
import type { Layout } from '../schema/layout.js';
import { Blocks, ORDERS, orderOf } from './blocks.js';
import { Demand } from './demand.js';
import { FROM, HEAD, HEAD_BYTES, Links, PAGE_BITS, PAGE_MASK, RECORD_BYTES } from './links.js';
import { SHORT } from './long-array.js';

const PAGE_KEYS = 2 << PAGE_BITS;
/** Where a page keeps the order of each array's block. */
const PAGE_ORDERS = RECORD_BYTES << PAGE_BITS;

/** Grows and shrinks the arrays of links, one at a time, on the main thread. */
export class LinkArrays extends Links {
  /** What the next `reserveDemand` makes room for. */
  readonly demand = new Demand();
  protected readonly blocks: Blocks;
  /** The keys of the arrays that have holes. */
  private readonly holed = new Set<number>();
  private readonly wanted = new Int32Array(ORDERS);

  constructor(
    private readonly allocator: Allocator,
    layout: Layout,
  ) {
    super(allocator.heap, allocator.allocateZeroed(HEAD_BYTES), layout);
    this.blocks = new Blocks(allocator);
  }

  /** Closes every hole. It takes no memory, and its cost is that of the arrays that have any. */
  compact(): void {
    if (this.holed.size > 0) for (const key of this.holed) this.closeUp(key);
  }

  /** Makes sure that the links of `demand` can be added without failing, or with `'afresh'` that they can after `clear`. */
  reserveDemand(mode?: 'afresh'): void {
    const { demand, wanted } = this;
    const { keys, counts } = demand;
    try {
      wanted.fill(0)[0] = demand.dead.size;
      for (const key of keys) {
        this.cover(key);
        const words = counts[key] + (mode === 'afresh' ? 0 : this.length(this.record(key)));
        if (mode === 'afresh' || words > this.capacity(key)) wanted[this.orderFor(key, words)]++;
      }
      if (mode === 'afresh') this.blocks.reserveAfresh(wanted);
      else {
        this.blocks.reserve(wanted);
        for (const key of keys) this.makeRoom(key, counts[key]);
      }
    } finally {
      demand.clear();
    }
  }

  /** Drops every link. */
  clear(): void {
    for (let key = 0; key < this.slots * 2; key += PAGE_KEYS) {
      const page = this.pageOf(key);
      if (page !== 0) this.heap.u8.fill(0, page, page + PAGE_ORDERS);
    }
    this.blocks.clear();
    this.longs.clear();
    this.holed.clear();
    this.changed();
  }

  /** Makes sure that `count` words can be appended to an array without failing. */
  protected makeRoom(key: number, count: number): void {
    let words = this.length(this.record(key)) + count;
    if (words <= this.capacity(key)) return;
    this.cover(key);
    const holes = this.holed.size > 0 && this.holed.has(key) ? this.long(key).holes : 0;
    // Closing up for the sake of a few holes would cost the whole array at every add.
    if (holes >= count && holes * 8 >= words) {
      this.closeUp(key);
      return;
    }
    const order = this.orderFor(key, words);
    const block = this.blocks.take(order);
    const { i32, u8 } = this.heap;
    const record = this.record(key);
    const fieldWords = this.fieldWordsOf(key);
    const from = this.start(record);
    const to = block * 2 + this.capacityAt(key, order) * fieldWords;
    words -= count;
    if (words > 0) i32.copyWithin(to - words * fieldWords, from - words * fieldWords, from + words);
    this.giveBlock(key, record);
    i32[record] = to * 4;
    u8[this.orderAddress(key)] = order;
  }

  /** Returns the word's place. Room must have been made. */
  protected append(key: number, word: number): number {
    const record = this.record(key);
    const place = this.heap.i32[record + 1]++;
    this.put(key, place, word);
    return place;
  }

  protected put(key: number, place: number, word: number): void {
    const { i32 } = this.heap;
    const record = this.record(key);
    i32[this.start(record) + place] = word;
    if (this.length(record) > SHORT) this.longs.get(key)?.note(i32, this.start(record), place);
    this.changed();
  }

  /** Puts an array in order once `count` more of its words have been made holes. */
  protected removed(key: number, count: number): void {
    const length = this.length(this.record(key));
    if (length > SHORT) {
      const long = this.long(key);
      long.holes += count;
      if (long.holes * 2 <= length) {
        this.holed.add(key);
        this.changed();
        return;
      }
    }
    this.closeUp(key);
  }

  /** Empties an array, and gives back its block. */
  protected release(key: number): void {
    const record = this.record(key);
    if (this.start(record) === 0) return;
    this.setLength(key, record, 0);
    this.giveBlock(key, record);
    this.heap.i32[record] = 0;
  }

  protected changed(): void {
    this.known = ++this.heap.f64[(this.head + HEAD.version) >>> 3];
  }

  /** Sets an array's length after its words have changed places. */
  private setLength(key: number, record: number, length: number): void {
    if (this.length(record) > SHORT) {
      this.longs.delete(key);
      this.holed.delete(key);
    }
    this.heap.i32[record + 1] = length;
    this.changed();
  }

  private closeUp(key: number): void {
    const { i32 } = this.heap;
    const record = this.record(key);
    const start = this.start(record);
    const fieldWords = this.fieldWordsOf(key);
    let kept = 0;
    for (let place = 0, length = this.length(record); place < length; place++) {
      if (i32[start + place] === 0) continue;
      if (kept < place) {
        i32[start + kept] = i32[start + place];
        for (let i = 1; i <= fieldWords; i++)
          i32[start - kept * fieldWords - i] = i32[start - place * fieldWords - i];
      }
      kept++;
    }
    if (kept === 0) this.release(key);
    else this.setLength(key, record, kept);
  }

  private giveBlock(key: number, record: number): void {
    const start = this.start(record);
    if (start === 0) return;
    const order = this.heap.u8[this.orderAddress(key)];
    this.blocks.give((start - this.capacityAt(key, order) * this.fieldWordsOf(key)) >> 1, order);
  }

  private fieldWordsOf(key: number): number {
    return (key & 1) === FROM ? this.fieldBytes >> 2 : 0;
  }

  private capacity(key: number): number {
    return this.start(this.record(key)) === 0
      ? 0
      : this.capacityAt(key, this.heap.u8[this.orderAddress(key)]);
  }

  private capacityAt(key: number, order: number): number {
    return ((2 << order) / (1 + this.fieldWordsOf(key))) | 0;
  }

  private orderFor(key: number, words: number): number {
    return orderOf(words * (1 + this.fieldWordsOf(key)) * 4);
  }

  private orderAddress(key: number): number {
    return this.pageOf(key) + PAGE_ORDERS + (key & (PAGE_MASK * 2 + 1));
  }

  /** Gives an array a page. */
  private cover(key: number): void {
    if (this.pageOf(key) !== 0) return;
    const { allocator, heap } = this;
    const [directoryAt, pagesAt] = [(this.head + HEAD.directory) >>> 2, (this.head + HEAD.pages) >>> 2];
    const index = key >> (PAGE_BITS + 1);
    const pages = heap.u32[pagesAt];
    if (index >= pages) {
      const more = Math.max(index + 1, pages * 2);
      const directory = allocator.enlarge(heap.u32[directoryAt], pages * 4, pages * 4, more * 4);
      heap.u8.fill(0, directory + pages * 4, directory + more * 4);
      heap.u32[directoryAt] = directory;
      heap.u32[pagesAt] = more;
    }
    const page = allocator.allocateZeroed(PAGE_ORDERS + PAGE_KEYS);
    heap.u32[(heap.u32[directoryAt] >>> 2) + index] = page;
  }
}
