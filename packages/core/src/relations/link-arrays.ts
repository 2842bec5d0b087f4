import type { Allocator } from '../memory/allocator.js';
import type { Layout } from '../schema/layout.js';
import { Blocks, ORDERS, orderOf } from './blocks.js';
import { Demand } from './demand.js';
import { FROM, HEAD, HEAD_BYTES, keyOf, Links, PAGE_BITS, RECORD_BYTES, recordIn } from './links.js';
import { SHORT } from './long-array.js';

const PAGE_KEYS = 2 << PAGE_BITS;
const PAGE_ORDERS = RECORD_BYTES << PAGE_BITS;

/** The address of the byte that holds the order of an array's block. */
function orderIn(page: number, key: number): number {
  return page + PAGE_ORDERS + (key & (PAGE_KEYS - 1));
}

/** Grows and shrinks the arrays of links, one at a time, on the main thread. */
export class LinkArrays extends Links {
  /** What the next `reserveDemand` makes room for. */
  readonly demand = new Demand();
  /** The keys of arrays that keep their room when they empty, because words are on their way. */
  awaited: ReadonlySet<number> | undefined = undefined;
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
    const { demand } = this;
    const { keys, counts } = demand;
    try {
      this.reserveBlocks(keys, counts, demand.dead.size, mode);
      if (mode !== 'afresh') for (const key of keys) this.makeRoom(key, counts[key]);
    } finally {
      demand.clear();
    }
  }

  /** Makes sure that each of `keys` can next be given room for its count of words, and that `cells` are left over. */
  reserveBlocks(keys: ArrayLike<number>, counts: Int32Array, cells = 0, mode?: 'afresh'): void {
    const { wanted } = this;
    wanted.fill(0)[0] = cells;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const page = this.pageOf(key) || this.addPage(key);
      const words = counts[key] + (mode === 'afresh' ? 0 : this.length(recordIn(page, key)));
      if (mode === 'afresh' || words > this.capacity(page, key)) wanted[this.orderFor(key, words)]++;
    }
    if (mode === 'afresh') this.blocks.reserveAfresh(wanted);
    else this.blocks.reserve(wanted);
  }

  /** Makes sure that `count` words can be appended to an array without failing, and returns its record. */
  protected makeRoom(key: number, count: number): number {
    const page = this.pageOf(key) || this.addPage(key);
    const record = recordIn(page, key);
    if (this.length(record) + count > this.capacity(page, key)) this.grow(page, key, count);
    return record;
  }

  /** Lengthens an array, and returns the i32 index of the new words, which the caller must write at once. */
  lengthen(key: number, count: number): number {
    const record = this.makeRoom(key, count);
    const length = this.length(record);
    if (length > SHORT) this.longs.get(key)?.forgetIndex();
    this.heap.i32[record + 1] = length + count;
    this.changed();
    return this.start(record) + length;
  }

  /** Copies the fields of the link at one place to all that follow it. */
  repeatFields(source: number, place: number): void {
    const { i32 } = this.heap;
    const record = this.record(keyOf(source, FROM));
    const words = this.fieldBytes >> 2;
    const lowest = this.start(record) - this.length(record) * words;
    for (let at = this.start(record) - (place + 1) * words - 1; at >= lowest; at--) i32[at] = i32[at + words];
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

  /** Returns the word's place. `record` is from `makeRoom`. */
  protected append(key: number, record: number, word: number): number {
    const place = this.heap.i32[record + 1]++;
    this.put(key, record, place, word);
    return place;
  }

  protected put(key: number, record: number, place: number, word: number): void {
    const { i32 } = this.heap;
    i32[this.start(record) + place] = word;
    if (this.length(record) > SHORT) this.longs.get(key)?.note(i32, this.start(record), place);
    this.changed();
  }

  /** Puts an array in order once `count` more of its words have been made holes. */
  protected removed(key: number, count: number): void {
    const length = this.length(this.record(key));
    if (length > SHORT) {
      const long = this.long(key);
      if (long.holes === 0) this.holed.add(key);
      long.holes += count;
      if (long.holes * 2 <= length) {
        this.changed();
        return;
      }
    }
    this.closeUp(key);
  }

  /** Takes a word out of a short array that has no fields, unless it is there twice. Returns whether it did. */
  protected removeShort(key: number, word: number): boolean {
    const { i32 } = this.heap;
    const record = this.record(key);
    const length = this.length(record);
    if (length > SHORT) return false;
    const end = this.start(record) + length;
    let found = 0;
    for (let at = end - length; at < end; at++) {
      if (i32[at] !== word) continue;
      if (found !== 0) return false;
      found = at;
    }
    for (let at = found + 1; at < end; at++) i32[at - 1] = i32[at];
    this.shorten(key, record, length - 1);
    return true;
  }

  /** Empties an array, and gives back its block. */
  protected release(key: number, record: number): void {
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

  private grow(page: number, key: number, count: number): void {
    const record = recordIn(page, key);
    const length = this.length(record);
    const holes = length > SHORT ? (this.longs.get(key)?.holes ?? 0) : 0;
    // Closing up for the sake of a few holes would cost the whole array at every add.
    if (holes >= count && holes * 8 >= length) {
      this.closeUp(key);
      return;
    }
    const order = this.orderFor(key, length + count);
    const fieldWords = this.fieldWordsOf(key);
    const from = this.start(record);
    const to = this.blocks.take(order) * 2 + this.capacityAt(key, order) * fieldWords;
    const { i32, u8 } = this.heap;
    if (length > SHORT) i32.copyWithin(to - length * fieldWords, from - length * fieldWords, from + length);
    else for (let i = (-length * fieldWords) | 0; i < length; i++) i32[to + i] = i32[from + i];
    if (from !== 0) this.giveBlock(key, record);
    i32[record] = to << 2;
    u8[orderIn(page, key)] = order;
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
    this.shorten(key, record, kept);
  }

  private shorten(key: number, record: number, length: number): void {
    if (length === 0 && !this.awaited?.has(key)) this.release(key, record);
    else this.setLength(key, record, length);
  }

  private giveBlock(key: number, record: number): void {
    const start = this.start(record);
    const order = this.heap.u8[orderIn(this.pageOf(key), key)];
    this.blocks.give((start - this.capacityAt(key, order) * this.fieldWordsOf(key)) >> 1, order);
  }

  private fieldWordsOf(key: number): number {
    return (key & 1) === FROM ? this.fieldBytes >> 2 : 0;
  }

  private capacity(page: number, key: number): number {
    const { i32, u8 } = this.heap;
    return i32[recordIn(page, key)] === 0 ? 0 : this.capacityAt(key, u8[orderIn(page, key)]);
  }

  private capacityAt(key: number, order: number): number {
    const fieldWords = this.fieldWordsOf(key);
    return fieldWords === 0 ? 2 << order : ((2 << order) / (1 + fieldWords)) | 0;
  }

  private orderFor(key: number, words: number): number {
    return orderOf(words * (1 + this.fieldWordsOf(key)) * 4);
  }

  /** Gives an array a page, and returns its address. */
  private addPage(key: number): number {
    const { allocator, heap, directoryAt, pagesAt } = this;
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
    return page;
  }
}
