// Loops whose bounds and indices differ by row, over arrays that never change. Every row runs the same loop, and
// adds its result to a total. `read` gives the totals, in the order of spawning.
import { expectColumn } from './expect-column.js';
import { adjacencyOf, groupBy } from './network.js';
import { seeded } from './seeded.js';

/** How many rows a check by brute force takes. */
const SAMPLE = 200;
const NEIGHBOURS = 20;

const common = {
  size: 100_000,
  timeFactor: 2,
  targets: [{ subject: 'colonnade/kernel', against: 'bare', faster: 1.2 }],
};

const below = (Type, length, limit, random) => Type.from({ length }, () => random() * limit);

/** Agents on random cells of a square with a cell for each, and the food on each cell. */
export function stencilData(size) {
  const random = seeded(2);
  const side = Math.ceil(Math.sqrt(size));
  const [x, y] = [0, 1].map(() => below(Int32Array, size, side, random));
  return { side, x, y, food: below(Uint8Array, side * side, 10, random) };
}

/** An agent sums the food on the 5 x 5 cells around it, as far as the square goes. */
export const stencil = {
  ...common,
  name: 'stencil',
  title: 'A 5 x 5 stencil',
  check({ size, frames, read }) {
    const { side, x, y, food } = stencilData(size);
    const offsets = [-2, -1, 0, 1, 2];
    const around = (at) => offsets.map((offset) => at + offset).filter((one) => one >= 0 && one < side);
    expectColumn('the total', read(), size, (row) => {
      let sum = 0;
      for (const v of around(y[row])) for (const u of around(x[row])) sum += food[v * side + u];
      return frames * sum;
    });
  },
};

export const adjacencyData = (size) => ({
  ...adjacencyOf(size),
  load: below(Uint8Array, size, 10, seeded(3)),
});

/** A node of the random network sums its neighbours' loads. */
export const adjacency = {
  ...common,
  name: 'adjacency',
  title: 'An adjacency list',
  check({ size, frames, read }) {
    const { starts, neighbours, load } = adjacencyData(size);
    const sumOf = (row) =>
      neighbours.subarray(starts[row], starts[row + 1]).reduce((sum, one) => sum + load[one], 0);
    expectColumn('the total', read(), size, (row) => frames * sumOf(row));
  },
};

/** Points in a square of unit cells, and the same points packed by cell. */
export function cellListData(size) {
  const random = seeded(4);
  const side = Math.ceil(Math.sqrt((size * Math.PI) / NEIGHBOURS));
  // In 256ths, so that f32 and f64 find the same distances.
  const [x, y] = [0, 1].map(() =>
    Float32Array.from(below(Int32Array, size, side * 256, random), (at) => at / 256),
  );
  const cells = Int32Array.from(x, (_, row) => Math.floor(y[row]) * side + Math.floor(x[row]));
  const { starts, sorted: xs } = groupBy(cells, side * side, x);
  return { side, x, y, starts, xs, ys: groupBy(cells, side * side, y).sorted };
}

/** A point counts the points within 1 of it, itself included, among the nine cells around it. */
export const cellList = {
  ...common,
  name: 'cell-list',
  title: 'A cell list',
  check({ size, frames, read }) {
    const { x, y } = cellListData(size);
    const totals = read();
    const stride = Math.ceil(size / SAMPLE);
    expectColumn('the total', totals, size, (row) => {
      if (row % stride !== 0) return totals[row];
      let count = 0;
      for (let i = 0; i < size; i++) if ((x[i] - x[row]) ** 2 + (y[i] - y[row]) ** 2 <= 1) count++;
      return frames * count;
    });
  },
};
