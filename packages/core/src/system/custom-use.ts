import type { QuerySpec } from '../query/spec.js';
import type { Layout } from '../schema/layout.js';
import type { Runner } from './runner.js';

/** Work that comes before a system's body, and is split over threads. It starts when the pass before it has ended. */
export interface Pass {
  /** It follows the system's `begin`. The others come first. */
  readonly afterBegin?: boolean;
  /** Names data that other systems' passes work on too. Those of a stage take turns. */
  readonly shares?: string;
}

/** One thread's side of a {@link Pass}. */
export interface PassRunner {
  /** How many parts it has in this stage. */
  size(): number;
  /** Does parts `from` to `to`, exclusive. */
  run(from: number, to: number): void;
}

/** One thread's side of a {@link CustomUse}. */
export interface Provided {
  /** What the context holds. */
  readonly value: object | undefined;
  /** Gives what the context holds in a task, if that is not always `value`. */
  current?(): object | undefined;
  /** One for each of the use's `passes`. */
  readonly passes?: readonly PassRunner[];
  /**
   * A task starts, at place `from` of the system's chunk list. A system's `begin` is a task at -1, and
   * its `end` one at 2^30, so `from` orders tasks but is no index. A skipped system has no tasks.
   */
  beginTask?(from: number): void;
  /** The task has ended without an error. */
  endTask?(): void;
  /** All the system's tasks have. It is called on the thread that ended the last. */
  finish?(): void;
}

/** An entry of `uses` that brings its own code, so that only a program that declares it bundles that. */
export interface CustomUse {
  readonly use: 'custom';
  /** Its name in reasons and errors, such as `related`. */
  readonly through: string;
  /** What it reads, and what it writes if `writes`. */
  readonly layout?: Layout;
  readonly writes: boolean;
  /** The entities that it reaches, if not any. It reads or writes the terms of these, too. */
  readonly within?: readonly QuerySpec[];
  /** It reads before the system begins, so the system's own writes cannot show, and do not stop a split. */
  readonly copies?: boolean;
  /** A kernel that has it can run its rows in any order, so each row's terms of a sum are added up first. */
  readonly reorders?: boolean;
  readonly passes?: readonly Pass[];
  /** Its options, as text that all threads must agree on. */
  readonly signature?: string;
  /** Gives what stands for it in a system whose `each` body visits `rows`. `place` names it in errors. */
  forRows?(rows: QuerySpec, place: string): CustomUse;
  /** Gives what `world.use` does, if it can be used outside a system. */
  open?(world: never): unknown;
  /** Its writes keep their order by themselves, so they conflict with reads alone, and do not stop a split. */
  readonly appends?: boolean;
  /** It reads only who has the component, which no system can write. */
  readonly structural?: boolean;
  /**
   * Sets it up for a system that joins the world, at its creation or later, on the main thread, and
   * returns the address that every thread gets. `name` is its key in `uses`.
   */
  place(engine: never, system: string, name: string): number;
  /**
   * Undoes one `place`, when the system leaves. A replacement is placed before the system that it replaces
   * is released, under the same `system`, so it can take over a cursor.
   */
  release?(engine: never, address: number, system: string, name: string): void;
  /** Readies its memory for a stage in which the system runs, on the main thread. */
  refresh?(engine: never, address: number): void;
  /** Drops what waits for a system that has had its only run. It is called at the end of every later frame. */
  discard?(engine: never, address: number, system: string, name: string): void;
  provide(runner: Runner, address: number): Provided;
}
