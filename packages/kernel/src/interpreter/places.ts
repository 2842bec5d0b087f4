import { load, store } from '../../../core/src/memory/cells.js';
import { ARRAYS } from '../../../core/src/schema/field.js';
import type { BodyHost } from '../../../core/src/system/compiled.js';
import { HANDLES, type Place, type Program } from '../ir/program.js';
import { BATCH, type Register, type Rows } from './registers.js';

/** Stands in for the index of a place that is not an array. */
const FIRST_ELEMENT = new Uint32Array(BATCH);

/** Loads and stores for the current batch. */
export class Places {
  /** The u32 index, in the heap, of the chunk's list entry. */
  entry = 0;
  address = 0;
  stride = 0;
  /** The row of the chunk at which the batch starts. */
  first = 0;
  /** Rows in the batch. */
  count = 0;

  constructor(
    private readonly program: Program,
    private readonly host: BodyHost,
  ) {}

  load(rows: Rows, out: Register, place: Place, index: Register = FIRST_ELEMENT): void {
    const { space, owner, storage, length } = place;
    if (space === 'key' || space === 'presence' || space === 'root') {
      const value = this.wordAt(place);
      for (const r of rows) out[r] = value;
    } else if (space === 'table') {
      const table = this.program.tables[owner];
      for (const r of rows) out[r] = table[index[r] < length ? index[r] : 0];
    } else if (this.isRun(rows, place)) {
      out.set(this.host.heap.view(storage, this.startOf(place), this.count));
    } else {
      const { heap } = this.host;
      const size = ARRAYS[storage].BYTES_PER_ELEMENT;
      const start = this.startOf(place);
      const step = space === 'column' ? length : 0;
      for (const r of rows) {
        out[r] = load(heap, storage, start + (r * step + (index[r] < length ? index[r] : 0)) * size);
      }
    }
  }

  loadFromHeap(
    rows: Rows,
    out: Register,
    place: Place,
    address: Register,
    index: Register = FIRST_ELEMENT,
  ): void {
    const { heap } = this.host;
    const { storage, offset, length } = place;
    const size = ARRAYS[storage].BYTES_PER_ELEMENT;
    for (const r of rows)
      out[r] = load(heap, storage, (address[r] >>> 0) + offset + (index[r] < length ? index[r] : 0) * size);
  }

  store(rows: Rows, value: Register, place: Place, index: Register = FIRST_ELEMENT): void {
    const { heap } = this.host;
    const { storage, length } = place;
    const size = ARRAYS[storage].BYTES_PER_ELEMENT;
    const start = this.startOf(place);
    if (index === FIRST_ELEMENT && this.isRun(rows, place)) {
      heap[storage].set(this.count === BATCH ? value : value.subarray(0, this.count), start / size);
      return;
    }
    for (const r of rows) {
      if (index[r] < length) store(heap, storage, start + (r * length + index[r]) * size, value[r]);
    }
  }

  /** Whether the numbers for these rows lie end to end. One copy of them all halves the time of movement. */
  private isRun(rows: Rows, { space, length }: Place): boolean {
    return space === 'column' && length === 1 && rows.length === this.count;
  }

  private wordAt({ space, owner }: Place): number {
    if (space === 'key') return this.host.randomKey(owner as 0 | 1);
    return space === 'root' ? this.program.roots[owner](this.host) : this.offsetOf(owner);
  }

  private offsetOf(term: number): number {
    return term === HANDLES ? 0 : this.host.heap.u32[this.entry + 1 + term];
  }

  /** The address of a place's first number, which in a column is that of the batch's first row. */
  private startOf({ space, owner, offset, storage, length }: Place): number {
    if (space === 'clock') return this.host.clock + offset;
    if (space === 'resource') return this.host.resourceAddress(this.program.resources[owner]) + offset;
    const column = this.address + this.stride * (this.offsetOf(owner) + offset);
    return column + this.first * length * ARRAYS[storage].BYTES_PER_ELEMENT;
  }
}
