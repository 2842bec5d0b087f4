import { INDEX_MASK } from '../schema/entity.js';
import { LinkArrays } from './link-arrays.js';
import { FROM, HEAD, keyOf, TO } from './links.js';
import { SHORT } from './long-array.js';

/** The cell that holds a dead target's handle, for as long as links name it. */
interface Tombstone {
  readonly word: number;
  links: number;
}

/** Makes and breaks links, on the main thread, so that the arrays at their two ends agree. */
export class LinkPool extends LinkArrays {
  /** By handle. */
  private readonly tombstones = new Map<number, Tombstone>();
  /** The one that last lost a link, if it has more. Its links tend to go together. */
  private fading: Tombstone | undefined = undefined;

  /** Makes sure that one link can be added without failing. `target` is alive, or 0. */
  reserve(source: number, target: number): void {
    this.makeRoom(keyOf(source, FROM), 1);
    if (target !== 0) this.makeRoom(keyOf(target, TO), 1);
  }

  /** Adds a link to the end of its source's array alone, and returns its place. Room must have been reserved. */
  add(source: number, target: number, targetIsAlive: boolean): number {
    const key = keyOf(source, FROM);
    const record = this.makeRoom(key, 1);
    return this.append(key, record, targetIsAlive ? target & INDEX_MASK : this.holdDead(target, 1));
  }

  /** Adds a link to the end of its live target's array alone. */
  attach(source: number, target: number): void {
    const key = keyOf(target, TO);
    this.append(key, this.makeRoom(key, 1), source & INDEX_MASK);
  }

  /** Adds a link to a live target at both ends, or if memory runs out at neither, and returns its place. */
  join(source: number, target: number): number {
    const key = keyOf(target, TO);
    const record = this.makeRoom(key, 1);
    const place = this.add(source, target, true);
    this.append(key, record, source & INDEX_MASK);
    return place;
  }

  /** Makes the links to an entity name it as dead, and returns their sources. It takes no more memory than it frees. */
  bury(target: number): number[] {
    const sources = this.ends(target, TO);
    this.release(keyOf(target, TO), this.record(keyOf(target, TO)));
    const word = this.holdDead(target, sources.length);
    for (const source of sources) {
      const key = keyOf(source, FROM);
      if (this.search(key, target & INDEX_MASK) > 0) this.put(key, this.record(key), this.found[0], word);
    }
    return sources;
  }

  /** Drops some of a source's links. */
  drop(source: number, places: readonly number[]): void {
    const key = keyOf(source, FROM);
    const start = this.start(this.record(key));
    for (const place of places) {
      this.leaveTarget(source, this.heap.i32[start + place], place);
      this.heap.i32[start + place] = 0;
    }
    this.removed(key, places.length);
  }

  dropAll(source: number): void {
    const { i32 } = this.heap;
    const key = keyOf(source, FROM);
    const record = this.record(key);
    for (let at = this.start(record), end = at + this.length(record); at < end; at++)
      if (i32[at] !== 0) this.leaveTarget(source, i32[at]);
    this.release(key, record);
  }

  override clear(): void {
    super.clear();
    this.tombstones.clear();
    this.fading = undefined;
  }

  protected override deadWord(source: number, target: number): number {
    if (this.length(this.record(keyOf(source, FROM))) <= SHORT) return super.deadWord(source, target);
    return target === 0 ? this.noTarget : (this.tombstones.get(target)?.word ?? 0);
  }

  private get noTarget(): number {
    return ~((this.head + HEAD.zero) >>> 3);
  }

  /** The word for a target that is not alive, which so many more links now name. */
  private holdDead(target: number, links: number): number {
    if (target === 0) return this.noTarget;
    let tombstone = this.tombstones.get(target);
    if (tombstone === undefined) {
      const cell = this.blocks.take(0);
      this.heap.f64[cell] = target;
      tombstone = { word: ~cell, links: 0 };
      this.tombstones.set(target, tombstone);
    }
    tombstone.links += links;
    return tombstone.word;
  }

  private leaveDead(word: number): void {
    const { fading, tombstones } = this;
    const tombstone = fading?.word === word ? fading : (tombstones.get(this.handleOf(word)) as Tombstone);
    this.fading = --tombstone.links > 0 ? tombstone : undefined;
    if (tombstone.links > 0) return;
    tombstones.delete(this.handleOf(word));
    this.blocks.give(~word, 0);
  }

  /** Undoes what a link holds at its far end. With no `place`, all of the source's links are going. */
  private leaveTarget(source: number, word: number, place?: number): void {
    if (word < 0) {
      if (word !== this.noTarget) this.leaveDead(word);
      return;
    }
    const key = keyOf(word, TO);
    if (this.removeShort(key, source & INDEX_MASK)) return;
    if (this.search(key, source & INDEX_MASK) > 1 && place !== undefined) {
      // Links between the same two entities, as wires can be, are in the same order at both ends.
      const twins = [...this.found];
      this.search(keyOf(source, FROM), word);
      this.found[0] = twins[this.found.indexOf(place)];
    }
    this.heap.i32[this.start(this.record(key)) + this.found[0]] = 0;
    this.removed(key, 1);
  }
}
