import type { Allocator } from './allocator.js';
import { ALIGNMENT } from './header.js';

/** A block for data that is derived anew for a stage, on the main thread. It follows the size that is asked of it. */
export class Scratch {
  private address = 0;
  private bytes = 0;

  constructor(private readonly allocator: Allocator) {}

  /** The addresses of sections of these sizes, each on its own cache lines. The same sizes give the same places. */
  divide(sizes: readonly number[]): number[] {
    let total = 0;
    const offsets = sizes.map((size) => {
      const offset = total;
      total += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
      return offset;
    });
    if (total > this.bytes || total * 4 < this.bytes) {
      // Room to grow, if it has grown before.
      const bytes = this.bytes === 0 ? total : total + Math.floor(total / 4);
      this.free();
      if (bytes > 0) this.address = this.allocator.allocate(bytes, true);
      this.bytes = bytes;
    }
    return offsets.map((offset) => this.address + offset);
  }

  free(): void {
    this.allocator.free(this.address, this.bytes);
    this.bytes = 0;
  }
}
