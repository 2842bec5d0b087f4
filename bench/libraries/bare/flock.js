import { evenFlock, FIELDS, RULES, sideOf } from '../../cases/flocking.js';

/**
 * Birds that are kept in the order of their cells, so that sorting them again hardly misses the cache. A bird is
 * `[x, y, vx, vy]` in one array. A strip of cells is as high as a bird sees, and `reach` cells are as wide.
 *
 * It serves the f32 case too: JavaScript computes in f64, so a Float32Array is a little slower.
 */
export function createFlock(size, reach) {
  const side = sideOf(size);
  const strips = Math.floor(side / RULES.SIGHT);
  const columns = strips * reach;
  // A little less, since a position can round up to the side.
  const perUnit = strips / (side + 1e-3);
  const [loose, birds] = [0, 1].map(() => new Float64Array(4 * size));
  const starts = new Int32Array(strips * columns + 2);
  const cells = new Int32Array(size);
  let [ids, spare] = [cells.map((_, row) => row), cells.slice()];
  const first = evenFlock(size);
  for (let i = 0; i < loose.length; i++) loose[i] = first[FIELDS[i % 4]][i >> 2];

  /** A counting sort, after which the birds of cell `c` lie from `starts[c]` up to `starts[c + 1]`. */
  function sort() {
    const [from, to] = [ids, spare];
    starts.fill(0);
    for (let i = 0; i < size; i++) {
      const cell = ((loose[4 * i + 1] * perUnit) | 0) * columns + ((loose[4 * i] * perUnit * reach) | 0);
      cells[i] = cell;
      starts[cell + 2]++;
    }
    for (let cell = 2; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    for (let i = 0; i < size; i++) {
      const place = starts[cells[i] + 1]++;
      to[place] = from[i];
      birds[4 * place] = loose[4 * i];
      birds[4 * place + 1] = loose[4 * i + 1];
      birds[4 * place + 2] = loose[4 * i + 2];
      birds[4 * place + 3] = loose[4 * i + 3];
    }
    [ids, spare] = [to, from];
  }

  /** Each sorted bird's `[x, y, count, unused]`: its neighbours' pull before it is divided, and their number. */
  const turns = new Float64Array(4 * size);

  function fly() {
    for (let i = 0; i < size; i++) {
      const share = 1 / Math.max(turns[4 * i + 2], 1);
      const vx = birds[4 * i + 2] + turns[4 * i] * share;
      const vy = birds[4 * i + 3] + turns[4 * i + 1] * share;
      const unit = 1 / Math.sqrt(vx * vx + vy * vy);
      const x = birds[4 * i] + vx * unit;
      const y = birds[4 * i + 1] + vy * unit;
      loose[4 * i] = x < 0 ? x + side : x >= side ? x - side : x;
      loose[4 * i + 1] = y < 0 ? y + side : y >= side ? y - side : y;
      loose[4 * i + 2] = vx * unit;
      loose[4 * i + 3] = vy * unit;
    }
  }

  function read() {
    const all = FIELDS.map(() => new Float64Array(size));
    for (let i = 0; i < loose.length; i++) all[i % 4][ids[i >> 2]] = loose[i];
    return Object.fromEntries(FIELDS.map((field, i) => [field, all[i]]));
  }

  return { side, strips, columns, starts, birds, turns, sort, fly, read };
}
