import type { Heap } from '../memory/heap.js';
import { viewClass } from '../query/place-view.js';
import { showFields } from '../query/show-fields.js';
import type { QuerySpec } from '../query/spec.js';
import type { Terms } from '../query/terms.js';
import { INDEX_MASK } from '../schema/entity.js';
import { ColonnadeError, show } from '../schema/error.js';
import { PLACE } from '../schema/value.js';
import { ROW_BITS, ROW_MASK } from '../storage/chunk-record.js';
import { handleAt, locateSlot } from '../storage/entity-index.js';
import { GRID, SLOTS } from './grid-record.js';
import { fieldColumn, offsetOf, PACKING, type PackedColumn } from './packing.js';
import { FOUND, Search } from './search.js';
import { SEARCH, type SearchPlan } from './search-memory.js';
import { inBox, type Space } from './space.js';
import type { Nearby, Neighbour, Neighbours } from './types.js';

/** Every column of a query's terms. Each term's start with one for whether it is there, if it is optional. */
export function allColumns({ terms }: QuerySpec): PackedColumn[] {
  return terms.flatMap(({ layout, optional }) => [
    ...(optional ? [{ source: 'presence', layout, bytes: 1 } as const] : []),
    ...layout.slots.map((slot) => fieldColumn(layout, slot)),
  ]);
}

/** The arguments of `around`, as a point within the box. */
export function checkPoint({ axes, at, precision }: Space, ...given: unknown[]): [number, number, number] {
  const point: [number, number, number] = [0, 0, 0];
  for (let axis = 0; axis < axes.length; axis++) {
    const value = given[axis];
    if (typeof value !== 'number') {
      const wanted = `a number for each of the ${axes.length} axes of ${at.name}`;
      throw new ColonnadeError(
        'BAD_ARGUMENT',
        `around takes ${wanted}, and its ${'xyz'[axis]} is ${show(value)}.`,
      );
    }
    point[axis] = inBox(value, axes[axis].side, precision === 'f32');
  }
  return point;
}

export function noRow(): ColonnadeError {
  return new ColonnadeError(
    'BAD_ARGUMENT',
    'nearby has no row to look around here, as only an each body has one. Call around(x, y).',
  );
}

/** The slot of the entity that has a rank in the grid at `grid`. */
export function slotAt({ u32 }: Heap, grid: number, rank: number): number {
  return u32[(u32[(grid >>> 2) + GRID.sorted + SLOTS] >>> 2) + rank];
}

interface Source {
  readonly heap: Heap;
  readonly grid: number;
  /** Of the packed copies, which are laid out as a chunk is. */
  readonly address: number;
  readonly stride: number;
}

/** A neighbour in a system. Its components are views of the packed copies, made when they are asked for. */
interface NeighbourView {
  readonly [PLACE]: { readonly source: Source; readonly rank: number };
}

type NeighbourClass = new (source: Source, search: Search) => NeighbourView;

const classes = /* @__PURE__ */ new WeakMap<QuerySpec, NeighbourClass>();

/** All worlds share it, so that a body meets one shape. */
function neighbourClass(spec: QuerySpec): NeighbourClass {
  const known = classes.get(spec);
  if (known !== undefined) return known;
  class View implements NeighbourView {
    declare readonly [PLACE]: NeighbourView[typeof PLACE];
    declare readonly dx: number;
    declare readonly dy: number;
    declare readonly dz: number;
    declare readonly distanceSquared: number;

    constructor(source: Source, { found, at }: Search) {
      this['@place'] = { source, rank: found[at + FOUND.rank] | 0 };
      this.dx = found[at + FOUND.dx];
      this.dy = found[at + FOUND.dy];
      this.dz = found[at + FOUND.dz];
      this.distanceSquared = found[at + FOUND.distanceSquared];
    }
  }
  const define = (name: string, get: (this: NeighbourView) => unknown): unknown =>
    Object.defineProperty(View.prototype, name, { get, enumerable: true });
  const columns = allColumns(spec);
  for (const { name, layout, optional } of spec.terms) {
    const Fields = viewClass(layout, false);
    const first = offsetOf(
      columns,
      columns.findIndex((column) => column.layout === layout),
    );
    const fields = optional ? first + 1 : first;
    function get(this: NeighbourView): unknown {
      const { source, rank } = this['@place'];
      const { stride } = source;
      return new Fields({ heap: source.heap, address: source.address + stride * fields, stride, row: rank });
    }
    function getIfThere(this: NeighbourView): unknown {
      const { source, rank } = this['@place'];
      return source.heap.u8[source.address + source.stride * first + rank] === 0 ? undefined : get.call(this);
    }
    define(name, optional ? getIfThere : get);
  }
  define('entity', function () {
    const { source, rank } = this['@place'];
    return handleAt(source.heap, slotAt(source.heap, source.grid, rank));
  });
  showFields(View.prototype);
  classes.set(spec, View);
  return View;
}

