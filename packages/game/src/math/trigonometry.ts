// Each engine rounds Math.sin and its kin in its own way. These use only operations that IEEE 754 defines to the bit.
// Kernels compile them, so each takes from outside itself only the functions that it is composed of.

import { composed } from '../kernel-form.js';

/** The Taylor series of the sine within an eighth of a turn of 0. */
function sineNearZero(x: number): number {
  const s = x * x;
  const tail = 1 / 362880 - s * (1 / 39916800 - s * (1 / 6227020800 - s * (1 / 1307674368000)));
  return x - x * s * (1 / 6 - s * (1 / 120 - s * (1 / 5040 - s * tail)));
}

function cosineNearZero(x: number): number {
  const s = x * x;
  const tail = 1 / 3628800 - s * (1 / 479001600 - s * (1 / 87178291200 - s * (1 / 20922789888000)));
  return 1 - s * (1 / 2 - s * (1 / 24 - s * (1 / 720 - s * (1 / 40320 - s * tail))));
}

/** The sine of an angle plus some quarter turns. */
const shiftedSine = /* @__PURE__ */ composed(
  [sineNearZero, cosineNearZero],
  (sineNearZero, cosineNearZero) =>
    (angle: number, shift: number): number => {
      // The remainder is exact, and keeps the count of quarter turns short.
      const x = Math.abs(angle) <= 1e8 ? angle : angle % (2 * Math.PI);
      const quarters = Math.round(x * (2 / Math.PI));
      // π/2 in three pieces. The first two have 26 bits, so their products with a count of quarter turns are exact.
      const rest =
        x -
        quarters * 1.5707963407039642 -
        quarters * -1.3909067675399456e-8 -
        quarters * 6.123233995736766e-17;
      const quadrant = (quarters + shift) & 3;
      const size = quadrant & 1 ? cosineNearZero(rest) : sineNearZero(rest);
      return quadrant & 2 ? -size : size;
    },
);

/** `Math.sin`, with the same bits in every engine. */
export const sin = /* @__PURE__ */ composed(
  [shiftedSine],
  (shiftedSine) =>
    (angle: number): number =>
      angle === 0 ? angle : shiftedSine(angle, 0),
);

/** `Math.cos`, with the same bits in every engine. */
export const cos = /* @__PURE__ */ composed(
  [shiftedSine],
  (shiftedSine) =>
    (angle: number): number =>
      shiftedSine(angle, 1),
);

/** The angle of a slope from 0 to 1. */
function arctangent(slope: number): number {
  const steep = slope > Math.SQRT2 - 1;
  const whole = steep ? (slope - 1) / (slope + 1) : slope;
  // The tangent of half the angle, whose series is half as long.
  const half = whole / (1 + Math.sqrt(1 + whole * whole));
  const s = half * half;
  const tail = 1 / 13 - s * (1 / 15 - s * (1 / 17 - s * (1 / 19 - s * (1 / 21))));
  const series = 1 / 3 - s * (1 / 5 - s * (1 / 7 - s * (1 / 9 - s * (1 / 11 - s * tail))));
  return (steep ? Math.PI / 4 : 0) + 2 * (half - half * s * series);
}

function isNegative(x: number): boolean {
  return x < 0 || 1 / x < 0;
}

/** `Math.atan2`, with the same bits in every engine. */
export const atan2 = /* @__PURE__ */ composed(
  [arctangent, isNegative],
  (arctangent, isNegative) =>
    (y: number, x: number): number => {
      const run = Math.abs(x);
      const rise = Math.abs(y);
      let angle: number;
      // Two zeros or two infinities have no ratio, but do have an angle.
      if (run === rise) angle = run === 0 ? 0 : Math.PI / 4;
      else angle = rise < run ? arctangent(rise / run) : Math.PI / 2 - arctangent(run / rise);
      if (isNegative(x)) angle = Math.PI - angle;
      return isNegative(y) ? -angle : angle;
    },
);

/** The same direction, from -π to π. `wrapAngle(to - from)` is the shorter turn between two. */
export function wrapAngle(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}
