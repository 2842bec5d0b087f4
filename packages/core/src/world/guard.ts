import { ColonnadeError, show } from '../schema/error.js';
import type { Engine } from './engine.js';
import { relieve } from './relief.js';
import { Roster } from './roster.js';
import type { World } from './types.js';

function disposedError(caller: string): ColonnadeError {
  return new ColonnadeError('WORLD_DISPOSED', `world.${caller} cannot be used: the world has been disposed.`);
}

/** The calls that change no component, and give nothing that can. */
const READERS = new Set(['use', 'get', 'has', 'isAlive', 'count', 'resource', 'parent', 'children', 'hash']);

const guards = new WeakMap<World, Guard>();

/** The guard of an argument that must be a world. It is how the other packages reach an engine. */
export function guardOf(caller: string, world: World): Guard {
  const guard = guards.get(world);
  if (guard !== undefined) return guard;
  throw new ColonnadeError('BAD_ARGUMENT', `${caller} takes a world from createWorld, not ${show(world)}.`);
}

/** A world's life: whether it is idle, stepping or disposed, and so what may be called. It can outlive its engine. */
export class Guard {
  readonly ready: Promise<void>;
  engine: Engine | undefined;
  stepping = false;
  /** Keeps the state before each step, and returns to it if the step fails. */
  safeguard: { keep(): void; undo(): void } | undefined;
  /** Can take a call of `world.send` or `world.commands` for later, and give its result. */
  divert: ((name: string, args: readonly unknown[]) => { pending: unknown } | undefined) | undefined;
  /** Told as a call on the world starts and as a step ends, so of all that can change it. It must not use the world. */
  onUse: (() => void) | undefined;
  private roster: Roster | undefined;
  private readonly subscriptions = new Map<object, () => void>();
  private disposal = Promise.resolve();
  private afterStep: (() => void) | undefined;

  constructor(engine: Engine, world: World) {
    this.engine = engine;
    guards.set(world, this);
    this.ready = engine.pool?.ready ?? Promise.resolve();
    this.roster = new Roster(engine.schedule, world, this.idle);
  }

  /** Calls the simulation's setups. If one throws, nobody gets the world, so it ends here. */
  setUp(): void {
    try {
      this.roster?.setUpAll();
    } catch (error) {
      this.dispose().catch(() => {});
      throw error;
    }
  }

  live(caller: string): Engine {
    if (this.engine === undefined) throw disposedError(caller);
    return this.engine;
  }

  readonly idle = (caller: string): Engine => {
    const engine = this.live(caller);
    this.onUse?.();
    if (!READERS.has(caller)) engine.backlog.revision++;
    if (!this.stepping && engine.backlog.callbacks === 0) {
      relieve(engine);
      engine.atRest?.();
    }
    // A hook runs within a step, but between its tasks.
    if (!this.stepping || engine.backlog.callbacks > 0) return engine;
    if (engine.halted) throw disposedError(caller);
    throw new ColonnadeError(
      'WORLD_BUSY',
      `world.${caller} cannot be used during a step. Await the step first, or queue changes with world.commands.`,
    );
  };

  async step(dt: number): Promise<void> {
    const engine = this.beginStep('step', dt);
    const { pool } = engine;
    let failed = true;
    try {
      engine.beginStep();
      if (!engine.halted) pool?.replaceDead();
      // It waits with no workers too, so what a caller does next falls within the step at any thread count.
      await (pool?.ready ?? this.ready);
      if (engine.halted) return;
      const running = pool === undefined ? engine.stepInline(dt) : engine.stepWith(pool, dt);
      if (running !== undefined) await running;
      failed = false;
    } finally {
      this.endStep('step', engine, failed);
    }
  }

  stepSync(dt: number): void {
    this.stepNow('stepSync', dt, (engine) => engine.stepInline(dt));
  }

  run(system: unknown, dt: number): void {
    this.between('run').borrow(system, (hosted) =>
      this.stepNow('run', dt, (engine) => engine.runByHand(hosted, dt)),
    );
  }

