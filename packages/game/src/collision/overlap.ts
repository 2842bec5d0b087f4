import { refusedInKernels } from '../kernel-form.js';
import { Meeting, Shape } from '../spatial/shape.js';
import type { Pose } from '../transform/transform.js';
import { meet } from './meet.js';
import { type ColliderValue, place } from './place.js';

/** Where two colliders overlap. Moving the first by `depth` along the normal parts them. */
export interface Overlap {
  readonly x: number;
  readonly y: number;
  readonly normalX: number;
  readonly normalY: number;
  readonly depth: number;
}

/** Tests two colliders, each with its `WorldTransform`, whatever their layers and kinds. */
export const findOverlap = /* @__PURE__ */ refusedInKernels(
  'Call it in a system(…), or put nearby(…) in "uses" and compare distances.',
  function findOverlap(
    a: ColliderValue,
    poseOfA: Readonly<Pose>,
    b: ColliderValue,
    poseOfB: Readonly<Pose>,
  ): Overlap | undefined {
    const meeting = new Meeting();
    meet(place(a, poseOfA, new Shape()), place(b, poseOfB, new Shape()), meeting);
    const { x, y, normalX, normalY, depth } = meeting;
    return depth >= 0 ? { x, y, normalX: normalX + 0, normalY: normalY + 0, depth } : undefined;
  },
);
