import type { Heap } from '../memory/heap.js';
import type { ChunkRunner } from '../query/list-reader.js';
import type { Layout } from '../schema/layout.js';
import type { ConstantDigests } from './constant-digests.js';

export const KERNEL_MODES = ['auto', 'interpreter', 'javascript'] as const;

/** How a world runs its kernels, on all of its threads. */
export type KernelMode = (typeof KERNEL_MODES)[number];

/** What the engine offers a compiled body on one thread of one world. */
export interface BodyHost {
  /** Its views are current whenever the body runs. */
  readonly heap: Heap;
  readonly kernels: KernelMode;
  /** The address of the `dt`, `time` and `frame` that this system sees, as three f64. It never moves. */
  readonly clock: number;
  /** Where a resource in the system's `uses` lives. It never moves. */
  resourceAddress(layout: Layout): number;
  /** The address that an entry of the system's `uses` was placed at. */
  addressOf(name: string): number;
  /** Half 0 or 1 of the key that `draw` takes, for this system in the current frame. */
  randomKey(half: 0 | 1): number;
  /** Records `commands.destroy(entity)`. It may replace the heap's views. */
  destroy(entity: number): void;
}

export type { ChunkRunner };

/** Code that stands in for a system's `each` function. `colonnade/kernel` makes these. */
export interface CompiledBody {
  /** Text that workers must agree on. It must not depend on how the source was minified. */
  readonly signature: string;
  /** The constants as they were when it was compiled. */
  readonly constants: ConstantDigests;
  /** What it is compiled to, and why, for `explain`. */
  readonly explanation: string;
  /** Called at most once for each thread of each world, before the first run there. */
  bind(host: BodyHost): ChunkRunner;
}
