/**
 * A grid: some entities, counting-sorted by the keys of their cells. Its head is u32 words, most of them addresses.
 *
 * It sorts in two steps, so that each stays within the nearest caches and is split over threads. A bucket is the keys
 * that agree above their low `shift` bits. An entity has three numbers:
 *
 *   index  in the order of a query
 *   place  in the order of chunks, then buckets, then indices. A chunk's places are the same numbers as its indices.
 *   rank   in the order of keys, then indices
 *
 *   chunks      [ first index | count | current | handles | x | y | z ] for each of `chunkCount`
 *   firsts      by chunk id: its first index
 *   found       by index: x, y and z within the box, and the entity's slot, as four arrays
 *   keys        by index
 *   rows        by place: the row in its chunk
 *   staged      by place: the four arrays
 *   stagedKeys  by place: the key within its bucket
 *   bounds      for each chunk: where each of the `buckets` starts among its places, and where the last ends
 *   isSorted    by bucket
 *   starts      by key: its first rank. One more holds the count.
 *   order       by rank: the place
 *   sorted      by rank: the four arrays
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
  rows: 14,
  staged: 15,
  stagedKeys: 19,
  bounds: 20,
  isSorted: 21,
  starts: 22,
  order: 23,
  sorted: 24,
  bytes: 112,
} as const;

/** Among the four arrays of `found`, `staged` and `sorted`. */
export const SLOTS = 3;

export const GRID_CHUNK = { first: 0, count: 1, current: 2, handles: 3, position: 4, words: 7 } as const;
