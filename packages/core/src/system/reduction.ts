import { store } from '../memory/cells.js';
import type { Heap } from '../memory/heap.js';
import type { Cursor } from '../query/row-accessors.js';
import { RANGES } from '../schema/field.js';
import type { ReduceOperation, Reducer, Reduction } from './uses.js';

const LANES = 4;

/** The result of a reduction of no values. */
export const IDENTITY: Readonly<Record<ReduceOperation, number>> = {
  sum: 0,
  minimum: Infinity,
  maximum: -Infinity,
};

export function combine(operation: ReduceOperation, a: number, b: number): number {
  if (operation === 'sum') return a + b;
  return operation === 'minimum' ? Math.min(a, b) : Math.max(a, b);
}

/**
 * Reduces one chunk to its partial. Row `r` of an `each` body adds to f64 lane `r % 4`, and the
 * lanes combine as `(0 + 1) + (2 + 3)`: SIMD code can follow that order, and so get the same bits.
 * With `byRow`, a row's values are combined with each other first, so that rows can run in any order.
 */
export class ChunkReducer implements Reducer {
  private readonly lanes = new Float64Array(LANES + 1);
  /** The row whose values are in the last lane. */
  private row = 0;

  constructor(
    private readonly operation: ReduceOperation,
    private readonly visiting: { readonly cursor: Cursor },
    private readonly byRow = false,
  ) {}

  // An arrow, so that it still works when a system destructures it.
  readonly add = (value: number): void => {
    const { row } = this.visiting.cursor;
    if (this.byRow && row !== this.row) {
      this.endRow();
      this.row = row;
    }
    const lane = this.byRow ? LANES : row & (LANES - 1);
    this.lanes[lane] = combine(this.operation, this.lanes[lane], +value);
  };

  reset(): void {
    this.lanes.fill(IDENTITY[this.operation]);
  }

  partial(): number {
    const { lanes, operation } = this;
    this.endRow();
    return combine(operation, combine(operation, lanes[0], lanes[1]), combine(operation, lanes[2], lanes[3]));
  }

  private endRow(): void {
    const { lanes, operation } = this;
    const lane = this.row & (LANES - 1);
    lanes[lane] = combine(operation, lanes[lane], lanes[LANES]);
    lanes[LANES] = IDENTITY[operation];
  }
}

/** Writes a result to its field of the resource at `address`. A whole-number field saturates. */
export function storeResult(heap: Heap, { slot }: Reduction, address: number, value: number): void {
  const range = RANGES[slot.storage];
  store(heap, slot.storage, address + slot.offset, Math.min(Math.max(value, range[0]), range[1]));
}
