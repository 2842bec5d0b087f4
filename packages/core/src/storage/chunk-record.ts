/**
 * One chunk's record in the chunk directory, as u32 indices. Chunk `id` has the record at
 * `directory + id * CHUNK_RECORD_BYTES`, where `HEADER.chunks` holds `directory`.
 *
 *   [ count | address | stride | table ]
 *
 * A chunk is its columns, end to end. Each has room for `stride` rows, a multiple of 16, so every
 * column is aligned for SIMD and a vector that starts below `count` ends inside the column. The
 * column of a field starts at
 *
 *   address + stride * (the component's offset in the table + the field's offset)
 *
 * and the entities' handles, as f64, are the column at offset 0. `table` is the address of the
 * table's record. The main thread writes all of it while no task runs.
 */
export const CHUNK = { count: 0, address: 1, stride: 2, table: 3 } as const;
export const CHUNK_RECORD_BYTES = 16;

/** An entity's location is `chunk id << ROW_BITS | row`. */
export const ROW_BITS = 14;
export const MAX_CHUNK_ROWS = 1 << ROW_BITS;
export const ROW_MASK = MAX_CHUNK_ROWS - 1;
export const MAX_CHUNKS = 2 ** (31 - ROW_BITS);
export const MIN_CHUNK_ROWS = 16;

/** Room for this many rows: whole vectors, and aligned columns. */
export function roomFor(rows: number): number {
  return Math.ceil(rows / MIN_CHUNK_ROWS) * MIN_CHUNK_ROWS;
}
