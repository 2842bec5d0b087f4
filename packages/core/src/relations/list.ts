import { type Edit, type Given, removalOf } from '../commands/changer.js';
import { readStored, writeCell } from '../memory/cells.js';
import { INDEX_MASK } from '../schema/entity.js';
import { ColonnadeError } from '../schema/error.js';
import type { Layout, Slot, Stored } from '../schema/layout.js';
import { handleAt, locate, NOWHERE } from '../storage/entity-index.js';
import type { Store } from '../storage/store.js';
import { LinkPool } from './link-pool.js';
import { FROM, HEAD, keyOf, NO_LINK, type Side, TO } from './links.js';

/** What becomes of a source when its target is destroyed. */
export type TargetPolicy = 'remove' | 'destroy' | 'keep';

/** The traits of a layout that is kept as a list. */
export type ListTraits = {
  /** The field that holds the target, if there is one. */
  readonly target?: string;
  readonly onTargetDestroyed?: TargetPolicy;
  readonly acyclic?: boolean;
  /** The fields by which `remove` tells entries apart. */
  readonly key?: readonly string[];
  /** The key is the target, and an added entry replaces one with the same. */
  readonly unique?: boolean;
};

/**
 * The links of one layout. For an entry layout they hold the entries. For a component they only order
 * and reverse its target field, and the values stay in its columns.
 */
export class List {
  readonly pool: LinkPool;
  readonly traits: ListTraits;
  readonly holdsEntries: boolean;
  readonly targetSlot: Slot | undefined;
  /** The target field, as errors name it. */
  private readonly place: string;
  /** The id of the component that marks the sources. */
  readonly marker: number;
  /** Takes that component away. */
  readonly unmarking: Edit;
  /** The fields of an entry. A component has none here. */
  readonly slots: readonly Slot[];
  /** Those of them that a link stores. */
  readonly stored: readonly Slot[];

  constructor(
    private readonly store: Store,
    readonly layout: Layout,
  ) {
    this.traits = layout.traits as ListTraits;
    this.holdsEntries = layout.owner !== undefined;
    this.slots = this.holdsEntries ? layout.slots : [];
    this.pool = new LinkPool(store.allocator, layout);
    this.targetSlot = layout.slotsByName.get(this.traits.target as string);
    this.stored = this.slots.filter((slot) => slot !== this.targetSlot);
    this.place = `${(layout.owner ?? layout).name}.${this.traits.target}`;
    this.unmarking = removalOf(layout.owner ?? layout);
    this.marker = store.registry.idOf(layout.owner ?? layout);
  }

  targetIn(values: readonly Stored[]): number {
    return this.targetSlot === undefined ? 0 : (values[this.targetSlot.index] as number);
  }

  isAlive(entity: number): boolean {
    return locate(this.store.heap, entity) !== NOWHERE;
  }

  /** Refuses a target that `source` cannot have. */
  checkTarget(source: number, target: number, mustLive: boolean): void {
    if (this.targetSlot === undefined) return;
    if (target === 0 || (target !== source && !this.isAlive(target))) {
      if (target === 0 || mustLive) throw this.badTarget(target);
    } else if (this.traits.acyclic && this.wouldLoop(source, target)) {
      throw this.cycle(source, target);
    }
  }

  cycle(source: number, target: number, context = ''): ColonnadeError {
    return new ColonnadeError(
      'RELATION_CYCLE',
      `${context}${this.place} of entity ${source} cannot be ${target}: that would make ${source} its own ancestor.`,
    );
  }

  /** Refuses a target that no source can have. With `awaited`, it must be alive or among those. */
  checkGiven(values: readonly Stored[], awaited: ReadonlySet<number> | undefined): void {
    if (this.targetSlot === undefined) return;
    const target = this.targetIn(values);
    // A column can still be given its targets by `fill`.
    const isBad = target === 0 ? this.holdsEntries : awaited?.has(target) === false && !this.isAlive(target);
    if (isBad) throw this.badTarget(target);
  }

  private badTarget(target: number): ColonnadeError {
    return target === 0
      ? new ColonnadeError('BAD_VALUE', `${this.place} must be an entity, and is noEntity.`)
      : new ColonnadeError('DEAD_ENTITY', `${this.place} was given entity ${target}, which is not alive.`);
  }

