import type { Pairs } from './link-batch.js';
import { FROM, keyOf, type Links, NO_LINK, TO } from './links.js';
import type { List } from './list.js';

const [UNSEEN, OPEN, CLOSED] = [0, 1, 2];

/** Whether the links that there are and the first `count` of `pairs` hold a cycle between them. */
function holdCycle(links: Links, { sources, targets }: Pairs, count: number, slots: number): boolean {
  const { i32 } = links.heap;
  // Each source's pairs as a chain of indices, each plus 1.
  const [first, next] = [new Int32Array(slots), new Int32Array(count)];
  const [isTarget, states] = [new Uint8Array(slots), new Uint8Array(slots)];
  for (let i = 0; i < count; i++) {
    next[i] = first[sources[i]];
    first[sources[i]] = i + 1;
    isTarget[targets[i]] = 1;
  }
  // Depth first. A negative item closes its slot.
  const stack: number[] = [];
  for (let i = 0; i < count; i++) {
    if (isTarget[sources[i]] === 1 || links.has(sources[i], TO)) stack.push(sources[i]);
    while (stack.length > 0) {
      const slot = stack.pop() as number;
      if (slot < 0) states[-slot] = CLOSED;
      else if (states[slot] === OPEN) return true;
      else if (states[slot] === UNSEEN) {
        states[slot] = OPEN;
        stack.push(-slot);
        for (let pair = first[slot]; pair !== 0; pair = next[pair - 1]) stack.push(targets[pair - 1]);
        const record = links.record(keyOf(slot, FROM));
        for (let at = links.start(record), end = at + links.length(record); at < end; at++)
          if (i32[at] > 0) stack.push(i32[at]);
      }
    }
  }
  return false;
}

/** Plays links that replace each other, and checks those from `start` on against the tree as it then is. */
function firstInTree(links: Links, { sources, targets }: Pairs, start: number, slots: number): number {
  const [parents, isTarget] = [new Int32Array(slots), new Uint8Array(slots)];
  for (const [i, source] of sources.entries()) {
    isTarget[targets[i]] = 1;
    if (i >= start && (isTarget[source] === 1 || links.has(source, TO))) {
      for (let above = targets[i]; above > 0; above = parents[above] || links.firstWord(above))
        if (above === source) return i;
    }
    parents[source] = targets[i];
  }
  return NO_LINK;
}

/** The index of the first of `pairs` that would close a cycle if they were added in order, or {@link NO_LINK}. */
export function firstCycle({ pool, holdsEntries }: List, pairs: Pairs, slots: number): number {
  let [sound, looped] = [0, pairs.sources.length];
  if (!holdCycle(pool, pairs, looped, slots)) return NO_LINK;
  while (looped - sound > 1) {
    const middle = (sound + looped) >> 1;
    if (holdCycle(pool, pairs, middle, slots)) looped = middle;
    else sound = middle;
  }
  // With one target a source, a link of that cycle may have been replaced by then.
  return holdsEntries ? sound : firstInTree(pool, pairs, sound, slots);
}
