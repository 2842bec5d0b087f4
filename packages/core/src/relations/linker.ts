import type { Edit } from '../commands/changer.js';
import type { Slot } from '../schema/layout.js';
import { MAX_CHUNKS, ROW_MASK } from '../storage/chunk-record.js';
import { handleAt, locateSlot } from '../storage/entity-index.js';
import { cellAddress, type Store } from '../storage/store.js';
import type { Table } from '../storage/table.js';
import type { Engine } from '../world/engine.js';
import { firstCycle } from './first-cycle.js';
import { LinkBatch, lastChanges } from './link-batch.js';
import { keyOf, NO_LINK, TO } from './links.js';
import type { List } from './list.js';
import { Lists } from './lists.js';
import { areFew, type Pairs, type Sources, sourcesOf } from './pairs.js';

/** Where the sources in one table go. */
interface Move {
  readonly to: Table;
  readonly route: readonly number[];
  rows: number;
}

/** Adds links one `add` at a time, each followed by its consequences. A refusal is kept for the end of the call. */
export function linkEach(
  { changer }: Engine,
  list: List,
  sources: Float64Array,
  targets: Float64Array,
): void {
  const { layout } = list;
  for (const [i, source] of sources.entries()) {
    const values = layout.defaults.with(0, targets[i]);
    changer.changeIfAlive(source, { kind: 'add', parts: [{ layout, values }] });
    changer.backlog.drain();
  }
}

/** Adds links between live entities, all or none, with the result of one `add` for each. */
export class Linker {
  private readonly store: Store;
  private readonly lists: Lists;
  private readonly edit: Edit;
  /** By the table that they leave, or stay in. */
  private readonly moves = new Map<Table, Move>();

  constructor(
    private readonly engine: Engine,
    private readonly list: List,
    private readonly pairs: Pairs,
  ) {
    this.store = engine.store;
    this.lists = engine.extensions.of(Lists);
    this.edit = { kind: 'add', parts: [{ layout: list.layout, values: list.layout.defaults }] };
  }

  run(): void {
    const { engine, list, pairs } = this;
    if (list.traits.acyclic) this.checkCycles();
    const sources = areFew(pairs) ? undefined : sourcesOf(pairs);
    const order = sources?.order ?? Int32Array.from(new Set(pairs.sources));
    this.planMoves(order);
    engine.changer.prepare?.(this.edit);
    if (sources === undefined || this.isObserved(order)) this.addOneByOne();
    else this.addTogether(sources);
  }

  private addTogether(sources: Sources): void {
    const { list, pairs } = this;
    const kept = list.holdsEntries ? pairs : lastChanges(list, pairs);
    const batch = new LinkBatch(list, kept, kept === pairs ? sources : sourcesOf(kept));
    batch.reserve();
    this.reserveRows();
    if (!list.holdsEntries && this.rewrites(sources.order))
      for (const source of kept.sources) list.pool.dropAll(source);
    batch.add();
    // Even a link that changes no target is a write, and it is a source's first link that moves its row.
    this.moveRows(sources.order);
    if (!list.holdsEntries) this.writeColumns(sources);
    this.lists.noteLinks(batch.keys, this.moves);
  }

  private addOneByOne(): void {
    const { engine, list, pairs, store } = this;
    const { pool } = list;
    const [sources, targets] = [pairs.sources, pairs.targets].map((ends) =>
      Float64Array.from(ends, (slot) => handleAt(store.heap, slot)),
    );
    for (const [i, source] of sources.entries()) list.expect(source, targets[i]);
    pool.reserveDemand();
    this.reserveRows();
    // A target can lose its last source to another before it gets its new ones.
    if (!list.holdsEntries) pool.awaited = new Set(pairs.targets.map((slot) => keyOf(slot, TO)));
    linkEach(engine, list, sources, targets);
    pool.awaited = undefined;
  }

