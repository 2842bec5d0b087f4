/**
 * A grid: some entities, counting-sorted by the keys of their cells. Its head is u32 words, most of them addresses.
 *
 * An entity has an index, in the order of a query, and a rank, in the order of keys and then indices. A bucket is the
 * keys that agree above their low `shift` bits, and is sorted by one task.
 *
 *   chunks       [ first index | count | current | handles | x | y | z ] for each of `chunkCount`
 *   firsts       by chunk id: its first index
 *   found        by index: x, y and z within the box, and the entity's slot, as four arrays
 *   keys         by index
 *   staged       for each chunk's indices: [ key within the bucket | row ] in one word, by bucket and then row
 *   bounds       for each chunk: where each of the `buckets` starts among those, and where the last ends
 *   stagedRanks  the rank of each staged word
 *   ranks        by index, for those who ask
 *   isSorted     by bucket
 *   starts       by key: its first rank. One more holds the count.
 *   order        by rank: the index
 *   sorted       as `found`, by rank
 *
 * Before a stage, the main thread writes the head, `firsts` and `chunks`. The task of a chunk then writes its share of
 * `found` to `bounds`, if any entity has moved, and the task of a bucket writes the rest. The end of each pass
 * publishes what it wrote.
 */
export const GRID = {
  chunkCount: 0,
  buckets: 1,
  shift: 2,
  mask: 3,
  stepY: 4,
  stepZ: 5,
  count: 6,
  chunks: 7,
  firsts: 8,
  found: 9,
  keys: 13,
  staged: 14,
  bounds: 15,
  stagedRanks: 16,
  ranks: 17,
  isSorted: 18,
  starts: 19,
  order: 20,
  sorted: 21,
  bytes: 100,
} as const;

/** Among the four arrays of `found` and of `sorted`. */
export const SLOTS = 3;

export const GRID_CHUNK = { first: 0, count: 1, current: 2, handles: 3, position: 4, words: 7 } as const;
