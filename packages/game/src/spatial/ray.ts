import { type Entity, noEntity } from '../../../core/src/index.js';
import { refusedInKernels } from '../kernel-form.js';
import { ALL_LAYERS, CIRCLE_FLOATS, cellOf, type Grid, gridOf, type IndexView, LAST_CELL } from './grid.js';
import { checkSearch, entityAt, meeting, report, type SpatialHit, shape } from './search.js';
import { loadShape } from './shape.js';
import { sweepCircle } from './sweep-circle.js';

/** The ray under way. `time` is the share of it before the best hit so far. */
const ray = { x: 0.5, y: 0.5, dx: 0.5, dy: 0.5, length: 0.5, mask: 0, except: 0.5, time: 0.5, slot: -1 };

function strikes(grid: Grid, slot: number): boolean {
  return sweepCircle(ray.x, ray.y, 0, ray.dx, ray.dy, loadShape(grid, slot, shape), meeting);
}

function consider(grid: Grid, from: number, to: number): void {
  const { circles, layers, entities } = grid;
  const { x, y, dx, dy, length, mask } = ray;
  for (let slot = from; slot < to; slot++) {
    const at = slot * CIRCLE_FLOATS;
    // Most entries lie wholly to one side of the line. The slack leaves a graze to the exact test.
    const aside = Math.abs((circles[at] - x) * dy - (circles[at + 1] - y) * dx);
    if (aside > (circles[at + 2] * 1.001 + length * 1e-9) * length) continue;
    if ((layers[slot] & mask) === 0 || entities[slot] === ray.except || !strikes(grid, slot)) continue;
    const { time } = meeting;
    if (time < ray.time || (time === ray.time && (ray.slot < 0 || entities[slot] < entities[ray.slot]))) {
      ray.time = time;
      ray.slot = slot;
    }
  }
}

/** Looks in the cells beside the ray, in its direction, as far as the best hit. */
function considerCells(grid: Grid): void {
  const { starts, bucketLayers, bucketMask, stride, cellSize, firstColumn, lastColumn } = grid;
  const { x, y, dx, dy, mask } = ray;
  const scale = 1 / cellSize;
  const padding = grid.padding + cellSize / 1024;
  const top = Math.max(cellOf(Math.min(y, y + dy) - padding, scale), grid.firstRow);
  const bottom = Math.min(cellOf(Math.max(y, y + dy) + padding, scale), grid.lastRow);
  let budget = bucketMask + 1;
  for (let i = 0; i <= bottom - top && budget >= 0; i++) {
    const row = dy < 0 ? bottom - i : top + i;
    const rowTop = row === -LAST_CELL ? -Infinity : row * cellSize;
    const rowBottom = row === LAST_CELL ? Infinity : (row + 1) * cellSize;
    const atTop = dy === 0 ? 0 : (rowTop - padding - y) / dy;
    const atBottom = dy === 0 ? 1 : (rowBottom + padding - y) / dy;
    const enters = Math.max(Math.min(atTop, atBottom), 0);
    const leaves = Math.min(Math.max(atTop, atBottom), ray.time);
    if (enters > ray.time) return;
    const left = Math.max(cellOf(x + Math.min(dx * enters, dx * leaves) - padding, scale), firstColumn);
    const right = Math.min(cellOf(x + Math.max(dx * enters, dx * leaves) + padding, scale), lastColumn);
    budget -= Math.max(right - left + 1, 1);
    for (let column = left; column <= right && budget >= 0; column++) {
      const bucket = (column + Math.imul(row, stride)) & bucketMask;
      if ((bucketLayers[bucket] & mask) !== 0) consider(grid, starts[bucket], starts[bucket + 1]);
    }
  }
  // In a sparse world, reading every entry is cheaper than going on.
  if (budget < 0) consider(grid, 0, starts[bucketMask + 1]);
}

/**
 * The first entity on a layer of `mask` that the line from (x, y) to (toX, toY) touches, or `noEntity`.
 * One that holds the start is hit at distance 0. Of several as near, it is the one with the least handle.
 */
export const castRay = /* @__PURE__ */ refusedInKernels(
  'Cast the ray in a system(…), or put nearby(…) in "uses" and test each neighbour.',
  function castRay(
    index: IndexView,
    x: number,
    y: number,
    toX: number,
    toY: number,
    mask: number = ALL_LAYERS,
    except: Entity = noEntity,
    hit?: SpatialHit,
  ): Entity {
    const dx = toX - x;
    const dy = toY - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const grid = gridOf('castRay', index);
    checkSearch('castRay', toX, toY, 0);
    checkSearch('castRay', x, y, length);
    ray.x = x;
    ray.y = y;
    ray.dx = dx;
    ray.dy = dy;
    ray.length = length;
    ray.mask = mask | 0;
    ray.except = except;
    ray.time = 1;
    ray.slot = -1;
    consider(grid, grid.starts[grid.bucketMask + 1], grid.count);
    considerCells(grid);
    if (hit !== undefined && ray.slot >= 0) {
      strikes(grid, ray.slot);
      report(hit, ray.time * length);
      hit.x = x + dx * ray.time;
      hit.y = y + dy * ray.time;
    }
    return entityAt(grid, ray.slot);
  },
);
