import {
  array,
  ColonnadeError,
  f32,
  f64,
  i32,
  type Resource,
  resource,
  type View,
} from '../../../core/src/index.js';
import { checkWholeNumber, show } from '../../../core/src/schema/error.js';

export type Numbers<Column extends Int32Array | Float32Array | Float64Array> = ReturnType<
  typeof array<Column>
>;

/** They are as wide as the positions need. */
export type Circles = Float32Array | Float64Array;

/*
 * A grid of square cells over the occupied area, hashed into buckets. One system rebuilds all of it.
 *
 *   slots   [ bucket 0 | bucket 1 | … | last bucket | too large for a cell | unused ]
 *
 * An entry is in the bucket of its centre, whose slots are `starts[b]` to `starts[b + 1]`. Cells of one row
 * have consecutive buckets, so a search reads memory in order.
 */

/** The fields of the resource that holds a spatial index. They are its own business: use the searches. */
export type IndexFields = {
  count: typeof i32;
  /** @internal [ cellSize | padding | bucketMask | stride | firstColumn | lastColumn | firstRow | lastRow ] */
  extent: Numbers<Float64Array>;
  /** @internal */
  starts: Numbers<Int32Array>;
  /** @internal By bucket, every layer of its entries: a search for enemies passes over a crowd of friends. */
  bucketLayers: Numbers<Int32Array>;
  /** @internal By slot, [ x | y | radius of a circle that holds the entry ]. */
  circles: Numbers<Circles>;
  /** @internal By slot, [ radius | halfWidth | halfHeight | cos | sin ]. A grid of plain circles has no room for them. */
  shapes: Numbers<Float32Array>;
  /** @internal */
  layers: Numbers<Int32Array>;
  /** @internal */
  entities: Numbers<Float64Array>;
};

/** What a search takes: a spatial index as `read` or `world.resource` gives it. `count` is how many entities it holds. */
export type IndexView = View<IndexFields, boolean>;

export const CIRCLE_FLOATS = 3;
export const SHAPE_FLOATS = 5;
export const ALL_LAYERS = 0xffffffff;
export const MAX_CAPACITY = 4_194_304;
/** Cells further out are merged with the outermost, so that all arithmetic on cells fits 32 bits. */
export const LAST_CELL = 268_435_456;

/** An index as a plain object. Every resource has a class of its own, whose fields are slow to read in shared code. */
export class Grid {
  count = 0;
  cellSize = 0.5;
  /** The greatest radius in a bucket, by which every search widens. */
  padding = 0.5;
  /** The buckets in use, a power of two, less one. */
  bucketMask = 0;
  /** Buckets from one row to the next. */
  stride = 0;
  firstColumn = 0;
  lastColumn = 0;
  firstRow = 0;
  lastRow = 0;
  /** Whether every entry is just its circle. */
  readonly plain: boolean;

  constructor(
    readonly starts: Int32Array,
    readonly bucketLayers: Int32Array,
    readonly circles: Circles,
    readonly shapes: Float32Array,
    readonly layers: Int32Array,
    readonly entities: Float64Array,
  ) {
    this.plain = shapes.length < SHAPE_FLOATS;
  }
}

const grids = /* @__PURE__ */ new WeakMap<object, Grid>();

function firstGridOf(caller: string, index: View<IndexFields>): Grid {
  if (index?.extent === undefined) {
    throw new ColonnadeError(
      'BAD_ARGUMENT',
      `${caller} takes an index from world.resource(index), or from read(index) in a system's uses, not ${show(index)}.`,
    );
  }
  const { extent, starts, bucketLayers, circles, shapes, layers, entities } = index;
  const grid = new Grid(starts, bucketLayers, circles, shapes, layers, entities);
  grids.set(extent, grid);
  return grid;
}

/** The grid that an index holds now. */
export function gridOf(caller: string, index: IndexView): Grid {
  const extent = index?.extent;
  const grid = grids.get(extent) ?? firstGridOf(caller, index as View<IndexFields>);
  grid.count = index.count;
  grid.cellSize = extent[0];
  grid.padding = extent[1];
  grid.bucketMask = extent[2] | 0;
  grid.stride = extent[3] | 0;
  grid.firstColumn = extent[4] | 0;
  grid.lastColumn = extent[5] | 0;
  grid.firstRow = extent[6] | 0;
  grid.lastRow = extent[7] | 0;
  return grid;
}

export function storeExtent(index: View<IndexFields>, grid: Grid): void {
  const { cellSize, padding, bucketMask, stride, firstColumn, lastColumn, firstRow, lastRow } = grid;
  index.count = grid.count;
  index.extent.set([cellSize, padding, bucketMask, stride, firstColumn, lastColumn, firstRow, lastRow]);
}

export function cellOf(coordinate: number, cellsPerUnit: number): number {
  const cell = Math.floor(coordinate * cellsPerUnit);
  return cell < -LAST_CELL ? -LAST_CELL : cell > LAST_CELL ? LAST_CELL : cell | 0;
}

export function bucketsFor(count: number): number {
  return 1 << (32 - Math.clz32(Math.max(count, 64) - 1));
}

export function gridResource(
  name: string,
  capacity: number,
  cellSize: number,
  entries: 'shapes' | 'circles' | 'f64 circles',
): Resource<IndexFields> {
  checkWholeNumber(`"capacity" of ${name}`, capacity, 1, MAX_CAPACITY);
  if (!Number.isFinite(cellSize) || cellSize <= 0) {
    throw new ColonnadeError(
      'BAD_ARGUMENT',
      `"cellSize" of ${name} must be a number above 0, not ${show(cellSize)}.`,
    );
  }
  const buckets = bucketsFor(capacity);
  const fields: IndexFields = {
    count: i32,
    extent: array(f64, 8),
    starts: array(i32, buckets + 2),
    bucketLayers: array(i32, buckets + 1),
    circles: array<Circles>(entries === 'f64 circles' ? f64 : f32, capacity * CIRCLE_FLOATS),
    shapes: array(f32, entries === 'shapes' ? capacity * SHAPE_FLOATS : 1),
    layers: array(i32, capacity),
    entities: array(f64, capacity),
  };
  return resource(name, fields, { extent: [cellSize, 0, 0, 0, 0, 0, 0, 0] });
}
