import type { Heap } from '../memory/heap.js';
import { INDEX_MASK } from '../schema/entity.js';
import type { Layout, Slot } from '../schema/layout.js';
import { handleAt } from '../storage/entity-index.js';
import { LongArray, SHORT } from './long-array.js';

/**
 * A link joins a source entity to a target, or to none. Each entity slot has two arrays of 32-bit words,
 * both in the order of adding: the targets of the links from it, and the sources of the links to it.
 * All addresses and offsets here are in bytes.
 *
 *   head:       [ directory | pages | version: f64 | zero: f64 | scratch: f64 ]
 *   directory:  [ the address of a page, or 0 ] for each of `pages`
 *   page:       [ FROM: address, length | TO: address, length ] for each of 1,024 slots, then a byte for each array
 *   array:      … fields of link 1 | fields of link 0 ] address [ word 0 | word 1 …
 *
 * So a slot's array is described at `page + (slot & PAGE_MASK) * RECORD_BYTES + side * ARRAY_BYTES`, where `page`
 * is entry `slot >> PAGE_BITS` of the directory. With no such page the array is empty. A word, as an i32, is:
 *
 *   above 0:  the slot of a live entity
 *   below 0:  a target that is dead, or none. Its handle is the f64 at `~word * 8`. Only in FROM.
 *   0:        a hole, which a removal left in a long array. There are none after `LinkPool.compact`.
 *
 * Only FROM has fields. Those of the link at `place` start at `address - (place + 1) * fieldBytes(layout)`, and each
 * lies `fieldOffset(layout, slot)` further. The main thread writes all but the fields, while no task runs, and any
 * change can move the directory and the arrays.
 */
export const HEAD = { directory: 0, pages: 4, version: 8, zero: 16, scratch: 24 } as const;
export const HEAD_BYTES = 32;
export const ARRAY = { address: 0, length: 4 } as const;
export const ARRAY_BYTES = 8;
export const RECORD_BYTES = 16;
export const PAGE_BITS = 10;
export const PAGE_MASK = 1023;

/** The links from an entity, or to it. */
export const FROM = 0;
export const TO = 1;
export type Side = typeof FROM | typeof TO;

/** The place of a link that there is not. */
export const NO_LINK = -1;

/** A target is always its layout's first field, and is not stored: the link's word stands for it. */
function targetBytes(layout: Layout): number {
  return layout.traits.target === undefined ? 0 : 8;
}

/** What each link stores. It is 0 for a component, whose values stay in its columns. */
export function fieldBytes(layout: Layout): number {
  if (layout.owner === undefined) return 0;
  const unit = layout.slots.some(({ size, offset }) => size === 8 && offset >= targetBytes(layout)) ? 8 : 4;
  return Math.ceil((layout.bytes - targetBytes(layout)) / unit) * unit;
}

/** Where a field other than the target lies among a link's fields. */
export function fieldOffset(layout: Layout, slot: Slot): number {
  return slot.offset - targetBytes(layout);
}

/** Names one of an entity's two arrays. It takes a handle or a slot, as do all that take an entity here. */
export function keyOf(entity: number, side: Side): number {
  return (entity & INDEX_MASK) * 2 + side;
}

/** The i32 index of an array's address and length, in its page. */
export function recordIn(page: number, key: number): number {
  return (page >>> 2) + (key & (PAGE_MASK * 2 + 1)) * 2;
}

/**
 * Reads the links of one relation or list, on any thread. The entities given must be alive. A link is named by
 * its source and its place in that one's array, which holds until the source gains or loses a link.
 */
export class Links {
  readonly fieldBytes: number;
  /** By key. They hold for the version `known`. */
  protected readonly longs = new Map<number, LongArray>();
  protected known = Number.NaN;
  /** What `search` has found. */
  protected readonly found: number[] = [];
  private readonly firstOffset: number;
  /** The i32 indices of the head's words. */
  protected readonly directoryAt: number;
  protected readonly pagesAt: number;

  /** `head` is an address. */
  constructor(
    readonly heap: Heap,
    readonly head: number,
    layout: Layout,
  ) {
    this.directoryAt = (head + HEAD.directory) >>> 2;
    this.pagesAt = (head + HEAD.pages) >>> 2;
    this.fieldBytes = fieldBytes(layout);
    this.firstOffset = fieldOffset(layout, layout.slots[0]);
  }

  /** Grows whenever an array changes. */
  get version(): number {
    return this.heap.f64[(this.head + HEAD.version) >>> 3];
  }

  /** The i32 index of an array's address and length. If it has no page, that of two zeros. */
  record(key: number): number {
    const page = this.pageOf(key);
    return page === 0 ? (this.head + HEAD.zero) >>> 2 : recordIn(page, key);
  }

