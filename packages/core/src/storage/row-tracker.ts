import { HEADER } from '../memory/header.js';
import { STATE, WATCH } from './marks.js';
import type { Store } from './store.js';
import type { Chunk, Table } from './table.js';
import { type Cause, Watch } from './watch.js';

/** Follows rows as they come, move and go. Unlike an observer, it hears of whole blocks, and cannot fail. */
export interface RowListener {
  /** `from` is `undefined` for new entities and `to` for destroyed ones. `from` still holds their handles. */
  moved(from: Chunk | undefined, fromRow: number, to: Chunk | undefined, toRow: number, rows: number): void;
  /** Some of a chunk's rows are about to be given components. */
  given?(chunk: Chunk): void;
}

/** Keeps a world's watches in step with its rows. A store has one only once something listens. */
export class RowTracker implements RowListener {
  listeners: readonly RowListener[] = [];
  /** Called when something but a system has marked a write. */
  onWrite: () => void = () => {};
  private watches: readonly Watch[] = [];
  private tableLength = 0;

  private constructor(private readonly store: Store) {
    store.chunks.beforeRoom = (chunk: number, table: Table, capacity: number): void => {
      for (const watch of this.watches) watch.fit(chunk, table, capacity);
    };
  }

  static of(store: Store): RowTracker {
    store.tracker ??= new RowTracker(store);
    return store.tracker;
  }

  /** Starts a watch, with no marks. */
  watch(id: number, cause: Cause): Watch {
    const watch = new Watch(this.store, id, cause);
    for (const table of this.store.chunks.usedTables) {
      for (const chunk of table.chunks) watch.fit(chunk.id, table, chunk.capacity);
    }
    this.publish([...this.watches, watch]);
    return watch;
  }

  unwatch(watch: Watch): void {
    this.publish(this.watches.filter((other) => other !== watch));
    watch.free();
  }

  /** Whether an `onChange` hook follows a component. */
  hooksWrites(id: number): boolean {
    return this.watches.some((watch) => watch.id === id && watch.cause === 'writes');
  }

  moved(from: Chunk | undefined, fromRow: number, to: Chunk | undefined, toRow: number, rows: number): void {
    const { watches, listeners } = this;
    for (let i = 0; i < watches.length; i++) watches[i].moved(from, fromRow, to, toRow, rows);
    for (let i = 0; i < listeners.length; i++) listeners[i].moved(from, fromRow, to, toRow, rows);
  }

  /** Some rows are about to be given components, which is a write to those that they have already. */
  giving(chunk: Chunk, row: number, rows: number, ids: readonly number[]): void {
    for (let i = 0; i < this.listeners.length; i++) this.listeners[i].given?.(chunk);
    for (const watch of this.watches) {
      const written = watch.cause !== 'gains' && ids.includes(watch.id) && chunk.table.has(watch.id);
      if (!written || watch.state === STATE.running) continue;
      watch.mark(chunk, row, rows);
      this.onWrite();
    }
  }

  private publish(watches: readonly Watch[]): void {
    const { allocator, heap } = this.store;
    const length = Math.max(this.tableLength, ...watches.map(({ id }) => id + 2));
    if (length > this.tableLength) {
      const old = heap.i32[HEADER.watches >> 2] * 4;
      const address = allocator.enlarge(old, this.tableLength * 4, 0, length * 4);
      heap.i32[HEADER.watches >> 2] = address >>> 2;
      this.tableLength = length;
    }
    const { i32 } = heap;
    const table = i32[HEADER.watches >> 2];
    i32.fill(0, table, table + length);
    i32[table] = length - 1;
    for (const { at, id, cause } of watches) {
      if (cause === 'gains') continue;
      i32[at + WATCH.next] = i32[table + 1 + id];
      i32[table + 1 + id] = at;
    }
    this.watches = watches;
  }
}
