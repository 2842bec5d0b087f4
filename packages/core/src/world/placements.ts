import type { CustomUse } from '../system/custom-use.js';
import type { Engine } from './engine.js';

/** What one entry of one system's `uses` keeps in a world's memory, on the main thread. */
export interface Placed {
  /** The address that every thread gets. */
  readonly head: number;
  /** Readies it for a stage. */
  refresh(): void;
  release(): void;
}

class Placements {
  readonly byHead = new Map<number, Placed>();
}

/** The part of a custom use that keeps what `create` gives, for as long as its system is in the world. */
export function placing(
  create: (engine: Engine) => Placed,
): Pick<CustomUse, 'place' | 'refresh' | 'release'> {
  const kept = (engine: Engine): Placements['byHead'] =>
    (engine.extensions.of(Placements as new () => object) as Placements).byHead;
  return {
    place(engine: Engine): number {
      const placed = create(engine);
      kept(engine).set(placed.head, placed);
      return placed.head;
    },
    refresh: (engine: Engine, head) => kept(engine).get(head)?.refresh(),
    release(engine: Engine, head): void {
      kept(engine).get(head)?.release();
      kept(engine).delete(head);
    },
  };
}