  /** The i32 index of an array's first word. */
  start(record: number): number {
    return this.heap.i32[record] >>> 2;
  }

  /** With any holes. An array is never all holes. */
  length(record: number): number {
    return this.heap.i32[record + 1];
  }

  has(entity: number, side: Side): boolean {
    return this.length(this.record(keyOf(entity, side))) > 0;
  }

  /** The handle for which a word stands. */
  handleOf(word: number): number {
    return word < 0 ? this.heap.f64[~word] : handleAt(this.heap, word);
  }

  /** The handles at the far ends of an entity's links. */
  ends(entity: number, side: Side): number[] {
    const { i32 } = this.heap;
    const record = this.record(keyOf(entity, side));
    const handles: number[] = [];
    for (let at = this.start(record), end = at + this.length(record); at < end; at++)
      if (i32[at] !== 0) handles.push(this.handleOf(i32[at]));
    return handles;
  }

  /** The places of a source's links. */
  places(source: number): number[] {
    const { i32 } = this.heap;
    const record = this.record(keyOf(source, FROM));
    const places: number[] = [];
    for (let place = 0, start = this.start(record), length = this.length(record); place < length; place++)
      if (i32[start + place] !== 0) places.push(place);
    return places;
  }

  /** The word of a source's first link, or 0. */
  firstWord(source: number): number {
    const { i32 } = this.heap;
    const key = keyOf(source, FROM);
    const record = this.record(key);
    const start = this.start(record);
    return this.length(record) === 0 ? 0 : i32[start] || this.long(key).firstWord(i32, start);
  }

  word(source: number, place: number): number {
    return this.heap.i32[this.start(this.record(keyOf(source, FROM))) + place];
  }

  target(source: number, place: number): number {
    return this.handleOf(this.word(source, place));
  }

  /** The address to which the offset of any slot but the target adds. */
  fields(source: number, place: number): number {
    return this.fieldsAt(this.start(this.record(keyOf(source, FROM))), place);
  }

  /** Like `fields`, from the `start` of the source's array. */
  fieldsAt(start: number, place: number): number {
    return start * 4 - (place + 1) * this.fieldBytes + this.firstOffset;
  }

  /** The place of the first link from `source` to `target`, or {@link NO_LINK}. */
  find(source: number, target: number, targetIsAlive: boolean): number {
    const word = targetIsAlive ? target & INDEX_MASK : this.deadWord(source, target);
    return word !== 0 && this.search(keyOf(source, FROM), word) > 0 ? this.found[0] : NO_LINK;
  }

  /** Visits each entity that has links on one side, with that array, in the order of the slots. */
  visit(side: Side, visit: (entity: number, start: number, length: number) => void): void {
    const { heap, slots } = this;
    for (let first = 0; first < slots; first += PAGE_MASK + 1) {
      if (this.pageOf(first * 2) === 0) continue;
      for (let i = 0, record = this.record(keyOf(first, side)); i <= PAGE_MASK; i++, record += 4)
        if (this.length(record) > 0)
          visit(handleAt(heap, first + i), this.start(record), this.length(record));
    }
  }

  /** No slot from this one on has links. */
  get slots(): number {
    return this.heap.i32[this.pagesAt] * (PAGE_MASK + 1);
  }

  /** The word by which a source names a dead target, or 0. */
  protected deadWord(source: number, target: number): number {
    const { i32, f64 } = this.heap;
    const record = this.record(keyOf(source, FROM));
    for (let at = this.start(record), end = at + this.length(record); at < end; at++)
      if (i32[at] < 0 && f64[~i32[at]] === target) return i32[at];
    return 0;
  }

  /** Lists in `found` the places of a word in an array, in order, and returns how many there are. */
  protected search(key: number, word: number): number {
    const { found } = this;
    const { i32 } = this.heap;
    const record = this.record(key);
    const start = this.start(record);
    const length = this.length(record);
    if (length > SHORT) {
      const long = this.long(key);
      if (long.isIndexed(i32, start, length)) return long.search(i32, start, word, found);
    }
    let count = 0;
    for (let place = 0; place < length; place++) if (i32[start + place] === word) found[count++] = place;
    return count;
  }

  protected long(key: number): LongArray {
    if (this.known !== this.version) this.longs.clear();
    this.known = this.version;
    let long = this.longs.get(key);
    if (long === undefined) {
      long = new LongArray();
      this.longs.set(key, long);
    }
    return long;
  }

  /** The address of an array's page, or 0. */
  protected pageOf(key: number): number {
    const { i32 } = this.heap;
    const index = key >> (PAGE_BITS + 1);
    if (index >= i32[this.pagesAt]) return 0;
    return i32[(i32[this.directoryAt] >>> 2) + index] >>> 0;
  }
}
