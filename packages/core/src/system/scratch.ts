import { type Contents, contentsOf, sizeOf } from './contents.js';

const watches = /* @__PURE__ */ new WeakMap<object, Watch>();
const NOTHING: readonly string[] = [];
/** Stands for all of an object's values. Only a record's are told apart. */
const ALL = '';

/**
 * Tells who changes one object among the constants. What changes while systems run is scratch, of which each
 * thread has its own. What changes at other times is a setting that the other threads do not get.
 */
export class Watch {
  /** What a look costs, in values. */
  size = 0;
  private readonly scratch = new Set<string>();
  private seen: Contents = { values: [] };
  /** How many worlds may be running systems that hold it. */
  private open = 0;

  private constructor(private readonly object: object) {}

  static of(object: object): Watch {
    const watch = watches.get(object) ?? new Watch(object);
    watches.set(object, watch);
    return watch;
  }

  /** The test of whether systems on this thread have written a value of the object, if they have written any. */
  static scratchIn(object: object): ((name: string | undefined) => boolean) | undefined {
    const watch = watches.get(object);
    if (watch === undefined) return undefined;
    if (watch.open > 0) watch.look();
    return watch.scratch.size === 0
      ? undefined
      : (name) => watch.scratch.has(ALL) || watch.scratch.has(name ?? ALL);
  }

  /** Takes note of changes. If systems have not made one, it returns its name, which is '' outside a record. */
  look(): string | undefined {
    const { scratch } = this;
    if (scratch.has(ALL) || this.isAsSeen()) return undefined;
    const changed = this.changes();
    if (this.open > 0) for (const name of changed) scratch.add(name);
    return changed.find((name) => !scratch.has(name));
  }

  /** Systems are about to run. Returns what `look` does. */
  begin(): string | undefined {
    const changed = this.open === 0 ? this.look() : undefined;
    this.open++;
    return changed;
  }

  takeForScratch(): void {
    this.scratch.add(ALL);
  }

  end(): void {
    this.look();
    this.open--;
  }

  /** A quick test for a record, which is looked at twice in each stage. */
  private isAsSeen(): boolean {
    const { names, values } = this.seen;
    if (names === undefined) return false;
    const record = this.object as Record<string, unknown>;
    let count = 0;
    for (const _ in record) count++;
    for (let i = 0; i < names.length && count === names.length; i++)
      if (!Object.is(record[names[i]], values[i]) && !this.scratch.has(names[i])) return false;
    return count === names.length;
  }

  private changes(): readonly string[] {
    const old = this.seen;
    const contents = contentsOf(this.object);
    const { names, values } = contents;
    this.size = sizeOf(contents);
    const isAlike =
      values.length === old.values.length && values.every((one, i) => Object.is(one, old.values[i]));
    if (names === undefined && isAlike) return NOTHING;
    this.seen = { names, values: [...values] };
    if (names === undefined) return [ALL];
    const before = new Map(old.names?.map((name, i) => [name, old.values[i]]));
    const changed = names.filter((name, i) => {
      const wasThere = before.has(name) && Object.is(before.get(name), values[i]);
      before.delete(name);
      return !wasThere;
    });
    return [...changed, ...before.keys()];
  }
}
