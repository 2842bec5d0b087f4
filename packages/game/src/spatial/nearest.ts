import { type Entity, noEntity } from '../../../core/src/index.js';
import { refusedInKernels } from '../kernel-form.js';
import { ALL_LAYERS, cellOf, type Grid, gridOf, type IndexView } from './grid.js';
import {
  checkSearch,
  distanceTo,
  entityAt,
  mayReach,
  meeting,
  report,
  type SpatialHit,
  shape,
} from './search.js';
import { loadShape, meetCircle } from './shape.js';

/** The search under way. It is a record, and not arguments, so that no number is boxed for a call. */
const search = { x: 0.5, y: 0.5, mask: 0, except: 0.5, distance: 0.5, slot: -1 };

function consider(grid: Grid, from: number, to: number): void {
  const { circles, layers, entities } = grid;
  const { x, y, mask, except } = search;
  let { distance: least, slot: best } = search;
  for (let slot = from; slot < to; slot++) {
    if ((layers[slot] & mask) === 0 || !mayReach(circles, slot, x, y, least) || entities[slot] === except)
      continue;
    const distance = distanceTo(grid, slot, x, y);
    if (distance < least || (distance === least && (best < 0 || entities[slot] < entities[best]))) {
      least = distance;
      best = slot;
    }
  }
  search.distance = least;
  search.slot = best;
}

/** Looks in ever larger rings of cells, until none further out could hold anything nearer. */
function considerRings(grid: Grid): void {
  const { starts, bucketLayers, bucketMask, stride, padding, firstColumn, lastColumn, firstRow, lastRow } =
    grid;
  const { x, y, mask } = search;
  const scale = 1 / grid.cellSize;
  const column = Math.min(Math.max(cellOf(x, scale), firstColumn), lastColumn);
  const row = Math.min(Math.max(cellOf(y, scale), firstRow), lastRow);
  let budget = bucketMask + 1;
  for (let ring = 0; budget >= 0; ring++) {
    const reach = Math.max(search.distance + padding, 0);
    const left = Math.max(cellOf(x - reach, scale), firstColumn, column - ring);
    const right = Math.min(cellOf(x + reach, scale), lastColumn, column + ring);
    const top = Math.max(cellOf(y - reach, scale), firstRow, row - ring);
    const bottom = Math.min(cellOf(y + reach, scale), lastRow, row + ring);
    if (left > right || top > bottom) return;
    if (Math.max(column - left, right - column, row - top, bottom - row) < ring) return;
    for (let v = top; v <= bottom; v++) {
      const whole = v === row - ring || v === row + ring;
      const step = whole ? 1 : 2 * ring;
      for (let u = whole ? left : column - ring; u <= right; u += step) {
        const bucket = (u + Math.imul(v, stride)) & bucketMask;
        if (u < left) continue;
        budget--;
        if ((bucketLayers[bucket] & mask) !== 0) consider(grid, starts[bucket], starts[bucket + 1]);
      }
    }
  }
  // In a sparse world, reading every entry is cheaper than going on.
  consider(grid, 0, starts[bucketMask + 1]);
}

/**
 * The entity on a layer of `mask` whose outline is nearest to a point and within `range`, or `noEntity`.
 * Of several as near, it is the one with the least handle.
 */
export const findNearest = /* @__PURE__ */ refusedInKernels(
  'Put nearby(…) in "uses", and call its nearest().',
  function findNearest(
    index: IndexView,
    x: number,
    y: number,
    range: number,
    mask: number = ALL_LAYERS,
    except: Entity = noEntity,
    hit?: SpatialHit,
  ): Entity {
    const grid = gridOf('findNearest', index);
    checkSearch('findNearest', x, y, range);
    search.x = x;
    search.y = y;
    search.mask = mask | 0;
    search.except = except;
    search.distance = range;
    search.slot = -1;
    const large = grid.starts[grid.bucketMask + 1];
    if (large < grid.count) consider(grid, large, grid.count);
    considerRings(grid);
    if (hit !== undefined && search.slot >= 0) {
      meetCircle(x, y, 0, loadShape(grid, search.slot, shape), meeting);
      report(hit, search.distance);
    }
    return entityAt(grid, search.slot);
  },
);
