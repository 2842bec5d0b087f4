import { FROM, keyOf, NO_LINK, TO } from './links.js';
import type { List } from './list.js';
import type { Pairs, Sources } from './pairs.js';

/**
 * Many links, sorted by source so that each array grows once. Every pass over the links is a function of its own, because
 * the code that V8 makes for a running loop is thrown away at the first line that it has not seen run.
 */
export class LinkBatch {
  private readonly order: Int32Array;
  private readonly given: Int32Array;
  /** By slot: where its targets end in `grouped`. */
  private readonly ends: Int32Array;
  /** The targets, by source. One whose link exists by then is 0. */
  private readonly grouped: Int32Array;
  /** By slot: 1 if any of its links is such a one. */
  private readonly repeats: Uint8Array;
  /** By key: how many words the array gains. */
  private readonly gains: Int32Array;
  /** Those that gain any. */
  readonly keys: Int32Array;
  /** The source and target of each link that the list has already. */
  private readonly existing: [number, number][] = [];

  /** For a component, each source has one link, which is to replace any that it has. */
  constructor(
    private readonly list: List,
    private readonly pairs: Pairs,
    { order, given }: Sources,
  ) {
    const { slots } = pairs;
    this.order = order;
    this.given = given;
    this.ends = new Int32Array(slots);
    this.grouped = new Int32Array(pairs.sources.length);
    this.repeats = new Uint8Array(slots);
    this.gains = new Int32Array(slots * 2);
    this.placeGroups();
    this.group();
    this.dropRepeats();
    this.keys = this.keysInOrder();
  }

  /** Takes the memory that `add` needs. */
  reserve(): void {
    this.list.pool.reserveBlocks(this.keys, this.gains);
  }

  /** Adds the links, with their default fields, and gives those that exist the defaults again. */
  add(): void {
    const cursors = [new Int32Array(this.pairs.slots), new Int32Array(this.pairs.slots)];
    this.lengthen(cursors);
    this.writeTargets(cursors[FROM]);
    this.writeSources(cursors[TO]);
    if (this.list.pool.fieldBytes > 0) this.writeDefaults();
  }

  /** Leaves in `ends` where each group starts. */
  private placeGroups(): void {
    const { given, order, ends } = this;
    for (let i = 0, start = 0; i < order.length; start += given[order[i++]]) ends[order[i]] = start;
  }

  private group(): void {
    const { ends, grouped } = this;
    const { sources, targets } = this.pairs;
    for (let i = 0; i < sources.length; i++) grouped[ends[sources[i]]++] = targets[i];
  }

  private dropRepeats(): void {
    const { order, ends, grouped, gains } = this;
    const { pool, holdsEntries } = this.list;
    const mayExist = holdsEntries && pool.slots > 0;
    /** By slot: the last source that had it as a target. */
    const seen = new Int32Array(ends.length);
    for (let i = 0, at = 0; i < order.length; i++) {
      const source = order[i];
      const hasLinks = mayExist && pool.has(source, FROM);
      let gain = 0;
      for (const end = ends[source]; at < end; at++) {
        const target = grouped[at];
        if (seen[target] === source || (hasLinks && this.exists(source, target))) {
          grouped[at] = 0;
          this.repeats[source] = 1;
        } else {
          gain++;
          gains[target * 2 + TO]++;
        }
        seen[target] = source;
      }
      gains[source * 2 + FROM] = gain;
    }
  }

  private exists(source: number, target: number): boolean {
    const { pool } = this.list;
    if (pool.find(source, target, true) === NO_LINK) return false;
    if (pool.fieldBytes > 0) this.existing.push([source, target]);
    return true;
  }

  /** Arrays lie in the order of their making. Sources get their rows in `order`, so a loop over rows reads straight on. */
  private keysInOrder(): Int32Array {
    const { gains, order } = this;
    const keys = new Int32Array(gains.length);
    let count = 0;
    for (let i = 0; i < order.length; i++)
      if (gains[order[i] * 2 + FROM] > 0) keys[count++] = order[i] * 2 + FROM;
    for (let key = TO; key < gains.length; key += 2) if (gains[key] > 0) keys[count++] = key;
    return keys.subarray(0, count);
  }

  /** Notes, by side and slot, the i32 index of the first new word. */
  private lengthen(cursors: readonly Int32Array[]): void {
    const { gains, keys } = this;
    const { pool } = this.list;
    for (let i = 0; i < keys.length; i++)
      cursors[keys[i] & 1][keys[i] >> 1] = pool.lengthen(keys[i], gains[keys[i]]);
  }

  private writeTargets(cursors: Int32Array): void {
    const { order, ends, grouped } = this;
    const { i32 } = this.list.pool.heap;
    for (let i = 0, at = 0; i < order.length; i++) {
      for (let next = cursors[order[i]], end = ends[order[i]]; at < end; at++)
        if (grouped[at] !== 0) i32[next++] = grouped[at];
    }
  }

  /** It uses `ends` up. */
  private writeSources(cursors: Int32Array): void {
    const { grouped, ends, given, repeats } = this;
    const { sources, targets } = this.pairs;
    const { i32 } = this.list.pool.heap;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      if (repeats[source] === 1 && grouped[ends[source]++ - given[source]] === 0) continue;
      i32[cursors[targets[i]]++] = source;
    }
  }

  private writeDefaults(): void {
    const { list } = this;
    const { pool, layout } = list;
    for (const source of this.order) {
      const key = keyOf(source, FROM);
      if (this.gains[key] === 0) continue;
      const first = pool.length(pool.record(key)) - this.gains[key];
      list.write(source, first, layout.defaults);
      pool.repeatFields(source, first);
    }
    for (const [source, target] of this.existing)
      list.write(source, pool.find(source, target, true), layout.defaults);
  }
}

/** Of links that replace each other, those that take effect for good: each source's last change of target. */
export function lastChanges({ pool }: List, pairs: Pairs): Pairs {
  const { sources, targets, slots } = pairs;
  /** By slot: the index of its last change, plus 1. */
  const last = new Int32Array(slots);
  let count = 0;
  for (let i = 0; i < sources.length; i++) {
    const before = last[sources[i]];
    if (targets[i] === (before === 0 ? pool.firstWord(sources[i]) : targets[before - 1])) continue;
    last[sources[i]] = i + 1;
    if (before === 0) count++;
  }
  if (count === sources.length) return pairs;
  const isLast = (_: number, i: number): boolean => last[sources[i]] === i + 1;
  return { sources: sources.filter(isLast), targets: targets.filter(isLast), slots };
}
