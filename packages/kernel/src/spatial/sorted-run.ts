import { ALIGNMENT } from '../../../core/src/memory/header.js';
import { Scratch } from '../../../core/src/memory/scratch.js';
import { entryShape } from '../../../core/src/query/list-entry.js';
import type { QuerySpec } from '../../../core/src/query/spec.js';
import type { GridBuilder } from '../../../core/src/spatial/grid-builder.js';
import { GRID } from '../../../core/src/spatial/grid-record.js';
import { SearchBuilder, type SearchPlan } from '../../../core/src/spatial/search-memory.js';
import { CHUNK, CHUNK_RECORD_BYTES } from '../../../core/src/storage/chunk-record.js';
import type { BodyHost, ChunkRunner, CompiledBody } from '../../../core/src/system/compiled.js';
import type { CustomUse, PassRunner } from '../../../core/src/system/custom-use.js';
import { ChunkReducer } from '../../../core/src/system/reduction.js';
import type { Engine } from '../../../core/src/world/engine.js';
import { type Placed, placing } from '../../../core/src/world/placements.js';
import type { Program } from '../ir/program.js';
import { ownUse } from '../own-use.js';
import { gridLoops } from './grid-loops.js';
import type { SortedRows } from './sort-rows.js';

/** The rows of one part of the pass. Few enough that some thousands of costly rows keep every thread busy. */
const BLOCK_ROWS = 256;
/** Their results are still in the nearest cache after these, and V8 moves to optimised code only between calls. */
const ROWS_A_CALL = 1024;

/**
 * Runs a kernel over its sorted rows, in a pass, and then takes the results back to their chunks, as its body.
 *
 * Some rows at a time pose as a chunk whose terms are single columns. A task writes that to the record of its first
 * block, and the head holds the address of the records.
 *
 *   [ the record of chunk 0, at address 0 with a stride of 1 | its entry in a list ]
 */
export class SortedRun {
  private readonly recordBytes: number;

  /** `search` names the `nearby` whose plan this is. `whole` is the kernel as it was before its rows were sorted. */
  constructor(
    private readonly rows: SortedRows,
    private readonly search: string,
    private readonly plan: SearchPlan,
    private readonly whole: Pick<Program, 'terms' | 'reductions'>,
  ) {
    const bytes = CHUNK_RECORD_BYTES + entryShape(rows.columns.length, 0).bytes;
    this.recordBytes = Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
  }

  /** The use whose pass runs the rows, with what `bind` gives. */
  use(bind: CompiledBody['bind']): CustomUse {
    return ownUse({
      passes: [{ afterBegin: true }],
      ...placing((engine) => this.place(engine)),
      provide: (runner, head) => ({ value: undefined, passes: [this.pass(runner, head, bind)] }),
    });
  }

  /** The kernel's body. */
  takeBack(host: BodyHost): ChunkRunner {
    const { heap } = host;
    const { written, totals, destroys, packed } = this.rows;
    const builder = this.builderFor(host);
    const shape = entryShape(this.whole.terms, this.whole.reductions.length);
    const cursor = { row: 0 };
    const reducers = this.whole.reductions.map((operation) => new ChunkReducer(operation, { cursor }));

    const takeChunk = (grid: GridBuilder, entry: number, record: number): void => {
      const { u8, u32, f64 } = heap;
      const [count, address, stride] = [
        u32[record + CHUNK.count],
        u32[record + CHUNK.address],
        u32[record + CHUNK.stride],
      ];
      const first = count === 0 ? 0 : u32[(grid.word(GRID.firsts) >>> 2) + u32[entry]];
      const share = (column: number, copy: 'byPlace' | 'byRank'): number =>
        builder.rowPacking.addressOf(column, copy) + first * packed[column].bytes;
      /** Puts a column in the order of the rows. Its copy by rank is free by now. */
      const byRow = (column: number, to = share(column, 'byRank')): number => {
        grid.loops.scatter(
          to,
          share(column, 'byPlace'),
          grid.word(GRID.rows) + first * 4,
          count,
          packed[column].bytes,
        );
        return to;
      };
      for (const { packed: column, place } of written)
        byRow(column, address + stride * (u32[entry + 1 + place.owner] + place.offset));
      for (const [index, reducer] of reducers.entries()) {
        const values = byRow(totals[index]) >>> 3;
        reducer.reset();
        for (cursor.row = 0; cursor.row < count; cursor.row++) reducer.add(f64[values + cursor.row]);
        f64[((entry * 4 + shape.partials) >>> 3) + index] = reducer.partial();
      }
      const sites = destroys.map(({ made, handle }) => ({ made: byRow(made), handles: byRow(handle) >>> 3 }));
      for (let row = 0; row < count && sites.length > 0; row++) {
        for (const { made, handles } of sites) if (u8[made + row] !== 0) host.destroy(f64[handles + row]);
      }
    };
    return (list, from, to, directory) => {
      for (let place = from; place < to; place++) {
        const entry = (list + place * shape.bytes) >>> 2;
        takeChunk(
          builder.builderOf('rowGrid'),
          entry,
          (directory + heap.u32[entry] * CHUNK_RECORD_BYTES) >>> 2,
        );
      }
    };
  }

