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

/**
 * Runs a kernel over its sorted rows, in a pass, and then takes the results back to their chunks, as its body.
 *
 * Each block of rows poses as a chunk whose terms are single columns. The task that runs a block writes its record,
 * and the head holds the address of the first.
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
    const column = (index: number): number => builder.rowPacking.addressOf(index, 'byRank');

    const takeChunk = (grid: GridBuilder, entry: number, record: number): void => {
      const { u32, f64 } = heap;
      const [count, address, stride] = [
        u32[record + CHUNK.count],
        u32[record + CHUNK.address],
        u32[record + CHUNK.stride],
      ];
      const ranks = count === 0 ? 0 : grid.ranksOf(u32[(grid.word(GRID.firsts) >>> 2) + u32[entry]], count);
      for (const { packed: index, place } of written) {
        const to = address + stride * (u32[entry + 1 + place.owner] + place.offset);
        grid.loops.gather(to, column(index), ranks, count, packed[index].bytes);
      }
      for (const [index, reducer] of reducers.entries()) {
        const values = column(totals[index]) >>> 3;
        reducer.reset();
        for (cursor.row = 0; cursor.row < count; cursor.row++)
          reducer.add(f64[values + u32[(ranks >>> 2) + cursor.row]]);
        f64[((entry * 4 + shape.partials) >>> 3) + index] = reducer.partial();
      }
      if (destroys.length === 0) return;
      const sites = destroys.map(({ made, handle }) => ({
        made: column(made),
        handles: column(handle) >>> 3,
      }));
      for (let row = 0; row < count; row++) {
        const rank = u32[(ranks >>> 2) + row];
        for (const { made, handles } of sites)
          if (heap.u8[made + rank] !== 0) host.destroy(f64[handles + rank]);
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
    let run: ChunkRunner | undefined;
    const count = (): number =>
      host.kernels === 'javascript' ? 0 : builder.builderOf('rowGrid').word(GRID.count);
    return {
      size: () => Math.ceil(count() / BLOCK_ROWS),
      run: (from, to) => {
        const grid = builder.builderOf('rowGrid');
        const { u32 } = heap;
        const starts = this.rows.columns.map(({ array, packed }) =>
          array === undefined
            ? builder.rowPacking.addressOf(packed as number, 'byRank')
            : grid.word(GRID.sorted + array),
        );
        const record = u32[head >>> 2] + from * this.recordBytes;
        const entry = record + CHUNK_RECORD_BYTES;
        for (
          let first = from * BLOCK_ROWS, end = Math.min(to * BLOCK_ROWS, count());
          first < end;
          first += BLOCK_ROWS
        ) {
          u32[(record >>> 2) + CHUNK.count] = Math.min(BLOCK_ROWS, end - first);
          u32[(record >>> 2) + CHUNK.address] = 0;
          u32[(record >>> 2) + CHUNK.stride] = 1;
          u32[entry >>> 2] = 0;
          for (let term = 0; term < starts.length; term++)
            u32[(entry >>> 2) + 1 + term] = starts[term] + first * this.rows.columns[term].bytes;
          run ??= bind(host);
          run(entry, 0, 1, record);
        }
      },
    };
  }
}
