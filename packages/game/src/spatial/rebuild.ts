import { ColonnadeError, type View } from '../../../core/src/index.js';
import { scan } from '../../../core/src/spatial/scan.js';
import {
  bucketsFor,
  CIRCLE_FLOATS,
  cellOf,
  type Grid,
  gridOf,
  type IndexFields,
  storeExtent,
} from './grid.js';

/** Columns of entries. The grid's circles must hold `x` and `y` exactly. */
interface Batch {
  readonly count: number;
  readonly entities: ArrayLike<number>;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly radius: ArrayLike<number>;
  readonly layers: ArrayLike<number>;
  /** Told the slot that each entry gets. */
  readonly slots?: Int32Array;
}

export function checkRoom(name: string, count: number, what: string, option: string, room: number): void {
  if (count <= room) return;
  throw new ColonnadeError(
    'LIMIT_EXCEEDED',
    `${name} has room for ${room} ${what}, and there are ${count}. Raise its "${option}".`,
  );
}

/**
 * A counting sort of all entries by bucket. A refusal leaves the grid as it was. It is not the grid of `nearby`,
 * because its cells, buckets and arrays are saved and hashed, and so can never change.
 */
export function rebuild(
  name: string,
  index: View<IndexFields>,
  cellSize: number,
  batches: readonly Batch[],
): Grid {
  const grid = gridOf(name, index);
  grid.cellSize = cellSize;
  const count = batches.reduce((total, batch) => total + batch.count, 0);
  checkRoom(name, count, 'entities', 'capacity', grid.entities.length);
  measure(name, grid, batches, count);
  const { starts, bucketLayers } = grid;
  const buckets = grid.bucketMask + 1;
  starts.fill(0, 0, buckets + 2);
  bucketLayers.fill(0, 0, buckets + 1);
  for (const batch of batches) tally(grid, batch);
  // Each bucket's start is kept one place on, where filling the bucket turns it into the next one's.
  scan(starts, 1, buckets + 1, 0);
  for (const batch of batches) scatter(grid, batch);
  storeExtent(index, grid);
  return grid;
}

function measure(name: string, grid: Grid, batches: readonly Batch[], total: number): void {
  const { cellSize } = grid;
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  let padding = 0;
  for (const { count, entities, x: xs, y: ys, radius: radii } of batches) {
    for (let i = 0; i < count; i++) {
      const x = xs[i];
      const y = ys[i];
      const radius = radii[i];
      if (!(Number.isFinite(x + y + radius) && radius >= 0)) throw misplaced(name, entities[i], x, y, radius);
      if (radius > cellSize) continue;
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
      if (radius > padding) padding = radius;
    }
  }
  if (left > right) left = right = top = bottom = 0;
  grid.count = total;
  grid.padding = padding;
  grid.firstColumn = cellOf(left, 1 / cellSize);
  grid.lastColumn = cellOf(right, 1 / cellSize);
  grid.firstRow = cellOf(top, 1 / cellSize);
  grid.lastRow = cellOf(bottom, 1 / cellSize);
  const columns = grid.lastColumn - grid.firstColumn + 1;
  const cells = columns * (grid.lastRow - grid.firstRow + 1);
  const buckets = bucketsFor(Math.min(cells, total * 4, grid.entities.length));
  grid.bucketMask = buckets - 1;
  // Where the cells do not all fit, the golden ratio keeps nearby rows furthest from sharing buckets.
  grid.stride = cells <= buckets ? columns : (buckets * 0.618034) | 1;
}

function misplaced(name: string, entity: number, x: number, y: number, radius: number): ColonnadeError {
  return new ColonnadeError(
    'BAD_VALUE',
    `Entity ${entity} is at (${x}, ${y}) with radius ${radius}. ${name} needs finite numbers, and no size below 0.`,
  );
}

function bucketOf(x: number, y: number, scale: number, stride: number, bucketMask: number): number {
  return (cellOf(x, scale) + Math.imul(cellOf(y, scale), stride)) & bucketMask;
}

function tally(grid: Grid, { count, x, y, radius, layers }: Batch): void {
  const { starts, bucketLayers, cellSize, stride, bucketMask } = grid;
  const scale = 1 / cellSize;
  for (let i = 0; i < count; i++) {
    const bucket = radius[i] > cellSize ? bucketMask + 1 : bucketOf(x[i], y[i], scale, stride, bucketMask);
    starts[bucket + 1]++;
    bucketLayers[bucket] |= layers[i];
  }
}

function scatter(grid: Grid, batch: Batch): void {
  const { starts, circles, layers, entities, cellSize, stride, bucketMask } = grid;
  const { count, x, y, radius, slots } = batch;
  const scale = 1 / cellSize;
  for (let i = 0; i < count; i++) {
    const bucket = radius[i] > cellSize ? bucketMask + 1 : bucketOf(x[i], y[i], scale, stride, bucketMask);
    const slot = starts[bucket + 1]++;
    circles[slot * CIRCLE_FLOATS] = x[i];
    circles[slot * CIRCLE_FLOATS + 1] = y[i];
    circles[slot * CIRCLE_FLOATS + 2] = radius[i];
    layers[slot] = batch.layers[i];
    entities[slot] = batch.entities[i];
    if (slots !== undefined) slots[i] = slot;
  }
}