  private checkCycles(): void {
    const { list, pairs, store } = this;
    const index = firstCycle(list, pairs);
    if (index === NO_LINK) return;
    const [source, target] = [pairs.sources, pairs.targets].map((ends) => handleAt(store.heap, ends[index]));
    throw list.cycle(source, target, `link was given a cycle at index ${index}. `);
  }

  private planMoves(sources: Int32Array): void {
    const { store, moves } = this;
    let [last, move]: [Table?, Move?] = [];
    for (let i = 0; i < sources.length; i++) {
      const from = store.chunkAt(locateSlot(store.heap, sources[i])).table;
      if (from !== last) move = moves.get(from) ?? this.planMove(from);
      last = from;
      (move as Move).rows++;
    }
  }

  private planMove(from: Table): Move {
    const to = this.engine.changer.destination(this.edit, from);
    const move = { to, route: this.store.tables.route(from, to), rows: 0 };
    this.moves.set(from, move);
    return move;
  }

  /**
   * Rows that move one by one reuse the chunks that they leave, while a reservation holds them all twice. So it
   * reserves only if they could come anywhere near a limit.
   */
  private reserveRows(): void {
    const { heap, chunks } = this.store;
    const leaving = [...this.moves].filter(([from, { to }]) => from !== to).map(([, move]) => move);
    let [bytes, count] = [0, chunks.byId.length];
    for (const { to, rows } of leaving) {
      bytes += (rows + to.chunkRows * 2) * to.rowBytes;
      count += rows / to.chunkRows + 1;
    }
    if (count < MAX_CHUNKS && heap.hasAmpleRoom(bytes * 2)) return;
    try {
      for (const { to, rows } of leaving) chunks.reserve(to, rows);
    } catch (error) {
      for (const { to } of leaving) chunks.trim(to);
      throw error;
    }
  }

  /** Whether any of these distinct sources has the relation by the time of one of its links. */
  private rewrites(sources: Int32Array): boolean {
    return (
      sources.length < this.pairs.sources.length || [...this.moves].some(([from, { to }]) => from === to)
    );
  }

  /** Whether a hook or an extension must hear of the links one by one. */
  private isObserved(sources: Int32Array): boolean {
    const { observers, hooks } = this.engine.changer;
    const others = [...observers.filter((one) => one !== this.lists), hooks];
    for (const [from, { to }] of this.moves)
      if (others.some((one) => one?.watches(this.edit, from, to))) return true;
    return this.store.tracker?.hooksWrites(this.list.marker) === true && this.rewrites(sources);
  }

  private moveRows(sources: Int32Array): void {
    const { store, moves } = this;
    const { heap, tracker } = store;
    const ids = [store.registry.idOf(this.list.layout)];
    let [last, move]: [Table?, Move?] = [];
    for (let i = 0; i < sources.length; i++) {
      const location = locateSlot(heap, sources[i]);
      const chunk = store.chunkAt(location);
      if (chunk.table !== last) move = moves.get(chunk.table);
      last = chunk.table;
      const { to, route } = move as Move;
      tracker?.giving(chunk, location & ROW_MASK, 1, ids);
      if (to !== last) store.move(handleAt(heap, sources[i]), location, to, route);
    }
  }

  private writeColumns({ order: sources, given }: Sources): void {
    const { store } = this;
    const { pool, marker, layout, targetSlot } = this.list;
    for (let i = 0; i < sources.length; i++) {
      const location = locateSlot(store.heap, sources[i]);
      const chunk = store.chunkAt(location);
      const row = location & ROW_MASK;
      if (given[sources[i]] > 1) store.tracker?.giving(chunk, row, 1, [marker]);
      if (layout.slots.length > 1) store.write(chunk, row, 1, marker, layout.defaults);
      const cell = cellAddress(chunk, chunk.table.offsetOf(marker), targetSlot as Slot, row);
      store.heap.f64[cell >>> 3] = pool.target(sources[i], 0);
    }
  }
}