  /** Whether a link from `source` to a live `target` would close a loop. */
  private wouldLoop(source: number, target: number): boolean {
    const { pool } = this;
    if (source === target) return true;
    // Only an ancestor can be made its own, so a tree built from the top costs nothing to check.
    if (!pool.has(source, TO)) return false;
    // Up from the target and down from the source at once, so that the shorter search sets the cost.
    const [up, down] = [this.reach(target, FROM), this.reach(source, TO)];
    for (;;) {
      const [above, below] = [up.next().value, down.next().value];
      if (above === (source & INDEX_MASK) || below === (target & INDEX_MASK)) return true;
      if (above === undefined || below === undefined) return false;
    }
  }

  /** The slot at the far end of each link that can be followed from `start`, towards targets or, by `TO`, sources. */
  private *reach(start: number, side: Side): Generator<number, undefined> {
    const { pool } = this;
    const reached = new Set([start & INDEX_MASK]);
    for (const slot of reached) {
      const record = pool.record(keyOf(slot, side));
      for (let at = pool.start(record), end = at + pool.length(record); at < end; at++) {
        const word = pool.heap.i32[at];
        if (word <= 0) continue;
        reached.add(word);
        yield word;
      }
    }
  }

  /** Counts a link in what the pool's next `reserveDemand` makes room for, unless it would replace itself. */
  expect(source: number, target: number): void {
    const { pool, store } = this;
    if (target === 0) {
      pool.demand.add(source, 0);
      return;
    }
    const isAlive = this.isAlive(target);
    const replaces = this.traits.unique || !this.holdsEntries;
    if (replaces && isAlive && pool.find(source, target, true) !== NO_LINK) return;
    // One that has its handle and no row yet may have one by the time that the link is made.
    const slot = target & INDEX_MASK;
    const mayLive = isAlive || (slot < store.entities.slots && handleAt(store.heap, slot) === target);
    pool.demand.add(source, mayLive ? target : 0);
    if (!isAlive) pool.demand.dead.add(target);
  }

  /** Makes sure that one link can be added without failing. */
  reserve(source: number, target: number): void {
    if (target === 0 || this.isAlive(target)) this.pool.reserve(source, target);
    else {
      this.expect(source, target);
      this.pool.reserveDemand();
    }
  }

  /** The places of the source's links that have the same key as `values`. */
  matching(source: number, values: readonly Stored[]): number[] {
    const { pool } = this;
    const { key = [] } = this.traits;
    if (this.traits.unique) {
      const target = this.targetIn(values);
      const place = pool.find(source, target, this.isAlive(target));
      return place === NO_LINK ? [] : [place];
    }
    const slots = key.map((name) => this.layout.slotsByName.get(name) as Slot);
    return pool
      .places(source)
      .filter((place) => slots.every((slot) => this.read(source, place, slot) === values[slot.index]));
  }

  write(source: number, place: number, values: readonly Stored[]): void {
    if (this.stored.length === 0) return;
    const fields = this.pool.fields(source, place);
    for (const slot of this.stored)
      writeCell(this.store.heap, slot, fields + slot.offset, values[slot.index]);
  }

  /** The address at which to read a link's field. That of a target holds only until the next call. */
  cell(source: number, place: number, slot: Slot): number {
    const { pool } = this;
    if (slot !== this.targetSlot) return pool.fields(source, place) + slot.offset;
    pool.heap.f64[(pool.head + HEAD.scratch) >>> 3] = pool.target(source, place);
    return pool.head + HEAD.scratch;
  }

  read(source: number, place: number, slot: Slot): Stored {
    return readStored(this.store.heap, slot, this.cell(source, place, slot));
  }

  partAt(source: number, place: number): Given {
    return { layout: this.layout, values: this.slots.map((slot) => this.read(source, place, slot)) };
  }

  partsOf(source: number): Given[] {
    return this.holdsEntries ? this.pool.places(source).map((place) => this.partAt(source, place)) : [];
  }

  visitCells(visit: (slot: Slot, address: number) => void): void {
    const { pool, stored } = this;
    if (stored.length === 0) return;
    pool.visit(FROM, (source) => {
      for (const place of pool.places(source))
        for (const slot of stored) visit(slot, pool.fields(source, place) + slot.offset);
    });
  }
}
