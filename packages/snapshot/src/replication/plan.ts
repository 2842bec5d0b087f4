import type { Given } from '../../../core/src/commands/changer.js';
import { Id } from '../../../core/src/organising/id.js';
import type { List } from '../../../core/src/relations/list.js';
import { ROW_MASK } from '../../../core/src/storage/chunk-record.js';
import { NOWHERE } from '../../../core/src/storage/entity-index.js';
import type { Chunk, Table } from '../../../core/src/storage/table.js';
import type { Engine } from '../../../core/src/world/engine.js';
import type { Choice, Chosen } from './chosen.js';
import { Comparer } from './comparer.js';
import { type Overwrite, type PlainValues, plainValues } from './overwrite.js';
import type { Pair, RollCall } from './pairs.js';
import type { Group, Values, View } from './view.js';

/** Parts for one entity. */
interface Parcel {
  readonly pair: Pair;
  readonly parts: Given[];
}

/** How a group's components reach the entities of one table of the replica. */
interface Treatment {
  readonly plain: PlainValues[];
  /** The places, among the chosen, of those that go entity by entity. */
  readonly compared: number[];
}

/** How many entities, from `row` on, follow each other in a chunk. */
function runAt(pairs: readonly Pair[], row: number): number {
  const { location } = pairs[row];
  const most = location === NOWHERE ? 1 : Math.min(pairs.length - row, ROW_MASK + 1 - (location & ROW_MASK));
  let rows = 1;
  while (rows < most && pairs[row + rows].location === location + rows) rows++;
  return rows;
}

function addTo(parcels: Parcel[], pair: Pair, part: Given): void {
  const last = parcels.at(-1);
  if (last?.pair === pair) last.parts.push(part);
  else parcels.push({ pair, parts: [part] });
}

/**
 * The edits that would make a replica equal to a view. It compares with the world itself, not with the last
 * view, so what the replica has changed is put right too. Making one changes nothing.
 */
export class Plan {
  readonly overwrites: Overwrite[] = [];
  /** These hold the replica's handles. All the rest hold the source's. */
  readonly removals: Parcel[] = [];
  readonly spawns: Parcel[] = [];
  readonly updates: Parcel[] = [];
  /** New values of acyclic relations to one target. In the wrong order, they could close a cycle on the way. */
  readonly moves = new Map<List, Parcel[]>();
  readonly resources: Given[] = [];
  /** The relations that get a link. */
  readonly linked = new Set<List>();
  private readonly comparer: Comparer;

  constructor(
    private readonly engine: Engine,
    private readonly chosen: Chosen,
    view: View,
    readonly roll: RollCall,
  ) {
    this.comparer = new Comparer(engine.store.heap, roll);
    for (const [index, group] of view.groups.entries()) this.planGroup(group, roll.rows[index]);
    for (const [index, { layout }] of chosen.resources.entries()) {
      const values = this.comparer
        .place(engine.resources.addressOf(layout))
        .needed(layout, view.resources[index], 0);
      if (values !== undefined) this.resources.push({ layout, values });
    }
  }

  private planGroup(group: Group, pairs: readonly Pair[]): void {
    const treatments = new Map<Table | undefined, Treatment>();
    for (let row = 0, rows = 0; row < pairs.length; row += rows) {
      rows = runAt(pairs, row);
      const { location } = pairs[row];
      const chunk = location === NOWHERE ? undefined : this.engine.store.chunkAt(location);
      const chunkRow = location & ROW_MASK;
      if (!treatments.has(chunk?.table)) treatments.set(chunk?.table, this.treatmentOf(group, chunk?.table));
      const { plain, compared } = treatments.get(chunk?.table) as Treatment;
      if (chunk === undefined) this.spawns.push({ pair: pairs[row], parts: [] });
      else if (plain.length > 0) this.overwrites.push({ values: plain, row, rows, chunk, chunkRow });
      for (let i = 0; compared.length > 0 && i < rows; i++) {
        for (const index of compared) {
          const [pair, choice, wanted] = [pairs[row + i], this.chosen.components[index], group.values[index]];
          if (choice.list?.holdsEntries) this.compareEntries(pair, choice.list, wanted, row + i);
          else this.compare(pair, choice, wanted, row + i, chunk, chunkRow + i);
        }
      }
    }
  }

  private treatmentOf(group: Group, table: Table | undefined): Treatment {
    const treatment: Treatment = { plain: [], compared: [] };
    for (const [index, { id, layout, list }] of this.chosen.components.entries()) {
      const wanted = group.values[index];
      if (wanted === undefined && !table?.has(id)) continue;
      const isPlain =
        table?.has(id) &&
        list === undefined &&
        layout.slots.every(({ kind, codec }) => kind !== 'entity' && codec === undefined) &&
        !this.engine.changer.watches(
          { kind: 'add', parts: [{ layout, values: layout.defaults }] },
          table,
          table,
        );
      if (isPlain && wanted !== undefined) treatment.plain.push(plainValues(id, layout, wanted.columns));
      else treatment.compared.push(index);
    }
    return treatment;
  }

  private compare(
    pair: Pair,
    { id, layout, list }: Choice,
    wanted: Values | undefined,
    row: number,
    chunk: Chunk | undefined,
    localRow: number,
  ): void {
    const offset = chunk?.table.offsetOf(id) ?? 0;
    if (wanted === undefined || (list !== undefined && this.targetOf(wanted, row) === undefined)) {
      if (offset !== 0) addTo(this.removals, pair, { layout, values: layout.defaults });
      return;
    }
    const base = chunk === undefined || offset === 0 ? 0 : chunk.address + chunk.stride * offset;
    const values = this.comparer.place(base, chunk?.stride, localRow).needed(layout, wanted.columns, row);
    if (values === undefined) return;
    // The old id may be passing to another entity.
    if (layout === Id.layout && offset !== 0) addTo(this.removals, pair, { layout, values: layout.defaults });
    this.give(pair, list, { layout, values });
  }

  /** Keeps the entries that are in the right order already, and replaces the rest. */
  private compareEntries(pair: Pair, list: List, wanted: Values | undefined, row: number): void {
    const { layout, pool } = list;
    const links = pair.local === 0 ? [] : pool.places(pair.local);
    const drop = (place: number): void => addTo(this.removals, pair, list.partAt(pair.local, place));
    let next = 0;
    if (wanted?.starts !== undefined) {
      for (let entry = wanted.starts[row]; entry < wanted.starts[row + 1]; entry++) {
        const target = this.targetOf(wanted, entry);
        if (target === undefined) continue;
        while (next < links.length && pool.target(pair.local, links[next]) !== target.local)
          drop(links[next++]);
        const base = next < links.length ? pool.fields(pair.local, links[next++]) : 0;
        const values = this.comparer.place(base).needed(layout, wanted.columns, entry, 1);
        if (values !== undefined) this.give(pair, list, { layout, values });
      }
    }
    while (next < links.length) drop(links[next++]);
  }

  /** A relation's first field is its target. */
  private targetOf({ columns }: Values, row: number): Pair | undefined {
    return this.roll.find(columns[0][row] as number);
  }

  private give(pair: Pair, list: List | undefined, part: Given): void {
    if (list !== undefined) this.linked.add(list);
    if (pair.local === 0) addTo(this.spawns, pair, part);
    else if (list?.traits.acyclic && !list.holdsEntries) {
      const moves = this.moves.get(list) ?? [];
      this.moves.set(list, moves);
      addTo(moves, pair, part);
    } else addTo(this.updates, pair, part);
  }
}
