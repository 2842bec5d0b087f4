import { ColonnadeError, type Columns, component, f32 } from '../../../core/src/index.js';
import { refusedInKernels } from '../kernel-form.js';

/** Clears the fog within `radius` of the entity's `WorldTransform`. A renderer fades the outer `softness`, from 0 to 1. */
export const Light = /* @__PURE__ */ component(
  'Light',
  { radius: f32, softness: f32 },
  { radius: 100, softness: 0.25 },
);

/**
 * Whether one of the lights reaches the point. `lights` is a query of `{ light: read(Light), at: read(WorldTransform) }`.
 * It takes time in proportion to their number.
 */
export const isLit = /* @__PURE__ */ refusedInKernels(
  'Put nearby({ light: read(Light) }, …) in "uses", and test each light.',
  function isLit(
    lights: Iterable<{
      readonly light: Columns<{ radius: typeof f32 }, boolean>;
      readonly at: Columns<{ x: typeof f32; y: typeof f32 }, boolean>;
      readonly count: number;
    }>,
    x: number,
    y: number,
  ): boolean {
    for (const { light, at, count } of lights) {
      if (light === undefined || at === undefined) {
        throw new ColonnadeError(
          'BAD_ARGUMENT',
          'isLit takes a query of { light: read(Light), at: read(WorldTransform) }.',
        );
      }
      const { radius } = light;
      for (let i = 0; i < count; i++) {
        const dx = at.x[i] - x;
        const dy = at.y[i] - y;
        if (radius[i] > 0 && dx * dx + dy * dy <= radius[i] * radius[i]) return true;
      }
    }
    return false;
  },
);
