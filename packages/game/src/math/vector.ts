import { composed } from '../kernel-form.js';
import { atan2, cos, sin } from './trigonometry.js';

/** Anything with an `x` and a `y`, such as a `Velocity` or a `Transform`. */
export interface Vector2D {
  x: number;
  y: number;
}

/** `Math.hypot` of two or three numbers, with the same bits in every engine. */
export function hypot(x: number, y: number, z = 0): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** The vector with an angle and a magnitude, as in `Velocity(polar(angle, speed))`. */
export const polar = /* @__PURE__ */ composed(
  [cos, sin],
  (cos, sin) =>
    (angle: number, magnitude = 1): Vector2D => ({ x: cos(angle) * magnitude, y: sin(angle) * magnitude }),
);

/** The direction of a vector, from -π to π. It is 0 to the right and π/2 downwards. */
export const angleOf = /* @__PURE__ */ composed(
  [atan2],
  (atan2) =>
    (vector: Readonly<Vector2D>): number =>
      atan2(vector.y, vector.x),
);

/** The length of a vector: for a `Velocity`, the speed. */
export const magnitudeOf = /* @__PURE__ */ composed(
  [hypot],
  (hypot) =>
    (vector: Readonly<Vector2D>): number =>
      hypot(vector.x, vector.y),
);

/** Turns a vector to a direction, and keeps its magnitude. */
export const setAngle = /* @__PURE__ */ composed(
  [magnitudeOf, cos, sin],
  (magnitudeOf, cos, sin) =>
    (vector: Vector2D, angle: number): void => {
      const magnitude = magnitudeOf(vector);
      vector.x = cos(angle) * magnitude;
      vector.y = sin(angle) * magnitude;
    },
);

/** Scales a vector to a magnitude. A zero vector has no direction, and stays zero. */
export const setMagnitude = /* @__PURE__ */ composed(
  [magnitudeOf],
  (magnitudeOf) =>
    (vector: Vector2D, magnitude: number): void => {
      const now = magnitudeOf(vector);
      if (now === 0) return;
      vector.x *= magnitude / now;
      vector.y *= magnitude / now;
    },
);
