// The quickest that we could write. It meets each pair once and steers both birds, narrows the search with thin
// cells, and lists the birds in sight without a branch, which would be mispredicted for a third of them.
import { RULES } from '../../cases/flocking.js';
import { createFlock } from './flock.js';

const { SIGHT, SEPARATION, COHERE, SEPARATE, MATCH } = RULES;
const REACH = 4;

export function start(size) {
  const { side, strips, columns, starts, birds, turns, sort, fly, read } = createFlock(size, REACH);
  const seen = new Int32Array(size);

  /** Steers bird `i` and the birds `from` up to `to` by each other. They lie `lapX` and `lapY` boxes further on. */
  function meet(i, from, to, lapX, lapY) {
    const x = birds[4 * i] - lapX * side;
    const y = birds[4 * i + 1] - lapY * side;
    let count = 0;
    for (let j = 4 * from, end = 4 * to; j < end; j += 4) {
      const dx = birds[j] - x;
      const dy = birds[j + 1] - y;
      seen[count] = j;
      count += +(dx * dx + dy * dy <= SIGHT * SIGHT);
    }
    const matchX = MATCH * birds[4 * i + 2];
    const matchY = MATCH * birds[4 * i + 3];
    let turnX = 0;
    let turnY = 0;
    for (let k = 0; k < count; k++) {
      const j = seen[k];
      const dx = birds[j] - x;
      const dy = birds[j + 1] - y;
      const pull = COHERE - SEPARATE * +(dx * dx + dy * dy < SEPARATION * SEPARATION);
      turnX += pull * dx + MATCH * birds[j + 2];
      turnY += pull * dy + MATCH * birds[j + 3];
      turns[j] += matchX - pull * dx;
      turns[j + 1] += matchY - pull * dy;
      turns[j + 2]++;
    }
    turns[4 * i] += turnX;
    turns[4 * i + 1] += turnY;
    turns[4 * i + 2] += count;
  }

  /** A bird meets those after it in its own strip, and those on both sides in the next. */
  function steerStrip(strip) {
    const lapY = strip === strips - 1 ? 1 : 0;
    const own = strip * columns;
    const next = lapY === 1 ? 0 : own + columns;
    for (let column = 0; column < columns; column++) {
      const left = column - REACH;
      const right = column + REACH + 1;
      const end = Math.min(right, columns);
      for (let i = starts[own + column]; i < starts[own + column + 1]; i++) {
        meet(i, i + 1, starts[own + end], 0, 0);
        meet(i, starts[next + Math.max(left, 0)], starts[next + end], 0, lapY);
        if (left < 0) meet(i, starts[next + columns + left], starts[next + columns], -1, lapY);
        if (right <= columns) continue;
        meet(i, starts[own], starts[own + right - columns], 1, 0);
        meet(i, starts[next], starts[next + right - columns], 1, lapY);
      }
    }
  }

  function step() {
    sort();
    turns.fill(0);
    for (let strip = 0; strip < strips; strip++) steerStrip(strip);
    fly();
  }
  return { step, read };
}
