import { createRunner } from '../debug/debug-runner.js';
import { HEADER } from '../memory/header.js';
import { ChunkList } from '../query/chunk-list.js';
import { resourceView } from '../query/place-view.js';
import type { QuerySpec } from '../query/spec.js';
import { layoutsUsedBy } from '../schedule/simulation.js';
import { ColonnadeError } from '../schema/error.js';
import { refusePromise } from '../schema/promise.js';
import type { Runner } from '../system/runner.js';
import { reductionsOf, type SystemSpec } from '../system/system.js';
import type { Predicate } from '../system/timing.js';
import type { UseSpec } from '../system/uses.js';
import { systemFailed } from '../threads/thrown.js';
import { Cadence } from './cadence.js';
import type { Engine } from './engine.js';

const CLOCK_BYTES = 24;

/** One system in one world, on the main thread: its memory, its runner, and whether it is to run. */
export class Hosted {
  enabled = true;
  released = false;
  readonly runner: Runner;
  readonly lists: ChunkList[] = [];
  /** Each readies some of its memory for a stage. */
  readonly refreshes: { refresh(): void }[] = [];
  /** What a runner of it takes, on any thread. */
  readonly addresses: readonly number[];
  readonly cadence: Cadence | undefined;
  /** Each drops what waits for the system, once it will never run again. */
  readonly discards: (() => void)[] = [];
  private readonly tests: readonly ((dt: number) => unknown)[];
  private readonly undo: (() => void)[] = [];

  constructor(
    private readonly engine: Engine,
    readonly spec: SystemSpec,
  ) {
    const { timing } = spec;
    try {
      for (const layout of layoutsUsedBy(spec)) {
        if (layout.kind === 'resource') engine.resources.addressOf(layout);
        else engine.store.registry.idOf(layout);
      }
      if (spec.state !== undefined) engine.extensions.admit(spec.state);
      this.cadence = timing.first === undefined ? undefined : new Cadence(timing);
      this.addresses = [
        spec.query === undefined ? 0 : this.list(spec.query, reductionsOf(spec).length),
        ...[...spec.uses].map(([name, use]) => this.place(name, use)),
        this.cadence === undefined ? HEADER.dt : this.allocate(CLOCK_BYTES),
      ];
      this.runner = createRunner(spec, engine.thread, this.addresses);
      this.tests = timing.when.map((one) =>
        typeof one === 'function' ? this.test(one) : one.open(engine as never),
      );
    } catch (error) {
      this.release();
      throw error;
    }
  }

  /** Whether it runs in the stage that is about to start. */
  decide(dt: number): boolean {
    const { cadence } = this;
    const holds = this.enabled && (this.tests.length === 0 || this.holds(dt));
    if (cadence === undefined) return holds;
    cadence.offered = holds ? dt : -1;
    if (!cadence.isDue) return false;
    this.setClock(cadence.elapsed + dt);
    return true;
  }

  /** Tells the system of the run that is about to start. */
  setClock(dt: number): void {
    const { f64 } = this.engine.store.heap;
    const at = this.runner.clock >>> 3;
    f64.copyWithin(at, HEADER.dt >> 3, (HEADER.dt + CLOCK_BYTES) >> 3);
    f64[at] = dt;
  }

  release(): void {
    this.released = true;
    for (const undo of this.undo.splice(0)) undo();
  }

  private holds(dt: number): boolean {
    try {
      for (let i = 0; i < this.tests.length; i++) if (!this.tests[i](dt)) return false;
      return true;
    } catch (thrown) {
      throw systemFailed(this.spec.name, thrown);
    }
  }

  private test(predicate: Predicate): (dt: number) => unknown {
    const { store, matches, clock } = this.engine;
    const context: Record<string, unknown> = { ...this.spec.constants };
    for (const [name, use] of this.spec.uses) {
      if (use.use === 'access')
        context[name] = resourceView(store.heap, use.layout, false, this.runner.resourceAddress(use.layout));
      if (use.use === 'query') {
        const match = matches.of(use.spec);
        context[name] = { count: (): number => match.count() };
      }
      // Left out, a `single` would read as one that matches nothing.
      if (use.use === 'custom' && (use.within || use.copies)) {
        const get = (): never => {
          throw new ColonnadeError(
            'BAD_DEFINITION',
            `"when" cannot read "${name}", a ${use.through}. Use the count() of a query, or a resource.`,
          );
        };
        Object.defineProperty(context, name, { get });
      }
    }
    return (dt) => {
      context.dt = dt;
      context.time = clock.time;
      context.frame = clock.frame;
      return refusePromise(predicate(context as never));
    };
  }

  private place(name: string, use: UseSpec): number {
    const { spec } = this;
    if (use.use === 'query') return this.list(use.spec, 0);
    if (use.use !== 'custom') return use.layout === spec.state ? this.allocate(use.layout.bytes) : 0;
    const engine = this.engine as never;
    const address = use.place(engine, spec.name, name);
    this.undo.push(() => use.release?.(engine, address, spec.name, name));
    if (use.refresh !== undefined) this.refreshes.push({ refresh: () => use.refresh?.(engine, address) });
    if (use.discard !== undefined) this.discards.push(() => use.discard?.(engine, address, spec.name, name));
    return address;
  }

  private list(spec: QuerySpec, reductions: number): number {
    const { store, matches } = this.engine;
    const list = new ChunkList(store, matches.of(spec), spec, reductions);
    this.lists.push(list);
    this.refreshes.push(list);
    this.undo.push(() => list.release());
    return list.head;
  }

  private allocate(bytes: number): number {
    const { allocator } = this.engine.store;
    const address = allocator.allocateZeroed(bytes);
    this.undo.push(() => allocator.free(address, bytes));
    return address;
  }
}
