// This uses the core's internals, since no public entry of `uses` gives threads memory to share.
import type { Resource, System, SystemOptions, Use, Uses } from '../../../core/src/index.js';
import type { Heap } from '../../../core/src/memory/heap.js';
import { Scratch } from '../../../core/src/memory/scratch.js';
import { resourceView } from '../../../core/src/query/place-view.js';
import type { QuerySpec } from '../../../core/src/query/spec.js';
import type { PassRunner } from '../../../core/src/system/custom-use.js';
import type { Context, Empty } from '../../../core/src/system/options.js';
import { type SystemSpec, systemFrom, systemSpec } from '../../../core/src/system/system.js';
import { declared } from '../../../core/src/system/uses.js';
import type { Engine } from '../../../core/src/world/engine.js';
import { type Placed, placing } from '../../../core/src/world/placements.js';
import { gridOf, type IndexFields, type IndexView } from '../spatial/grid.js';
import { BODY } from './body.js';
import type { CollisionOptions } from './collisions.js';
import { Finder, type Scene } from './finder.js';
import { PAIR } from './pairs.js';

/**
 * What the threads share in one run of `collide`. It is derived data, in no hash or snapshot. Its head is u32 words:
 *
 *   [ count | room | bodies | bySlot | slotOf | pairs | found ]
 *
 * Before the stage, the main thread writes how many bodies there are, how many pairs there is room for, and the four
 * addresses. The system's `begin` fills the first three arrays. Each task of the pass then adds the number of its
 * pairs to `found`, and copies them to that place if they fit. The end of each phase publishes what it wrote.
 */
const HEAD = { count: 0, room: 1, bodies: 2, bySlot: 3, slotOf: 4, pairs: 5, found: 6, bytes: 28 } as const;

/** Enough bodies to repay a task. */
const PART = 256;
/** Each task's pairs come sorted, and fewer runs are merged sooner. */
const MAX_PARTS = 16;

type Limits = Required<Omit<CollisionOptions, 'cellSize'>>;

function place(engine: Engine, colliders: QuerySpec, { capacity, contacts }: Limits): Placed {
  const { allocator, heap } = engine.store;
  const match = engine.matches.of(colliders);
  const scratch = new Scratch(allocator);
  const head = allocator.allocateZeroed(HEAD.bytes, true);
  return {
    head,
    refresh(): void {
      const count = Math.min(match.count(), capacity);
      // The room follows the last run's need. It decides who finds the pairs, and never which are found.
      const room = Math.min(count + 2 * heap.u32[(head >>> 2) + HEAD.found], contacts);
      const sections = scratch.divide([count * BODY.size * 8, count * 4, count * 4, room * PAIR.size * 8]);
      heap.u32.set([count, room, ...sections, 0], head >>> 2);
    },
    release(): void {
      scratch.free();
      allocator.free(head, HEAD.bytes);
    },
  };
}

/** One thread's side of it. */
class Workspace implements PassRunner {
  private readonly finder: Finder;

  constructor(
    private readonly heap: Heap,
    private readonly head: number,
    private readonly index: IndexView,
    margin: number,
  ) {
    this.finder = new Finder(margin);
  }

  scene(): Scene {
    const count = this.word(HEAD.count);
    const words = (section: number): Int32Array =>
      this.heap.view('i32', this.word(section), count) as Int32Array;
    return {
      bodies: this.floats(HEAD.bodies, count * BODY.size),
      bySlot: words(HEAD.bySlot),
      slotOf: words(HEAD.slotOf),
    };
  }

  /** The records of all the pairs that the pass has found, if they fitted. */
  found(): Float64Array | undefined {
    const found = this.word(HEAD.found);
    return found > this.word(HEAD.room) ? undefined : this.floats(HEAD.pairs, found * PAIR.size);
  }

  size(): number {
    return Math.min(Math.ceil(this.word(HEAD.count) / PART), MAX_PARTS);
  }

  run(from: number, to: number): void {
    const { finder } = this;
    const { pairs } = finder;
    const room = this.word(HEAD.room);
    const bodyAt = (part: number): number => Math.floor((part * this.word(HEAD.count)) / this.size());
    finder.findAll(gridOf('collisions', this.index), this.scene(), bodyAt(from), bodyAt(to), room);
    const count = pairs.end / PAIR.size;
    const first = Atomics.add(this.heap.u32, (this.head >>> 2) + HEAD.found, count);
    if (first + count > room) return;
    const [shared, own] = [this.floats(HEAD.pairs, room * PAIR.size), pairs.values];
    let end = first * PAIR.size;
    // In the orders that the solver will need, so that its sorts only merge.
    for (const at of pairs
      .from(0, true)
      .sort(pairs.byTurn)
      .concat(pairs.from(0, false).sort(pairs.byHandles)))
      for (let i = 0; i < PAIR.size; i++) shared[end++] = own[at + i];
  }

  private word(index: number): number {
    return this.heap.u32[(this.head >>> 2) + index];
  }

  private floats(section: number, length: number): Float64Array {
    return this.heap.view('f64', this.word(section), length) as Float64Array;
  }
}

/** Gives a system room for the bodies of `colliders`. Between its `begin` and its body, all threads find their pairs. */
export function workspace(
  colliders: Use,
  index: Resource<IndexFields>,
  limits: Limits,
): Use<Pick<Workspace, 'scene' | 'found'>> {
  const { spec } = colliders as unknown as { spec: QuerySpec };
  return declared({
    use: 'custom',
    through: 'workspace',
    writes: false,
    passes: [{ afterBegin: true }],
    signature: JSON.stringify(limits),
    ...placing((engine) => place(engine, spec, limits)),
    provide(runner, head) {
      const view = resourceView(runner.heap, index.layout, false, runner.resourceAddress(index.layout));
      const value = new Workspace(runner.heap, head, view as IndexView, limits.margin);
      return { value, passes: [value] };
    },
  });
}

/** A system with a `run` body and a `begin`, which only a pass between them gives a purpose. */
export function systemAroundPass<U extends Uses>(
  name: string,
  { uses, begin, run }: { readonly uses: U } & Record<'begin' | 'run', (context: Context<U>) => void>,
): System {
  const options: SystemOptions<Empty, U> = { uses, run };
  return systemFrom({ ...systemSpec(name, options), begin: begin as SystemSpec['begin'] });
}