  /** During a step it stops the workers at once, and does the rest when the step has unwound. */
  dispose(): Promise<void> {
    const { engine } = this;
    if (engine === undefined || engine.halted) return this.disposal.catch(() => {});
    engine.halted = true;
    const closed = engine.pool?.close(disposedError('step'));
    this.disposal = new Promise<unknown[]>((resolve) => {
      const release = (): void => resolve(this.release(engine));
      if (this.stepping) this.afterStep = release;
      else release();
    }).then(async (faults) => {
      await closed;
      if (faults.length > 0) throw faults[0];
    });
    return this.disposal;
  }

  rosterFor(caller: string): Roster {
    this.idle(caller);
    return this.roster as Roster;
  }

  /** For what can happen only between steps. */
  between(caller: string): Roster {
    const roster = this.rosterFor(caller);
    if (!this.stepping && !roster.busy) return roster;
    throw new ColonnadeError(
      'WORLD_BUSY',
      `world.${caller} cannot be used from inside a step, setup or teardown. Let that return first.`,
    );
  }

  /** Wraps a function that unsubscribes, so that keeping it does not keep a disposed world's memory. */
  subscribe(unsubscribe: () => void): () => void {
    const key = {};
    this.subscriptions.set(key, unsubscribe);
    return () => {
      this.subscriptions.get(key)?.();
      this.subscriptions.delete(key);
    };
  }

  /** Makes a call from outside, and tells extensions of it. */
  report(name: string, args: readonly unknown[], call: (...args: unknown[]) => unknown): unknown {
    const diverted = this.divert?.(name, args);
    if (diverted !== undefined) return diverted.pending;
    const result = call(...args);
    for (const extension of this.engine?.extensions.all ?? []) extension.input?.(name, args, result);
    return result;
  }

  /** The same functions, with each call reported. */
  reporting<T extends object>(functions: T): T {
    const reported = Object.entries(functions).map(([name, call]) => [
      name,
      (...args: unknown[]): unknown => this.report(name, args, call),
    ]);
    return Object.fromEntries(reported);
  }

  /** Returns what teardowns and extensions threw. */
  private release(engine: Engine): unknown[] {
    const faults = this.roster?.tearDownAll() ?? [];
    engine.queue.host = undefined;
    this.engine = this.roster = this.afterStep = this.safeguard = undefined;
    // A change that is under way must call no more hooks.
    for (const unsubscribe of this.subscriptions.values()) unsubscribe();
    this.subscriptions.clear();
    return [...faults, ...engine.extensions.dispose()];
  }

  private stepNow(caller: string, dt: number, work: (engine: Engine) => void): void {
    const engine = this.beginStep(caller, dt);
    let failed = true;
    try {
      engine.beginStep();
      work(engine);
      failed = false;
    } finally {
      this.endStep(caller, engine, failed);
    }
  }

  private endStep(caller: string, engine: Engine, failed: boolean): void {
    // If a system threw after a hook did, the system's is the error reported.
    engine.backlog.forgetFault();
    engine.backlog.revision++;
    this.stepping = false;
    this.onUse?.();
    this.afterStep?.();
    if (engine.halted) throw disposedError(caller);
    if (failed) this.safeguard?.undo();
  }

  private beginStep(caller: string, dt: number): Engine {
    const engine = this.idle(caller);
    if (typeof dt !== 'number' || !(dt >= 0 && dt < Infinity)) {
      throw new ColonnadeError(
        'BAD_ARGUMENT',
        `world.${caller} takes a finite dt of 0 seconds or more, not ${show(dt)}.`,
      );
    }
    if (this.stepping || this.roster?.busy) this.between(caller);
    engine.backlog.endAllLoops();
    this.safeguard?.keep();
    // A hook can have run by now.
    if (engine.halted) throw disposedError(caller);
    this.stepping = true;
    return engine;
  }
}
