import type { Registry } from '../schema/registry.js';
import type { Store } from '../storage/store.js';
import { byKey, type Chunk, type Table } from '../storage/table.js';
import { layoutsOf, type QuerySpec } from './spec.js';

/** The tables that match one set of conditions, kept current as tables appear. */
export class Match {
  /** In the order of their keys. */
  readonly tables: Table[] = [];
  /** Told of each table that joins. */
  readonly listeners: ((table: Table) => void)[] = [];

  constructor(
    private readonly all: readonly number[],
    private readonly none: readonly number[],
    private readonly any: readonly (readonly number[])[],
    private readonly showsHidden: boolean,
  ) {}

  accepts(table: Table): boolean {
    if (table.hidden && !this.showsHidden) return false;
    const has = (id: number): boolean => table.has(id);
    return this.all.every(has) && !this.none.some(has) && this.any.every((group) => group.some(has));
  }

  offer(table: Table): void {
    if (!this.accepts(table)) return;
    this.tables.splice(this.tables.findLastIndex((other) => other.key < table.key) + 1, 0, table);
    for (const listener of this.listeners) listener(table);
  }

  /** The chunks that have rows, in order. */
  filledChunks(): Chunk[] {
    const filled: Chunk[] = [];
    for (const { chunks } of this.tables) for (const chunk of chunks) if (chunk.count > 0) filled.push(chunk);
    return filled;
  }

  count(): number {
    let total = 0;
    for (const table of this.tables) total += table.count;
    return total;
  }
}

/** A world's matches. Queries with the same conditions share one. */
export class Matches {
  private readonly byConditions = new Map<string, Match>();
  private readonly registry: Registry;

  constructor(private readonly store: Store) {
    this.registry = store.registry;
    store.chunks.onFirstUse = (table) => {
      for (const match of this.byConditions.values()) match.offer(table);
    };
  }

  of(spec: QuerySpec): Match {
    for (const layout of layoutsOf(spec)) this.registry.idOf(layout);
    const ids = (layouts: QuerySpec['all']): number[] => layouts.map((layout) => this.registry.idOf(layout));
    return this.ofIds(ids(spec.all), ids(spec.none), spec.any.map(ids));
  }

  ofIds(all: readonly number[], none: readonly number[], any: readonly (readonly number[])[]): Match {
    const key = `${all}/${none}/${any.length}/${any.join('/')}`;
    let match = this.byConditions.get(key);
    if (match === undefined) {
      const groups = any.filter((group) => group.length > 0);
      const namesDisabled = [...all, ...any.flat()].some((id) => this.registry.layouts[id].traits.hides);
      match = new Match(all, none, groups, namesDisabled || groups.length < any.length);
      for (const table of this.store.chunks.usedTables.toSorted(byKey)) match.offer(table);
      this.byConditions.set(key, match);
    }
    return match;
  }
}
