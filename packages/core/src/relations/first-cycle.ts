import { FROM, keyOf, type Links, NO_LINK, TO } from './links.js';
import type { List } from './list.js';
import { areFew, type Pairs } from './pairs.js';

const UNSEEN = 0;
const OPEN = 1;
const CLOSED = 2;

/** A number for each slot, at first 0, at a cost in proportion to some pairs. */
class BySlot {
  private readonly all: Int32Array | undefined;
  private readonly few = new Map<number, number>();

  constructor(pairs: Pairs) {
    this.all = areFew(pairs) ? undefined : new Int32Array(pairs.slots);
  }

  get(slot: number): number {
    return this.all === undefined ? (this.few.get(slot) ?? 0) : this.all[slot];
  }

  set(slot: number, value: number): void {
    if (this.all === undefined) this.few.set(slot, value);
    else this.all[slot] = value;
  }
}

/** Whether the links that there are and the first `count` of `pairs` hold a cycle between them. */
function holdCycle(links: Links, pairs: Pairs, count: number): boolean {
  const { sources, targets } = pairs;
  const { i32 } = links.heap;
  // Each source's pairs as a chain of indices, each plus 1.
  const [first, next] = [new BySlot(pairs), new Int32Array(count)];
  const [isTarget, states] = [new BySlot(pairs), new BySlot(pairs)];
  for (let i = 0; i < count; i++) {
    next[i] = first.get(sources[i]);
    first.set(sources[i], i + 1);
    isTarget.set(targets[i], 1);
  }
  // Depth first. A negative item closes its slot.
  const stack: number[] = [];
  for (let i = 0; i < count; i++) {
    if (isTarget.get(sources[i]) === 1 || links.has(sources[i], TO)) stack.push(sources[i]);
    while (stack.length > 0) {
      const slot = stack.pop() as number;
      if (slot < 0) states.set(-slot, CLOSED);
      else if (states.get(slot) === OPEN) return true;
      else if (states.get(slot) === UNSEEN) {
        states.set(slot, OPEN);
        stack.push(-slot);
        for (let pair = first.get(slot); pair !== 0; pair = next[pair - 1]) stack.push(targets[pair - 1]);
        const record = links.record(keyOf(slot, FROM));
        for (let at = links.start(record), end = at + links.length(record); at < end; at++)
          if (i32[at] > 0) stack.push(i32[at]);
      }
    }
  }
  return false;
}

/** Plays links that replace each other, and checks those from `start` on against the tree as it then is. */
function firstInTree(links: Links, pairs: Pairs, start: number): number {
  const { sources, targets } = pairs;
  const [parents, isTarget] = [new BySlot(pairs), new BySlot(pairs)];
  for (const [i, source] of sources.entries()) {
    isTarget.set(targets[i], 1);
    if (i >= start && (isTarget.get(source) === 1 || links.has(source, TO))) {
      for (let above = targets[i]; above > 0; above = parents.get(above) || links.firstWord(above))
        if (above === source) return i;
    }
    parents.set(source, targets[i]);
  }
  return NO_LINK;
}

/** The index of the first of `pairs` that would close a cycle if they were added in order, or {@link NO_LINK}. */
export function firstCycle({ pool, holdsEntries }: List, pairs: Pairs): number {
  let [sound, looped] = [0, pairs.sources.length];
  if (!holdCycle(pool, pairs, looped)) return NO_LINK;
  while (looped - sound > 1) {
    const middle = (sound + looped) >> 1;
    if (holdCycle(pool, pairs, middle)) looped = middle;
    else sound = middle;
  }
  // With one target a source, a link of that cycle may have been replaced by then.
  return holdsEntries ? sound : firstInTree(pool, pairs, sound);
}