  private builderFor(host: BodyHost): SearchBuilder {
    return new SearchBuilder(host.heap, this.plan, host.addressOf(this.search), () =>
      gridLoops(host, this.plan.space),
    );
  }

  private place({ store, matches }: Engine): Placed {
    const { allocator, heap } = store;
    const match = matches.of(this.plan.rows as QuerySpec);
    const records = new Scratch(allocator);
    const head = allocator.allocateZeroed(4, true);
    return {
      head,
      refresh: (): void => {
        const [address] = records.divide([Math.ceil(match.count() / BLOCK_ROWS) * this.recordBytes]);
        heap.u32[head >>> 2] = address;
      },
      release(): void {
        records.free();
        allocator.free(head, 4);
      },
    };
  }

  private pass(host: BodyHost, head: number, bind: CompiledBody['bind']): PassRunner {
    const { heap } = host;
    const builder = this.builderFor(host);
    const { rowPacking } = builder;
    const { columns, packed, written, totals, destroys } = this.rows;
    const results = [...written.map((one) => one.packed), ...totals, ...destroys.flatMap(Object.values)];
    let run: ChunkRunner | undefined;
    const count = (): number =>
      host.kernels === 'javascript' ? 0 : builder.builderOf('rowGrid').word(GRID.count);
    return {
      size: () => Math.ceil(count() / BLOCK_ROWS),
      run: (from, to) => {
        const grid = builder.builderOf('rowGrid');
        const { u32 } = heap;
        const starts = columns.map(({ array, packed: column }) =>
          array === undefined
            ? rowPacking.addressOf(column as number, 'byRank')
            : grid.word(GRID.sorted + array),
        );
        const record = u32[head >>> 2] + from * this.recordBytes;
        const entry = record + CHUNK_RECORD_BYTES;
        u32[(record >>> 2) + CHUNK.address] = 0;
        u32[(record >>> 2) + CHUNK.stride] = 1;
        u32[entry >>> 2] = 0;
        const end = Math.min(to * BLOCK_ROWS, count());
        for (let first = from * BLOCK_ROWS; first < end; first += ROWS_A_CALL) {
          const rows = Math.min(ROWS_A_CALL, end - first);
          u32[(record >>> 2) + CHUNK.count] = rows;
          for (let term = 0; term < starts.length; term++)
            u32[(entry >>> 2) + 1 + term] = starts[term] + first * columns[term].bytes;
          run ??= bind(host);
          run(entry, 0, 1, record);
          for (const column of results) {
            const { bytes } = packed[column];
            const sorted = rowPacking.addressOf(column, 'byRank') + first * bytes;
            grid.loops.scatter(
              rowPacking.addressOf(column, 'byPlace'),
              sorted,
              grid.word(GRID.order) + first * 4,
              rows,
              bytes,
            );
          }
        }
      },
    };
  }
}
