import { GOLDEN } from '../schema/mix.js';

/** An array of links up to this length is searched word by word, and closed up at each removal. */
export const SHORT = 32;

/** Building an index costs about as much as this many searches without one. */
const SCANS_BEFORE_INDEX = 8;

/**
 * What one thread knows of a long array of links, so that no use of a hub takes quadratic time. It holds until
 * the words change places. Each method takes the heap's words, and the index of the array's first.
 */
export class LongArray {
  /** Counted by the thread that makes them. */
  holes = 0;
  private first = 0;
  private scans = 0;
  /** A hash table of places, each plus 1. The array holds the keys, so a hole needs no deletion here. */
  private table: Int32Array | undefined;
  private shift = 0;
  private entries = 0;

  firstWord(words: Int32Array, start: number): number {
    while (words[start + this.first] === 0) this.first++;
    return words[start + this.first];
  }

  /** Whether `search` can be used. Asking often enough builds the index. */
  isIndexed(words: Int32Array, start: number, length: number): boolean {
    if (this.table !== undefined) return true;
    if (this.scans++ < SCANS_BEFORE_INDEX) return false;
    this.shift = Math.clz32(length) - 1;
    this.table = new Int32Array(2 ** (32 - this.shift));
    this.entries = 0;
    for (let place = 0; place < length; place++)
      if (words[start + place] !== 0) this.note(words, start, place);
    return true;
  }

  /** Lists the places of a word in `found`, in order, and returns how many there are. */
  search(words: Int32Array, start: number, word: number, found: number[]): number {
    const table = this.table as Int32Array;
    const mask = table.length - 1;
    let count = 0;
    for (let at = Math.imul(word, GOLDEN) >>> this.shift; table[at] !== 0; at = (at + 1) & mask) {
      const place = table[at] - 1;
      if (words[start + place] !== word) continue;
      let rank = count++;
      for (; rank > 0 && found[rank - 1] > place; rank--) found[rank] = found[rank - 1];
      found[rank] = place;
    }
    return count;
  }

  forgetIndex(): void {
    this.table = undefined;
    this.scans = 0;
  }

  /** A place has been given a word. */
  note(words: Int32Array, start: number, place: number): void {
    const { table } = this;
    if (table === undefined) return;
    const mask = table.length - 1;
    let at = Math.imul(words[start + place], GOLDEN) >>> this.shift;
    while (table[at] !== 0 && words[start + table[at] - 1] !== 0) at = (at + 1) & mask;
    if (table[at] === 0 && ++this.entries > table.length * 0.7) this.table = undefined;
    table[at] = place + 1;
  }
}
