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
  pool.visit(TO, (target) => {
    for (let row = byTarget[target & INDEX_MASK]; row !== 0; ) {
      const next = below[row];
      push(bySource, sources[row - 1] & INDEX_MASK, row);
      row = next;
    }
    let rank = 0;
    for (const source of pool.ends(target, TO)) {
      const row = bySource[source & INDEX_MASK];
      bySource[source & INDEX_MASK] = below[row];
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
  const { pool, slots } = list;
  const [sources, words]: number[][] = [[], []];
  const values = slots.map((): Stored[] => []);
  pool.visit(FROM, (source) => {
    for (const place of pool.places(source)) {
      sources.push(source);
      words.push(pool.word(source, place));
      for (const slot of slots) values[slot.index].push(list.read(source, place, slot));
    }
  });
  const layout = new Layout('entry', list.layout.name, [
    { ...entityField, name: '@source' },
    { ...entityField, name: '@target' },
    { ...u32, name: '@rank' },
    ...slots,
  ]);
  layout.defaults = [0, 0, 0, ...slots.map((slot) => list.layout.defaults[slot.index])];
  const columns = [
    sources,
    words.map((word) => pool.handleOf(word)),
    ranksOf(pool, sources, words),
    ...values,
  ];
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

/** Adds a section's links to those that there are. */
export function appendSection(list: List, { rows, columns }: Section): void {
  const { pool } = list;
  const [sources, targets, ranks, ...fields] = columns as ArrayLike<number>[];
  reserveSection(list, [sources, targets, ranks]);
  const attached: number[] = [];
  for (let row = 0; row < rows; row++) {
    const place = pool.add(sources[row], targets[row], ranks[row] > 0);
    list.write(
      sources[row],
      place,
      fields.map((column) => column[row]),
    );
    if (ranks[row] > 0) attached.push(row);
  }
  for (const row of attached.sort((a, b) => ranks[a] - ranks[b])) pool.attach(sources[row], targets[row]);
}
