import { readStored, writeCell } from '../memory/cells.js';
import { INDEX_MASK } from '../schema/entity.js';
import { entity as entityField, u32 } from '../schema/field.js';
import { Layout, type Stored } from '../schema/layout.js';
import type { Section } from '../world/extensions.js';
import type { LinkPool } from './link-pool.js';
import { FROM, TO } from './links.js';
import type { List } from './list.js';

/** The first columns of a list's section. */
export type Ends = readonly [
  sources: ArrayLike<number>,
  targets: ArrayLike<number>,
  ranks: ArrayLike<number>,
];

/** Each link's place, from 1, among the links to its target. `words` has its word in its source's array. */
function ranksOf(pool: LinkPool, sources: readonly number[], words: readonly number[]): number[] {
  const ranks = words.map(() => 0);
  if (!words.some((word) => word > 0)) return ranks;
  // Stacks of rows, each plus 1: first by target, and then for one target at a time by source.
  const [byTarget, bySource] = [new Int32Array(pool.slots), new Int32Array(pool.slots)];
  const below = new Int32Array(words.length + 1);
  const push = (tops: Int32Array, slot: number, row: number): void => {
    below[row] = tops[slot];
    tops[slot] = row;
  };
  for (let row = 1; row <= words.length; row++) if (words[row - 1] > 0) push(byTarget, words[row - 1], row);
  const { i32 } = pool.heap;
  pool.visit(TO, (target, start, length) => {
    for (let row = byTarget[target & INDEX_MASK]; row !== 0; ) {
      const next = below[row];
      push(bySource, sources[row - 1] & INDEX_MASK, row);
      row = next;
    }
    for (let at = start, rank = 0; at < start + length; at++) {
      if (i32[at] === 0) continue;
      const row = bySource[i32[at]];
      bySource[i32[at]] = below[row];
      ranks[row - 1] = ++rank;
    }
  });
  return ranks;
}

/**
 * Its rows are links: by their source's slot, then in the order of adding. `@rank` is the place, from 1, among the
 * links to a live target.
 */
export function sectionOf(list: List): Section {
  const { pool, slots, stored, targetSlot } = list;
  const { heap } = pool;
  const [sources, targets, words]: number[][] = [[], [], []];
  const values = slots.map((slot): Stored[] => (slot === targetSlot ? targets : []));
  pool.visit(FROM, (source, start, length) => {
    for (let place = 0; place < length; place++) {
      const word = heap.i32[start + place];
      if (word === 0) continue;
      sources.push(source);
      targets.push(pool.handleOf(word));
      words.push(word);
      const fields = pool.fieldsAt(start, place);
      for (const slot of stored) values[slot.index].push(readStored(heap, slot, fields + slot.offset));
    }
  });
  const layout = new Layout('entry', list.layout.name, [
    { ...entityField, name: '@source' },
    { ...entityField, name: '@target' },
    { ...u32, name: '@rank' },
    ...slots,
  ]);
  layout.defaults = [0, 0, 0, ...slots.map((slot) => list.layout.defaults[slot.index])];
  const columns = [sources, targets, ranksOf(pool, sources, words), ...values];
  return { name: layout.name, layout, rows: sources.length, columns };
}

/** Takes the memory for a section's links: beside those that there are or, `'afresh'`, in their place. */
export function reserveSection({ pool }: List, [sources, targets, ranks]: Ends, mode?: 'afresh'): void {
  for (let row = 0; row < sources.length; row++) {
    pool.demand.add(sources[row], ranks[row] > 0 ? targets[row] : 0);
    if (!(ranks[row] > 0) && targets[row] !== 0) pool.demand.dead.add(targets[row]);
  }
  pool.reserveDemand(mode);
}

/** The rows that have a rank, in its order. */
function byRank(ranks: ArrayLike<number>): number[] {
  const rows: number[] = [];
  for (let row = 0; row < ranks.length; row++) if (ranks[row] > 0) rows.push(row);
  return rows.sort((a, b) => ranks[a] - ranks[b]);
}

/** Adds a section's links to those that there are. */
export function appendSection(list: List, { rows, columns }: Section): void {
  const { pool, stored } = list;
  const [sources, targets, ranks, ...fields] = columns as ArrayLike<number>[];
  reserveSection(list, [sources, targets, ranks]);
  for (let row = 0; row < rows; row++) {
    const place = pool.add(sources[row], targets[row], ranks[row] > 0);
    const address = stored.length > 0 ? pool.fields(sources[row], place) : 0;
    for (const slot of stored) writeCell(pool.heap, slot, address + slot.offset, fields[slot.index][row]);
  }
  for (const row of byRank(ranks)) pool.attach(sources[row], targets[row]);
}
