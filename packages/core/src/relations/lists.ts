import {
  type Change,
  type Changer,
  DESTROY,
  type Edit,
  type Given,
  type Observer,
} from '../commands/changer.js';
import { defineLayout } from '../schema/definition.js';
import { INDEX_MASK } from '../schema/entity.js';
import { ColonnadeError } from '../schema/error.js';
import type { Layout, Slot } from '../schema/layout.js';
import { locateSlot } from '../storage/entity-index.js';
import type { Store } from '../storage/store.js';
import type { Table } from '../storage/table.js';
import type { Engine } from '../world/engine.js';
import type { Extension, Section } from '../world/extensions.js';
import { FROM, NO_LINK, TO } from './links.js';
import { List } from './list.js';
import { appendSection, sectionOf } from './list-section.js';

/** The tag that an entity has while it has entries. Removing it removes them all. */
export function listTag(name: string): Layout {
  return defineLayout('component', name, {}, undefined).extend([Lists], { list: true });
}

/** The list of a relation's component, or of a kind of entry. */
export function listOf(engine: Engine, layout: Layout): List {
  return engine.extensions.of(Lists).of(layout) as List;
}

/** The tag of a list stands for its entries, so it comes only with one. */
function checkNotBare({ name, extensions }: Layout): void {
  if (extensions.length === 0 || !extensions.includes(Lists)) return;
  throw new ColonnadeError('BAD_VALUE', `${name} cannot be added without a value. Call it with one.`);
}

/** Keeps every list of a world, and so every relation, in step with its entities. */
export class Lists implements Extension, Observer {
  /** By name, so that the consequences of a destroy come in an order that history cannot change. */
  all: readonly List[] = [];
  private readonly byId: (List | undefined)[] = [];
  /** Tables that hold, or have held, a target. Entities elsewhere still move and die in blocks. */
  private readonly targetTables = new Set<Table>();
  private lastNoted: Table | undefined = undefined;
  private readonly store: Store;
  private readonly changer: Changer;

  constructor(engine: Engine) {
    this.store = engine.store;
    this.changer = engine.changer;
    engine.changer.observers.push(this);
  }

  admit(layout: Layout): void {
    const id = this.store.registry.idOf(layout);
    if (layout.slots.length === 0 || this.byId[id] !== undefined) return;
    const list = new List(this.store, layout);
    this.byId[id] = list;
    this.all = [...this.all, list].sort((a, b) => (a.layout.name < b.layout.name ? -1 : 1));
  }

  of(layout: Layout): List | undefined {
    return this.byId[this.store.registry.idOf(layout)];
  }

  watches({ parts }: Edit, from: Table | undefined, to: Table | undefined): boolean {
    for (let i = 0; i < parts.length; i++) {
      // Most parts have no extension, and then the call of `includes` is the larger cost.
      const { extensions } = parts[i].layout;
      if (extensions.length > 0 && (extensions[0] === Lists || extensions.includes(Lists))) return true;
    }
    if (from === undefined) return false;
    if (to !== undefined) return this.targetTables.has(from) && !this.targetTables.has(to);
    for (const list of this.all) if (from.has(list.marker)) return true;
    return this.targetTables.has(from);
  }

  check(change: Change, direct: boolean): void {
    const { kind, parts, entity } = change;
    if (kind !== 'add') return;
    let links = 0;
    for (const { layout, values } of parts) {
      const list = this.of(layout);
      if (list !== undefined) {
        const target = list.targetIn(values);
        list.checkTarget(entity, target, direct);
        if (links++ === 0) list.reserve(entity, target);
      } else checkNotBare(layout);
    }
    if (links > 1) this.reserve([change]);
  }

  checkParts(parts: readonly Given[], direct: boolean): void {
    for (const { layout, values } of parts) {
      const list = this.of(layout);
      if (list === undefined) checkNotBare(layout);
      else list.checkGiven(values, direct ? this.changer.backlog.delayed : undefined);
    }
  }

  reserve(changes: readonly Change[]): void {
    for (const list of this.all) {
      for (const { entity, parts } of changes) {
        for (const { layout, values } of parts)
          if (this.of(layout) === list) list.expect(entity, list.targetIn(values));
      }
      if (list.pool.demand.keys.length > 0) list.pool.reserveDemand();
    }
  }

  before({ kind, parts, entity }: Change): void {
    if (kind === 'destroy') {
      for (const list of this.all) {
        list.pool.dropAll(entity);
        if (list.pool.has(entity, TO)) this.orphan(list, entity, list.pool.bury(entity));
      }
    } else if (kind === 'remove') for (const part of parts) this.remove(entity, part);
  }

  after({ kind, parts, entity, to }: Change): void {
    if (to === undefined) return;
    if (kind === 'add') for (const part of parts) this.add(entity, part);
    if (to === this.lastNoted || this.targetTables.has(to)) return;
    for (const list of this.all) if (list.pool.has(entity, TO)) this.targetTables.add(to);
  }

  /** Drops some entries. The entity loses the entries' tag with the last of them, once the backlog drains. */
  dropEntries(list: List, entity: number, places: readonly number[]): void {
    if (places.length === 0) return;
    list.pool.drop(entity, places);
    if (!this.isBare(entity, list.marker)) return;
    this.changer.backlog.wait(
      () => this.isBare(entity, list.marker) && this.changer.changeIfAlive(entity, list.unmarking),
    );
  }

