import { createLookup } from '../query/lookup.js';
import { showFields } from '../query/show-fields.js';
import type { QuerySpec } from '../query/spec.js';
import { touchesOf } from '../schedule/conflicts.js';
import type { Layout, Slot } from '../schema/layout.js';
import { checkLength, PLACE } from '../schema/value.js';
import { Marker } from '../storage/marks.js';
import { type Cells, checkLive, checkWrite, refusesNaN, type Site, watchedCells } from './cells.js';
import type { Watch } from './watch.js';

type Fields = Record<string, unknown>;

interface Access {
  readonly layout: Layout;
  readonly writes: boolean;
}

/** Makes the stand-ins for rows, chunks and resources that a body is given in debug mode. */
export class Views {
  private readonly written: ReadonlySet<Layout>;

  constructor(private readonly watch: Watch) {
    const touches = touchesOf(watch.runner.spec);
    this.written = new Set(touches.filter(({ writes }) => writes).map(({ layout }) => layout));
  }

  /** A resource, or one entity's component. `inCall` is for a row's, which follows a cursor. */
  fields(access: Access, view: Fields, entity?: number, inCall?: () => boolean): object {
    const { watch } = this;
    const lease = watch.lease();
    const shown = this.shown(
      access,
      () => entity,
      inCall ?? lease,
      (site, slot) => {
        const { name, kind } = slot;
        const cells = (): Cells => watchedCells(watch, { ...site, live: lease }, view[name] as Cells);
        return {
          get: () => (kind === 'array' ? cells() : view[name]),
          set: (value) => {
            if (kind === 'array')
              return (cells() as Float64Array).set(checkLength(access.layout, slot, value));
            const old = view[name];
            checkWrite(watch, site, 0, old, value);
            view[name] = value;
            watch.note(site, 0, value, () => {
              (inCall ? this.placeOf(access.layout, entity as number) : view)[name] = old;
            });
          },
        };
      },
    );
    if (!Object.prototype.propertyIsEnumerable.call(view, PLACE)) return shown;
    // Spreading a looked-up view copies no field, and debug mode must not hide that.
    return Object.preventExtensions(Object.create(shown, { [PLACE]: { value: 0, enumerable: true } }));
  }

  /** `inCall` is as for `fields`. */
  row(query: QuerySpec, row: Fields, inCall?: () => boolean): object {
    const entity = row.entity as number;
    const terms = query.terms.map((term) => [
      term.name,
      row[term.name] && this.fields(term, row[term.name] as Fields, entity, inCall),
    ]);
    return Object.fromEntries([...terms, ['entity', entity]]);
  }

  /** Calls `visit` with stand-ins for rows, which end with the call. */
  withRows(query: QuerySpec, rows: readonly object[], visit: (...rows: object[]) => unknown): unknown {
    let open = true;
    const shown = (rows as Fields[]).map((row) => this.row(query, row, () => open));
    try {
      return visit(...shown);
    } finally {
      open = false;
    }
  }

  chunk({ terms }: QuerySpec, chunk: Fields): object {
    const { watch } = this;
    const live = watch.lease();
    // A copy, so that a finding about a kept view names the entity that it was made for.
    const handles = (chunk.entities as Float64Array).slice();
    const shown = terms.map((term) => {
      const columns = chunk[term.name] as Fields | undefined;
      const entityAt = (row: number): number => handles[row];
      const component =
        columns &&
        this.shown(term, entityAt, live, (site, { name }) => {
          let cells: Cells | undefined;
          return { get: () => (cells ??= watchedCells(watch, site, columns[name] as Cells)) };
        });
      return [term.name, component];
    });
    const site = { name: 'entities', entityAt: () => undefined, writes: false, numeric: false, live };
    const entities = watchedCells(watch, site, chunk.entities as Cells);
    return Object.fromEntries([...shown, ['entities', entities], ['count', chunk.count]]);
  }

  site({ layout, writes }: Access, slot: Slot, entityOf: Site['entityAt'], live: Site['live']): Site {
    return {
      name: `${layout.name}.${slot.name}`,
      entityAt: (index) => entityOf(Math.floor(index / slot.length)),
      writes: writes && !slot.fixed,
      numeric: refusesNaN(layout, slot),
      handles: slot.kind === 'entity',
      aliased: this.written.has(layout),
      live,
    };
  }

  private shown(
    access: Access,
    entityOf: Site['entityAt'],
    live: Site['live'],
    describe: (site: Site, slot: Slot) => PropertyDescriptor,
  ): object {
    const shown = {};
    for (const slot of access.layout.slots) {
      const site = this.site(access, slot, entityOf, live);
      const { get, set } = describe(site, slot);
      const checked =
        (use: typeof set) =>
        (value?: unknown): unknown => {
          checkLive(this.watch, site, -1);
          return use?.(value);
        };
      Object.defineProperty(shown, slot.name, {
        get: checked(get),
        set: set && checked(set),
        enumerable: true,
      });
    }
    return Object.preventExtensions(showFields(shown));
  }

  /** A view that stays with its entity, and whose writes count as no change. */
  private placeOf(layout: Layout, entity: number): Fields {
    const { heap, registry } = this.watch.runner.thread;
    const unwatched = new Marker(heap, Infinity);
    return createLookup(heap, registry.idOf(layout), layout, unwatched).get(entity) as Fields;
  }
}
