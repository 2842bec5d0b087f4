import type { Heap } from '../memory/heap.js';
import type { Match } from '../query/matches.js';
import type { QuerySpec } from '../query/spec.js';
import type { Store } from '../storage/store.js';
import type { PassRunner } from '../system/custom-use.js';
import type { Engine } from '../world/engine.js';
import type { Placed } from '../world/placements.js';
import { Grid } from './grid.js';
import { GridBuilder } from './grid-builder.js';
import { GRID } from './grid-record.js';
import { keysFor } from './keys.js';
import type { GridLoops } from './loops.js';
import { PACKING, type PackedColumn, Packing, PackingFiller } from './packing.js';
import type { Space } from './space.js';

/** What one `nearby` needs of a world. */
export interface SearchPlan {
  readonly space: Space;
  /** The entities that are searched, and the columns that are read of them. */
  readonly searched: QuerySpec;
  readonly columns: readonly PackedColumn[];
  /** The query of an `each` body, whose rows are the centres. */
  readonly rows?: QuerySpec;
  /** The columns of those rows, for a kernel that runs them in the order of their cells. */
  readonly rowColumns?: readonly PackedColumn[];
}

/**
 * The head of one system's `nearby`, as byte offsets. The main thread writes it before a stage.
 *
 *   [ grid | grid of the rows | the packing of each ]
 *
 * The rows' grid has the same keys as the other, and is that one whenever both hold the same entities.
 */
export const SEARCH = {
  grid: 0,
  rowGrid: 4,
  packing: 16,
  rowPacking: 32,
  bytes: 32 + PACKING.bytes,
} as const;

/** The grids of a world. Systems that search the same entities in the same space share one. */
class Grids {
  private readonly kept: { readonly text: string; readonly grid: Grid; users: number }[] = [];

  constructor(private readonly engine: Engine) {}

  take(space: Space, match: Match): Grid {
    let entry = this.kept.find(({ text, grid }) => text === space.text && grid.match === match);
    if (entry === undefined) {
      entry = { text: space.text, grid: new Grid(this.engine.store, space, match), users: 0 };
      this.kept.push(entry);
    }
    entry.users++;
    return entry.grid;
  }

  giveBack(grid: Grid): void {
    const index = this.kept.findIndex((entry) => entry.grid === grid);
    if (--this.kept[index].users > 0) return;
    this.kept.splice(index, 1);
    grid.release();
  }
}

function gridsOf(engine: Engine): Grids {
  return engine.extensions.of(Grids as new (engine: Engine) => object) as Grids;
}

/** The main thread's side of one `nearby`. */
export class SearchMemory implements Placed {
  readonly head: number;
  private readonly store: Store;
  private readonly packing: Packing;
  private readonly rowPacking: Packing;
  private readonly match: Match;
  private readonly rowMatch: Match | undefined;
  // Made when first needed, so that the constructor takes memory once, and cannot fail half-way.
  private grid: Grid | undefined;
  private rowGrid: Grid | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly plan: SearchPlan,
  ) {
    const { store, matches } = engine;
    this.store = store;
    this.match = matches.of(plan.searched);
    this.rowMatch = plan.rows && matches.of(plan.rows);
    this.head = store.allocator.allocateZeroed(SEARCH.bytes, true);
    this.packing = new Packing(store, plan.columns, this.head + SEARCH.packing);
    this.rowPacking = new Packing(store, plan.rowColumns ?? [], this.head + SEARCH.rowPacking);
  }

  refresh(): void {
    const { store, match, rowMatch } = this;
    const { space } = this.plan;
    this.grid ??= gridsOf(this.engine).take(space, match);
    const chunks = match.filledChunks();
    const keys = keysFor(space, match.count());
    this.grid.refresh(chunks, keys);
    this.packing.refresh(this.grid);
    const rows = rowMatch?.filledChunks() ?? chunks;
    let rowGrid = this.grid;
    if (rows.length !== chunks.length || rows.some((chunk, place) => chunk !== chunks[place])) {
      this.rowGrid ??= new Grid(store, space, rowMatch as Match);
      rowGrid = this.rowGrid;
      rowGrid.refresh(rows, keys);
    }
    this.rowPacking.refresh(rowGrid);
    store.heap.u32.set([this.grid.head, rowGrid.head], this.head >>> 2);
  }

  release(): void {
    if (this.grid !== undefined) gridsOf(this.engine).giveBack(this.grid);
    for (const owned of [this.rowGrid, this.packing, this.rowPacking]) owned?.release();
    this.store.allocator.free(this.head, SEARCH.bytes);
  }
}

/** Builds the grids and packings of one `nearby`, on any thread. */
export class SearchBuilder {
  readonly packing: PackingFiller;
  readonly rowPacking: PackingFiller;
  /** One for the chunks, and one for the buckets. */
  readonly passes: readonly PassRunner[];
  private readonly builders = new Map<number, GridBuilder>();

  constructor(
    private readonly heap: Heap,
    private readonly plan: SearchPlan,
    private readonly head: number,
    private readonly loops: () => GridLoops,
  ) {
    this.packing = new PackingFiller(heap, plan.columns, head + SEARCH.packing);
    this.rowPacking = new PackingFiller(heap, plan.rowColumns ?? [], head + SEARCH.rowPacking);
    const read = (grid: GridBuilder, packings: readonly PackingFiller[], from: number, to: number): void => {
      for (let chunk = from; chunk < to; chunk++) {
        grid.readChunk(chunk);
        // Rows that are not sorted need only their own positions.
        if (packings.length === 0) continue;
        grid.stageChunk(chunk);
        for (const packing of packings) packing.readChunk(grid, chunk);
      }
    };
    const sort: typeof read = (grid, packings, from, to) => {
      for (let bucket = from, start = grid.firstRankOf(from); bucket < to; bucket++) {
        const end = grid.firstRankOf(bucket + 1);
        grid.sortBucket(bucket, start, end);
        for (const packing of packings) packing.fillRanks(grid, start, end);
        start = end;
      }
    };
    this.passes = [this.pass(GRID.chunkCount, true, read), this.pass(GRID.buckets, !!plan.rowColumns, sort)];
  }

  builderOf(grid: 'grid' | 'rowGrid'): GridBuilder {
    const head = this.heap.u32[(this.head + SEARCH[grid]) >>> 2];
    if (!this.builders.has(head))
      this.builders.set(head, new GridBuilder(this.heap, this.plan.space, this.loops(), head));
    return this.builders.get(head) as GridBuilder;
  }

  /** A pass with as many parts as a word of the grid says, and then, if it is `forRows`, as that of the rows' grid does. */
  private pass(
    word: number,
    forRows: boolean,
    work: (grid: GridBuilder, packings: readonly PackingFiller[], from: number, to: number) => void,
  ): PassRunner {
    return {
      size: () => {
        const [grid, rowGrid] = [this.builderOf('grid'), this.builderOf('rowGrid')];
        return grid.word(word) + (forRows && rowGrid !== grid ? rowGrid.word(word) : 0);
      },
      run: (from, to) => {
        const [grid, rowGrid] = [this.builderOf('grid'), this.builderOf('rowGrid')];
        const own = grid.word(word);
        const packings = rowGrid === grid ? [this.packing, this.rowPacking] : [this.packing];
        if (from < own) work(grid, packings, from, Math.min(to, own));
        if (to > own)
          work(rowGrid, this.plan.rowColumns ? [this.rowPacking] : [], Math.max(from - own, 0), to - own);
      },
    };
  }
}