  sections(): Section[] {
    return this.all.map(sectionOf);
  }

  load(section: (name: string) => Section | undefined): void {
    for (const list of this.all) {
      const links = section(list.layout.name);
      list.pool.clear();
      if (links !== undefined) appendSection(list, links);
      this.noteTargets(list);
    }
  }

  /** For links that were made with no change to observe. */
  noteTargets({ pool }: List): void {
    pool.visit(TO, (target) => this.noteTarget(target));
  }

  /** Like `noteTargets`, for the keys of some arrays that have grown, and for rows that have moved between tables. */
  noteLinks(keys: Int32Array, moves: ReadonlyMap<Table, { readonly to: Table }>): void {
    const { targetTables } = this;
    for (const [from, { to }] of moves) if (targetTables.has(from)) targetTables.add(to);
    for (let i = 0; i < keys.length; i++) if ((keys[i] & 1) === TO) this.noteTarget(keys[i] >> 1);
  }

  partsOf(entity: number): Given[] {
    return this.all.flatMap((list) => list.partsOf(entity));
  }

  spare(entities: ReadonlySet<number>): void {
    for (const list of this.all.filter(({ traits }) => traits.onTargetDestroyed === 'destroy')) {
      for (const entity of entities) {
        const { pool } = list;
        const leaving = pool.places(entity).filter((place) => !entities.has(pool.target(entity, place)));
        if (leaving.length > 0) this.unlink(list, entity, leaving);
      }
    }
  }

  visitCells(visit: (slot: Slot, address: number) => void): void {
    for (const list of this.all) list.visitCells(visit);
  }

  private isBare(entity: number, marker: number): boolean {
    for (const list of this.all) if (list.marker === marker && list.pool.has(entity, FROM)) return false;
    return true;
  }

  private add(entity: number, { layout, values }: Given): void {
    const list = layout.extensions.length > 0 ? this.of(layout) : undefined;
    if (list === undefined) return;
    const { pool } = list;
    const target = list.holdsEntries ? list.targetIn(values) : this.targetInColumn(list, entity);
    const isAlive = target !== 0 && list.isAlive(target);
    const same = list.traits.unique ? pool.find(entity, target, isAlive) : NO_LINK;
    if (same !== NO_LINK) {
      list.write(entity, same, values);
      return;
    }
    if (!list.holdsEntries) {
      const old = pool.firstWord(entity);
      if (old !== 0 && pool.handleOf(old) === target) return;
      if (old !== 0) pool.dropAll(entity);
      const isChecked = target !== 0 && target === list.targetIn(values) && target !== entity;
      if (!isChecked && !this.accepts(list, entity, target)) return;
    }
    const place = isAlive ? pool.join(entity, target) : pool.add(entity, target, false);
    if (isAlive) this.noteTarget(target);
    else if (list.targetSlot !== undefined) this.orphan(list, target, [entity]);
    list.write(entity, place, values);
  }

  /** Checks a target that `fill` wrote. A bad one is reported, and its entity loses the relation. */
  private accepts(list: List, entity: number, target: number): boolean {
    try {
      list.checkTarget(entity, target, false);
      list.reserve(entity, target);
      return true;
    } catch (error) {
      this.changer.backlog.fail(error);
      this.changer.backlog.wait(() => this.changer.changeIfAlive(entity, list.unmarking));
      return false;
    }
  }

  private remove(entity: number, { layout, values }: Given): void {
    const id = this.store.registry.idOf(layout);
    const list = this.byId[id];
    if (list?.holdsEntries) this.dropEntries(list, entity, list.matching(entity, values));
    else for (const one of this.all) if (one.marker === id) one.pool.dropAll(entity);
  }

  /** Applies the list's policy to the sources of links whose target is dead, or about to be. */
  private orphan(list: List, target: number, sources: readonly number[]): void {
    const { pool, traits } = list;
    if (traits.onTargetDestroyed === 'keep') return;
    this.changer.backlog.wait(() => {
      for (const source of sources) {
        // A change that was waiting already may have given it another target.
        const place = list.isAlive(source) ? pool.find(source, target, false) : NO_LINK;
        if (place === NO_LINK) continue;
        if (traits.onTargetDestroyed === 'destroy') this.changer.changeIfAlive(source, DESTROY);
        else this.unlink(list, source, [place]);
      }
    });
  }

  /** Makes a source lose the targets at some places. */
  private unlink(list: List, source: number, places: readonly number[]): void {
    if (list.holdsEntries) this.dropEntries(list, source, places);
    else this.changer.changeIfAlive(source, list.unmarking);
  }

  private targetInColumn({ marker, targetSlot }: List, entity: number): number {
    return this.store.heap.f64[this.store.cellOf(entity, marker, targetSlot as Slot) >>> 3];
  }

  private noteTarget(target: number): void {
    const { table } = this.store.chunkAt(locateSlot(this.store.heap, target & INDEX_MASK));
    if (table !== this.lastNoted) this.targetTables.add(table);
    this.lastNoted = table;
  }
}
