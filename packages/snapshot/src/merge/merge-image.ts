import type { Change, Edit } from '../../../core/src/commands/changer.js';
import { Id } from '../../../core/src/organising/id.js';
import type { List } from '../../../core/src/relations/list.js';
import { appendSection } from '../../../core/src/relations/list-section.js';
import { Lists } from '../../../core/src/relations/lists.js';
import { type Entity, INDEX_LIMIT } from '../../../core/src/schema/entity.js';
import type { Layout, Stored } from '../../../core/src/schema/layout.js';
import { locate } from '../../../core/src/storage/entity-index.js';
import { TIMER } from '../../../core/src/timers/countdown.js';
import type { Engine } from '../../../core/src/world/engine.js';
import type { Section } from '../../../core/src/world/extensions.js';
import { type Cells, Fitter } from '../image/fitter.js';
import type { Image } from '../image/image.js';
import { transact } from '../image/install.js';
import { checkIndexed, reserveIndexes } from '../image/links.js';
import { corrupt } from '../image/refusals.js';
import { fitSections, isLinks } from '../image/sections.js';
import { fitTable, isHandle, type Rows, reserveRows, writeRows } from '../image/tables.js';

type Handles = Map<number, number>;

/** Slot 0 is never used, so this is never alive. To a timer, `noEntity` would mean its own entity. */
const NOBODY = INDEX_LIMIT;

function remapped<C extends ArrayLike<Stored>>(
  layout: Layout,
  columns: readonly C[],
  handles: Handles,
): (C | Float64Array)[] {
  return columns.map((cells, i) =>
    layout.slots[i].kind === 'entity'
      ? Float64Array.from(cells, (old) => handles.get(old as number) ?? 0)
      : cells,
  );
}

/** An id that the world has given out already becomes 0, which asks for a new one. */
function withFreeIds({ ids }: Engine, rows: Rows): Rows {
  const saved = rows.components.get(Id.layout)?.[0] as Float64Array | undefined;
  if (saved === undefined) return rows;
  return {
    ...rows,
    components: new Map(rows.components).set(Id.layout, [saved.map((id) => (ids?.get(id) ? 0 : id))]),
  };
}

/** Creates the rows with no observer told, and returns the spawns to tell them of. */
function place({ store }: Engine, tables: readonly Rows[], handles: Handles): Change[] {
  const writes: (() => void)[] = [];
  const spawns: Change[] = [];
  const unnumbered: Change[] = [];
  for (const from of tables) {
    const parts = [...from.components.keys()].map((layout) => ({ layout, values: layout.defaults }));
    const ids = from.components.get(Id.layout)?.[0];
    const components = new Map<Layout, Cells[]>();
    writes.push(() => {
      for (const [layout, cells] of from.components) components.set(layout, remapped(layout, cells, handles));
    });
    let next = 0;
    store.spawn(from.table, from.handles.length, (chunk, row, rows) => {
      const first = next;
      for (let i = 0; i < rows; i++, next++) {
        const entity = store.heap.f64[(chunk.address >>> 3) + row + i];
        handles.set(from.handles[next], entity);
        // Those that need a new id come last, so that none takes an id that another keeps.
        (ids?.[next] === 0 ? unnumbered : spawns).push({
          kind: 'add',
          parts,
          entity,
          from: undefined,
          to: from.table,
        });
      }
      writes.push(() => writeRows(store, { ...from, components }, first, chunk, row, rows));
    });
  }
  for (const write of writes) write();
  return spawns.concat(unnumbered);
}

/** Adds a list's links, and returns its new sources that have one whose target did not come along. */
function link(engine: Engine, list: List, section: Section, handles: Handles, savedAt: number): Set<number> {
  const columns = remapped(section.layout, section.columns, handles) as Float64Array[];
  const [sources, targets] = columns;
  columns[2] = Float64Array.from(columns[2], (rank, row) => (targets[row] === 0 ? 0 : rank));
  if ('destroys' in list.layout.traits) {
    const [to, running, mark] = [3 + TIMER.to, 3 + TIMER.running, 3 + TIMER.mark];
    columns[to] = columns[to].map((entity, row) => entity || (section.columns[to][row] === 0 ? 0 : NOBODY));
    columns[mark] = columns[mark].map((time, row) =>
      columns[running][row] ? time - savedAt + engine.clock.time : time,
    );
  }
  appendSection(list, { ...section, columns });
  engine.extensions.of(Lists).noteTargets(list);
  return new Set(list.targetSlot === undefined ? [] : sources.filter((_, row) => targets[row] === 0));
}

function unlink({ changer, extensions }: Engine, list: List, source: number): void {
  const { layout, pool } = list;
  const removal: Edit = { kind: 'remove', parts: [{ layout, values: layout.defaults }] };
  if (!list.holdsEntries) changer.changeIfAlive(source, removal);
  const strays = pool.places(source).filter((place) => pool.target(source, place) === 0);
  extensions.of(Lists).dropEntries(list, source, strays);
}

function announce(engine: Engine, spawns: readonly Change[], strays: ReadonlyMap<List, Set<number>>): void {
  const { changer, backlog, store } = engine;
  for (const spawn of spawns) {
    for (const observer of changer.observers)
      if (observer.watches(spawn, undefined, spawn.to)) observer.after?.(spawn);
  }
  // Hooks hear of each entity once, as it ends up.
  const { hooks } = changer;
  changer.hooks = undefined;
  for (const [list, sources] of strays) for (const source of sources) unlink(engine, list, source);
  backlog.drain();
  changer.hooks = hooks;
  for (const spawn of spawns)
    hooks?.after?.({ ...spawn, to: store.chunkAt(locate(store.heap, spawn.entity)).table });
}

/** Adds an image's entities under new handles, and returns those by the old. If it refuses, nothing has changed. */
export function mergeImage(engine: Engine, image: Image, spare: readonly Layout[]): Map<Entity, Entity> {
  const { store, extensions } = engine;
  const fitter = new Fitter(engine, image, spare);
  return transact(fitter, () => {
    const tables = image.tables.map((table) => fitTable(fitter, table));
    const all = tables.flatMap(({ handles }) => Array.from(handles));
    if (new Set(all).size < all.length || !all.every((handle) => handle > 0 && isHandle(handle)))
      throw corrupt('an entity is out of range, or in it twice');
    const sections = fitSections(fitter, image.sections.filter(isLinks));
    checkIndexed(engine, tables, sections, false);

    fitter.writeStrings();
    store.entities.reserve(all.length);
    reserveRows(store, tables, true);
    reserveIndexes(engine, tables, sections, true);
    return () => {
      const handles: Handles = new Map();
      const spawns = place(
        engine,
        tables.map((rows) => withFreeIds(engine, rows)),
        handles,
      );
      const strays = new Map<List, Set<number>>();
      for (const [name, section] of sections) {
        const list = extensions.of(Lists).of(fitter.layoutOf(name, 'entry', 'component')) as List;
        strays.set(list, link(engine, list, section, handles, image.clock.time));
      }
      announce(engine, spawns, strays);
      return handles as Map<Entity, Entity>;
    };
  });
}
