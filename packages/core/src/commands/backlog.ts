import { ColonnadeError, messageOf } from '../schema/error.js';
import type { Layout } from '../schema/layout.js';

/** Far longer than any honest chain of consequences, and still reached within a second or so. */
const MAX_ROUNDS = 1_000_000;

/**
 * Changes that wait. While a loop over a query or a hook runs, the world holds still, so that the
 * loop visits each entity once. Afterwards the changes are made in order, with no recursion.
 */
export class Backlog {
  /** How many of the holds are callbacks on the stack, which a step cannot cut short. */
  callbacks = 0;
  /** Grows between any two moments at which a user could find components to differ, but within one loop. */
  revision = 0;
  /** The entities that have had a change waiting since the world was last free. Some have no row yet. */
  readonly delayed = new Set<number>();
  /** By component: the entities that a change in `waiting` gives it to, takes it from or copies. */
  private readonly claims = new Map<Layout | undefined, Set<number | undefined>>();
  private readonly loops = new Set<object>();
  private waiting: (() => void)[] = [];
  private draining = false;
  /** Hooks have set each other off for too long, so none is called until the changes that wait are made. */
  private muted = false;
  private faults: unknown[] = [];

  get holding(): boolean {
    return this.callbacks > 0 || this.loops.size > 0;
  }

  beginLoop(): object {
    const loop = {};
    this.loops.add(loop);
    return loop;
  }

  isRunning(loop: object): boolean {
    return this.loops.has(loop);
  }

  endLoop(loop: object): void {
    if (this.loops.delete(loop)) this.settle();
  }

  /** Ends the loops whose iterators were abandoned. */
  endAllLoops(): void {
    if (this.callbacks > 0) {
      throw new ColonnadeError(
        'WORLD_BUSY',
        'The world cannot step from inside a hook, each or fill. Let that return first.',
      );
    }
    if (this.loops.size === 0) return;
    this.loops.clear();
    this.settle();
  }

  /** Runs a callback of the user's, and then the changes that it asked for. */
  holdStill(visit: () => void): void {
    this.callbacks++;
    try {
      visit();
    } finally {
      this.callbacks--;
      this.settle();
    }
  }

  /** Calls a hook or listener. If it throws, the change or frame goes on, and reports that at its end. */
  call<T>(what: string, listener: (argument: T) => void, argument: T): void {
    if (this.muted) return;
    const { loops } = this;
    const outer = loops.size;
    this.callbacks++;
    this.revision++;
    try {
      listener(argument);
    } catch (cause) {
      this.fail(new ColonnadeError('HOOK_FAILED', `${what} threw: ${messageOf(cause)}`, { cause }));
    } finally {
      this.callbacks--;
      this.revision++;
      // A loop that it left unfinished must not hold up its changes, or its error.
      if (loops.size > outer) for (const loop of [...loops].slice(outer)) loops.delete(loop);
    }
  }

  wait(change: () => void): void {
    this.waiting.push(change);
  }

  /** Notes what a change that waits will touch, so that a later `set` keeps its place. What is left out is "all". */
  claim(entity?: number, layout?: Layout): void {
    if (this.holding) this.claims.set(layout, (this.claims.get(layout) ?? new Set()).add(entity));
  }

  isClaimed(entity: number, layout: Layout): boolean {
    const entities = this.claims.get(layout);
    return !!(entities?.has(entity) || entities?.has(undefined) || this.claims.get(undefined)?.has(entity));
  }

  /** Keeps an error for the end of the call or frame under way. The first is the one reported. */
  fail(error: unknown): void {
    if (this.faults.length === 0) this.faults.push(error);
  }

  /** Makes the changes that waited, unless something still holds. One that fails stops no other. */
  drain(): void {
    if (this.waiting.length === 0 || this.holding || this.draining) return;
    this.draining = true;
    // The second bound is for a loop through a `fill` or a `copy`, which cannot be muted.
    for (let round = 0; this.waiting.length > 0 && round < MAX_ROUNDS * 2; round++) {
      if (round === MAX_ROUNDS) {
        // Dropping what waits would leave handles without rows, and cascades half done.
        this.muted = true;
        this.fail(
          new ColonnadeError(
            'LIMIT_EXCEEDED',
            `Hooks set each other off ${MAX_ROUNDS} times in a row, and were stopped. Break their loop.`,
          ),
        );
      }
      const changes = this.waiting;
      this.waiting = [];
      // What the hooks of one of these write at once comes before the rest, as it would with no wait.
      this.claims.clear();
      for (const change of changes) {
        try {
          change();
        } catch (error) {
          this.fail(error);
        }
      }
      // A loop that a `fill` left unfinished must not hold up what follows.
      this.loops.clear();
    }
    this.waiting = [];
    this.delayed.clear();
    this.draining = this.muted = false;
  }

  /** Drains, and throws what has failed, if this is the outermost call. */
  settle(): void {
    this.revision++;
    if (this.waiting.length === 0 && this.faults.length === 0) return;
    if (this.holding || this.draining) return;
    this.drain();
    if (this.faults.length > 0) throw this.faults.pop();
  }

  forgetFault(): void {
    this.faults = [];
  }
}
