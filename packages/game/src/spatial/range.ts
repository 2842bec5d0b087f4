import type { Entity } from '../../../core/src/index.js';
import { refusedInKernels } from '../kernel-form.js';
import { CIRCLE_FLOATS, cellOf, type Grid, gridOf, type IndexView } from './grid.js';
import { checkSearch, distanceTo, mayReach } from './search.js';

/** Where `slotsInRange` writes. It is good until the next search. */
export let slots: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** Writes to `slots`, once, each slot from `least` on whose circle is in range and in the mask. Returns how many. */
export function slotsInRange(
  grid: Grid,
  x: number,
  y: number,
  range: number,
  mask: number,
  least: number,
): number {
  const {
    starts,
    bucketLayers,
    circles,
    layers,
    bucketMask,
    stride,
    count,
    firstColumn,
    lastColumn,
    firstRow,
    lastRow,
  } = grid;
  if (slots.length <= count) slots = new Int32Array(2 * count + 1);
  const out = slots;
  const scale = 1 / grid.cellSize;
  const reach = range + grid.padding;
  const left = Math.max(cellOf(x - reach, scale), firstColumn);
  const right = Math.min(cellOf(x + reach, scale), lastColumn);
  const top = Math.max(cellOf(y - reach, scale), firstRow);
  const bottom = Math.min(cellOf(y + reach, scale), lastRow);
  const rowsShareBuckets = (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > bucketMask + 1;
  let rest = starts[bucketMask + 1];
  let found = 0;
  if (left <= right && top <= bottom && least < rest) {
    if ((right - left + 1) * (bottom - top + 1) > bucketMask) rest = 0;
    for (let row = top; row <= bottom && rest > 0; row++) {
      for (let column = left; column <= right; column++) {
        const bucket = (column + Math.imul(row, stride)) & bucketMask;
        if ((bucketLayers[bucket] & mask) === 0) continue;
        for (let slot = Math.max(starts[bucket], least), end = starts[bucket + 1]; slot < end; slot++) {
          if (rowsShareBuckets && cellOf(circles[slot * CIRCLE_FLOATS + 1], scale) !== row) continue;
          // Counted without a branch, which the processor would guess wrong about half of the time.
          out[found] = slot;
          found += +((layers[slot] & mask) !== 0) & +mayReach(circles, slot, x, y, range);
        }
      }
    }
  }
  for (let slot = Math.max(rest, least); slot < count; slot++) {
    if ((layers[slot] & mask) !== 0 && mayReach(circles, slot, x, y, range)) out[found++] = slot;
  }
  return found;
}

/**
 * Finds the entities on a layer of `mask` that have any part within `range` of a point. It writes them to the
 * start of `found`, which it lengthens if need be and never shortens, and returns how many there are.
 */
export const findInRange = /* @__PURE__ */ refusedInKernels(
  'Put nearby(…) in "uses", and loop over it.',
  function findInRange(
    index: IndexView,
    x: number,
    y: number,
    range: number,
    mask: number,
    found: Entity[],
  ): number {
    const grid = gridOf('findInRange', index);
    checkSearch('findInRange', x, y, range);
    const candidates = slotsInRange(grid, x, y, range, mask | 0, 0);
    const { entities } = grid;
    let count = 0;
    for (let i = 0; i < candidates; i++) {
      const slot = slots[i];
      if (distanceTo(grid, slot, x, y) <= range) found[count++] = entities[slot] as Entity;
    }
    return count;
  },
);
