import { component, f64, i32, write } from 'colonnade';
import { kernel } from 'colonnade/kernel';

export const Walker = component('Walker', { cell: i32, height: f64 });

/** A kernel with a table of 512 KiB. */
export function groundFrom(lowest) {
  return kernel('ground', {
    query: { walker: write(Walker) },
    constants: { heights: Float64Array.from({ length: 65_536 }, (_, cell) => lowest + cell / 4) },
    each({ walker }, { heights }) {
      walker.height = heights[walker.cell];
    },
  });
}

export const hills = { systems: [groundFrom(0)] };