/** Finds neighbours for one system, on one thread. */
class Finder implements Source {
  grid = 0;
  address = 0;
  stride = 0;
  readonly View: NeighbourClass;
  /** Loops can nest, so each takes a search of its own. */
  readonly idle: Search[] = [];

  constructor(
    readonly heap: Heap,
    private readonly plan: SearchPlan,
    private readonly head: number,
    private readonly visiting: { readonly entity: number },
  ) {
    this.View = neighbourClass(plan.searched);
  }

  about(x: number, y: number, z: number): Search {
    const { u32 } = this.heap;
    const packing = (this.head + SEARCH.packing) >>> 2;
    this.grid = u32[(this.head + SEARCH.grid) >>> 2];
    this.address = u32[packing + PACKING.byRank];
    this.stride = u32[packing + PACKING.stride];
    const search = this.idle.pop() ?? new Search(this.heap, this.plan.space);
    return search.start(this.grid, x, y, z, this.visiting.entity & INDEX_MASK);
  }

  /** About where the row was when the system began. */
  aboutRow(): Search {
    const { heap } = this;
    const { entity } = this.visiting;
    if (entity === 0) throw noRow();
    const { u32 } = heap;
    const { axes, precision } = this.plan.space;
    const grid = u32[(this.head + SEARCH.rowGrid) >>> 2] >>> 2;
    const location = locateSlot(heap, entity & INDEX_MASK);
    const index = u32[(u32[grid + GRID.firsts] >>> 2) + (location >> ROW_BITS)] + (location & ROW_MASK);
    const found = (axis: number): number =>
      heap[precision][(u32[grid + GRID.found + axis] >>> (precision === 'f32' ? 2 : 3)) + index];
    return this.about(found(0), found(1), axes.length === 3 ? found(2) : 0);
  }
}

type Found = Neighbour<Terms>;

class NeighbourIterator implements Iterator<Found> {
  declare private readonly finder: Finder;
  declare private readonly search: Search;
  declare private done: boolean;

  constructor(finder: Finder, search: Search) {
    this.finder = finder;
    this.search = search;
    this.done = false;
  }

  next(): IteratorResult<Found> {
    const { finder, search } = this;
    if (!this.done && !search.advance()) this.return();
    // One result of one shape, even at the end, is what V8 can do without allocating.
    return { done: this.done, value: new finder.View(finder, search) } as unknown as IteratorResult<Found>;
  }

  return(): IteratorResult<Found> {
    if (!this.done) this.finder.idle.push(this.search);
    this.done = true;
    return { done: true, value: undefined };
  }
}

/** Goes through a search for its closest neighbour, and gives what `take` makes of that. */
export function nearestIn<T>(search: Search, take: (search: Search) => T): T | undefined {
  let nearest: T | undefined;
  for (let least = Infinity; least > 0 && search.advance(); ) {
    const distanceSquared = search.found[search.at + FOUND.distanceSquared];
    if (distanceSquared >= least) continue;
    least = distanceSquared;
    nearest = take(search);
  }
  return nearest;
}

function neighboursFrom(finder: Finder, start: () => Search): Neighbours<Terms> {
  return {
    [Symbol.iterator]: () => new NeighbourIterator(finder, start()),
    nearest(): Found | undefined {
      const search = start();
      const nearest = nearestIn(search, () => new finder.View(finder, search));
      finder.idle.push(search);
      return nearest as unknown as Found | undefined;
    },
  };
}

/** What `nearby` puts in a system's context. */
export function nearbyIn(
  heap: Heap,
  plan: SearchPlan,
  head: number,
  visiting: { readonly entity: number },
): Nearby<Terms> {
  const finder = new Finder(heap, plan, head, visiting);
  return {
    ...neighboursFrom(finder, () => finder.aboutRow()),
    around(x: number, y: number, z?: number): Neighbours<Terms> {
      const point = checkPoint(plan.space, x, y, z);
      return neighboursFrom(finder, () => finder.about(point[0], point[1], point[2]));
    },
  };
}
