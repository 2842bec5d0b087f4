import { lazy } from '../lazy.js';
import { onLoops } from '../loop-cases.js';

/** No ECS at all: the loop alone, as a measure of what the machine can do. */
export const bare = {
  name: 'bare',
  cases: {
    ...onLoops('loop', () => import('./loops.js')),
    movement: { simd: lazy(() => import('./movement.js'))() },
    gravity: { simd: lazy(() => import('./gravity.js'))() },
    snapshot: { copy: lazy(() => import('./snapshot.js'))() },
    large: { simd: lazy(() => import('./movement.js'))() },
  },
};
