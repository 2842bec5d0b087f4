import type { QuerySpec } from '../../../core/src/query/spec.js';
import { ARRAYS, type Storage } from '../../../core/src/schema/field.js';
import type { Slot } from '../../../core/src/schema/layout.js';
import { fieldColumn, type PackedColumn } from '../../../core/src/spatial/packing.js';
import { Builder } from '../ir/builder.js';
import {
  type Body,
  CENTRES,
  columnKey,
  HANDLES,
  type Label,
  type Place,
  type Program,
  type Statement,
} from '../ir/program.js';
import { flatten, rewriteAll, withLoops } from '../ir/walk.js';

/** A column of the rows in the order of their cells. */
interface SortedColumn {
  readonly bytes: number;
  /** Its place among the grid's sorted arrays, or else among the packed columns. */
  readonly array?: number;
  readonly packed?: number;
}

/**
 * A kernel that runs its rows in the order of their cells, over copies. What it does beyond those is left in further
 * columns, and is done afterwards in the order of the rows, so the order in which they ran cannot show.
 */
export interface SortedRows {
  /** Each of its terms is one of `columns`. */
  readonly program: Program;
  readonly columns: readonly SortedColumn[];
  readonly packed: readonly PackedColumn[];
  /** The packed columns that go back to the chunks. */
  readonly written: readonly { readonly packed: number; readonly place: Place }[];
  /** By reduction: the packed column of the rows' totals. */
  readonly totals: readonly number[];
  /** For each `commands.destroy`: the packed columns of whether a row made it, and of the handle. */
  readonly destroys: readonly { readonly made: number; readonly handle: number }[];
}

/** Why a kernel's rows cannot run in the order of their cells, if they cannot. */
export function reasonNotToSort({ body, ordered }: Program, query: QuerySpec): string | undefined {
  if (ordered) return 'a row can read what those before it have written';
  if (query.sieves.length > 0) return 'a filter for changes picks its rows';
  for (const [statement, loops] of withLoops(body)) {
    if (statement.kind === 'destroy' && loops.length > 0) return 'it destroys in a loop';
    if (statement.kind === 'assign' && statement.op === 'load' && statement.place.space === 'presence')
      return 'its rows have optional components';
  }
  return undefined;
}

/** Adds the fields that every row stores to, and returns whether every row gets to the end of the body. */
function addSureStores(body: Body, sure: Set<string>, around: readonly Label[] = []): boolean {
  for (const statement of body) {
    if (statement.kind === 'store' && statement.index === undefined) sure.add(columnKey(statement.place));
    if (statement.kind === 'block') addSureStores(statement.body, sure, [...around, statement.label]);
    if (flatten([statement]).some((one) => one.kind === 'exit' && around.includes(one.label))) return false;
  }
  return true;
}

/** Rewrites a simplified program whose rows add to each reduction once. */
export function sortRows(program: Program, { terms }: QuerySpec): SortedRows {
  const columns: SortedColumn[] = [];
  const packed: PackedColumn[] = [];
  const written = new Map<string, SortedRows['written'][number]>();
  const destroys: SortedRows['destroys'][number][] = [];
  const owners = new Map<string, number>();
  const loaded = new Set(
    flatten(program.body).flatMap((one) =>
      one.kind === 'assign' && one.op === 'load' && one.place.space === 'column' ? columnKey(one.place) : [],
    ),
  );
  const sure = new Set<string>();
  addSureStores(program.body, sure);

  const pack = (column: PackedColumn): number =>
    columns.push({ bytes: column.bytes, packed: packed.push(column) - 1 }) - 1;
  const columnFor = (place: Place): number => {
    const bytes = ARRAYS[place.storage].BYTES_PER_ELEMENT * place.length;
    if (place.owner === CENTRES) return columns.push({ bytes, array: place.offset }) - 1;
    if (place.owner === HANDLES) return pack({ source: 'handle', bytes });
    if (sure.has(columnKey(place)) && !loaded.has(columnKey(place))) return pack({ source: 'none', bytes });
    const { layout } = terms[place.owner];
    return pack(fieldColumn(layout, layout.slots.find(({ offset }) => offset === place.offset) as Slot));
  };
  const moved = (place: Place): Place => {
    const owner = owners.get(columnKey(place)) ?? columnFor(place);
    owners.set(columnKey(place), owner);
    return { ...place, owner, offset: 0 };
  };
  const result = (storage: Storage): Place => {
    const owner = pack({ source: 'none', bytes: ARRAYS[storage].BYTES_PER_ELEMENT });
    return { space: 'column', owner, offset: 0, storage, length: 1 };
  };
  const packedOf = ({ owner }: Place): number => columns[owner].packed as number;

  const build = new Builder();
  const totals = program.reductions.map(() => result('f64'));
  const starts: Statement[] = [];
  const flag = (place: Place, value: number): Body =>
    build.capture(() => build.append({ kind: 'store', place, value: build.constant('i32', value) }));
  const body = rewriteAll(program.body, (statement) => {
    if (statement.kind === 'reduce')
      return { kind: 'store', place: totals[statement.reduction], value: statement.value };
    if (statement.kind === 'destroy') {
      const [made, handle] = [result('u8'), result('f64')];
      destroys.push({ made: packedOf(made), handle: packedOf(handle) });
      starts.push(...flag(made, 0));
      return [...flag(made, 1), { kind: 'store', place: handle, value: statement.value }];
    }
    if (!('place' in statement) || statement.place.space !== 'column') return statement;
    const place = moved(statement.place);
    if (statement.kind === 'store')
      written.set(columnKey(statement.place), { packed: packedOf(place), place: statement.place });
    return { ...statement, place };
  });
  return {
    program: { ...program, body: [...starts, ...body], terms: columns.length, reductions: [] },
    columns,
    packed,
    written: [...written.values()],
    totals: totals.map(packedOf),
    destroys,
  };
}
