import type { ChunkView } from '../query/chunk-view.js';
import type { ListReader } from '../query/list-reader.js';
import type { RowBody } from '../query/row-loops.js';
import { borrowRowView } from '../query/row-view.js';
import { type QuerySpec, unsieved } from '../query/spec.js';
import type { Access, Terms } from '../query/terms.js';
import type { Query, Row } from '../query/types.js';
import type { FieldsOf } from '../schema/definition.js';
import type { Entity } from '../schema/entity.js';
import { ColonnadeError, checkListener, show } from '../schema/error.js';
import { unknownField } from '../schema/value.js';
import { declared, type Use, type UseSpec } from '../system/uses.js';
import { WorldQuery } from '../world/world-query.js';
import { RowOrder, type Views } from './row-order.js';

/** The entities that match a query, in the order of a field's values as they are at each call. */
export interface Sorted<Q extends Terms> {
  /** How many entities match. */
  count(): number;
  /** Visits each entity in order. */
  each(visit: (row: Row<Q>) => void): void;
  /** The entities in order, as a new array. */
  entities(): Entity[];
}

type FieldName<A> = A extends Access<infer C> ? keyof FieldsOf<C> & string : never;
type Direction = 'ascending' | 'descending';

/** Calls `read` with the query's chunks, which hold still until it returns. */
type Lend = (read: (reader: ListReader) => void) => void;

class SortedQuery implements Sorted<Terms> {
  /** Loops under way. One inside another must not reorder the rows under it. */
  private loops = 0;

  constructor(
    private readonly query: Query<Terms>,
    private readonly lend: Lend,
    private readonly order: RowOrder,
  ) {}

  count(): number {
    return this.query.count();
  }

  each(visit: (row: Row<Terms>) => void): void {
    checkListener('each', visit);
    this.lend((reader) => {
      const views = this.sort(reader);
      const { rows, places, starts, count } = this.order;
      const rowView = borrowRowView(reader.spec);
      this.loops++;
      try {
        reader.visitAll(() => {
          for (let i = 0, bound = -1; i < count; i++) {
            const place = places[rows[i]];
            if (place !== bound) rowView.bind(views[place] as ChunkView);
            bound = place;
            rowView.cursor.row = rows[i] - starts[place];
            (visit as RowBody)(rowView.row);
          }
        });
      } finally {
        this.loops--;
        rowView.release();
      }
    });
  }

  entities(): Entity[] {
    const entities: Entity[] = [];
    this.lend((reader) => {
      this.sort(reader);
      const { rows, handles, count } = this.order;
      for (let i = 0; i < count; i++) entities.push(handles[rows[i]] as Entity);
    });
    return entities;
  }

  private sort(reader: ListReader): Views {
    const views = Array.from({ length: reader.length }, (_, place) => reader.viewAt(place));
    if (this.loops === 0) this.order.update(views);
    return views;
  }
}

function inOrder(source: Query<Terms>, order: RowOrder): SortedQuery {
  const lend: Lend = (read) =>
    source instanceof WorldQuery ? source.lend(read) : read(source as ListReader);
  return new SortedQuery(source, lend, order);
}

function refuse(message: string): never {
  throw new ColonnadeError('BAD_ARGUMENT', `sorted ${message}`);
}

/** Checks what to sort by, and returns what makes a fresh order of it. */
function orderMaker({ terms }: QuerySpec, name: string, field: string, direction: Direction): () => RowOrder {
  const term = terms.findIndex((one) => one.name === name && !one.optional);
  if (term < 0) refuse(`needs the name of a term that the query has and is not optional, not ${show(name)}.`);
  const { layout } = terms[term];
  const slot = layout.slotsByName.get(field);
  if (slot === undefined) throw unknownField(layout, field);
  if (!['number', 'bool', 'entity', 'oneOf'].includes(slot.kind)) {
    refuse(`cannot order by ${layout.name}.${field}. Use a number, bool, entity or oneOf field.`);
  }
  if (direction !== 'ascending' && direction !== 'descending') {
    refuse(`takes 'ascending' or 'descending', not ${show(direction)}.`);
  }
  return () => new RowOrder(term, slot.index, direction === 'ascending' ? 1 : -1);
}

/**
 * Orders a `world.query(…)` by one field of one of its terms.
 * Equal values go by handle, and NaN comes last. Keep the result: it starts from its last order.
 */
export function sorted<Q extends Terms, Name extends keyof Q & string>(
  query: Query<Q>,
  term: Name,
  field: FieldName<Q[Name]>,
  direction?: Direction,
): Sorted<Q>;
/** Orders a `query(…)` in a system's `uses` in the same way. */
export function sorted<Q extends Terms, Name extends keyof Q & string>(
  query: Use<Query<Q>>,
  term: Name,
  field: FieldName<Q[Name]>,
  direction?: Direction,
): Use<Sorted<Q>>;
export function sorted(
  query: object,
  term: string,
  field: string,
  direction: Direction = 'ascending',
): object {
  if (query instanceof WorldQuery) return inOrder(query, orderMaker(query.spec, term, field, direction)());
  const use = query as UseSpec | undefined;
  if (use?.use !== 'query' || use.wrap !== undefined) {
    refuse(`takes the result of world.query(…) or of query(…), not ${show(query)}.`);
  }
  const makeOrder = orderMaker(unsieved('sorted', use.spec), term, field, direction);
  return declared({ ...use, wrap: (source) => inOrder(source, makeOrder()) });
}
