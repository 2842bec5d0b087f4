import { ColonnadeError } from '../../../core/src/index.js';
import { composed, skippedInKernels } from '../kernel-form.js';
import { cos, sin } from './trigonometry.js';
import { hypot } from './vector.js';

/** A rotation in 3D, as a unit quaternion under the field names of `Transform3D`. */
export interface Quaternion {
  qx: number;
  qy: number;
  qz: number;
  qw: number;
}

interface Vector3D {
  x: number;
  y: number;
  z: number;
}

const checkAxis = /* @__PURE__ */ skippedInKernels((size: number, x: number, y: number, z: number): void => {
  if (size > 0) return;
  throw new ColonnadeError(
    'BAD_ARGUMENT',
    `The axis of axisAngle, (${x}, ${y}, ${z}), has no direction. Give one such as (0, 1, 0).`,
  );
});

/** A right-handed turn about an axis of any length, as in `Transform3D({ x: 1, ...axisAngle(0, 1, 0, angle) })`. */
export const axisAngle = /* @__PURE__ */ composed(
  [hypot, checkAxis, cos, sin],
  (hypot, checkAxis, cos, sin) =>
    (x: number, y: number, z: number, angle: number): Quaternion => {
      const size = hypot(x, y, z);
      checkAxis(size, x, y, z);
      const share = sin(angle / 2) / size;
      return { qx: x * share, qy: y * share, qz: z * share, qw: cos(angle / 2) };
    },
);

export function inverse({ qx, qy, qz, qw }: Readonly<Quaternion>): Quaternion {
  return { qx: -qx, qy: -qy, qz: -qz, qw };
}

// Kernels are given the next two as constants, so they can use nothing from outside themselves.

/** Writes the vector (x, y, z), turned by `q`, to `out`. */
export const rotate = (out: Vector3D, q: Readonly<Quaternion>, x: number, y: number, z: number): void => {
  const { qx, qy, qz, qw } = q;
  const tx = 2 * (qy * z - qz * y);
  const ty = 2 * (qz * x - qx * z);
  const tz = 2 * (qx * y - qy * x);
  out.x = x + qw * tx + qy * tz - qz * ty;
  out.y = y + qw * ty + qz * tx - qx * tz;
  out.z = z + qw * tz + qx * ty - qy * tx;
};

/** Writes the turn (x, y, z, w), followed by `q`, to `out`. */
export const multiply = (
  out: Quaternion,
  q: Readonly<Quaternion>,
  x: number,
  y: number,
  z: number,
  w: number,
): void => {
  const { qx, qy, qz, qw } = q;
  out.qx = qw * x + qx * w + qy * z - qz * y;
  out.qy = qw * y - qx * z + qy * w + qz * x;
  out.qz = qw * z + qx * y - qy * x + qz * w;
  out.qw = qw * w - qx * x - qy * y - qz * z;
};
