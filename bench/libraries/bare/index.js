import { lazy } from '../lazy.js';
import { onLoops } from '../loop-cases.js';

const flocking = {
  packed: lazy(() => import('./flocking-packed.js'))(),
  pairs: lazy(() => import('./flocking-pairs.js'))(),
};

/** No ECS at all: the loop alone, as a measure of what the machine can do. */
export const bare = {
  name: 'bare',
  cases: {
    flocking,
    'flocking-f64': flocking,
    epidemic: { arrays: lazy(() => import('./epidemic.js'))() },
    ...onLoops('loop', () => import('./loops.js')),
    movement: { simd: lazy(() => import('./movement.js'))() },
    gravity: { simd: lazy(() => import('./gravity.js'))() },
    snapshot: { copy: lazy(() => import('./snapshot.js'))() },
    large: { simd: lazy(() => import('./movement.js'))() },
  },
};
