// The usual cell list: each bird goes through the nine cells around it, as three runs of packed birds.
import { RULES } from '../../cases/flocking.js';
import { createFlock } from './flock.js';

const { SIGHT, SEPARATION, COHERE, SEPARATE, MATCH } = RULES;

export function start(size) {
  const { side, strips, columns, starts, birds, turns, sort, fly, read } = createFlock(size, 1);

  /** Adds the birds `from` up to `to` to the turn of bird `i`. They lie `lapX` and `lapY` boxes further on. */
  function meet(i, from, to, lapX, lapY) {
    const x = birds[4 * i] - lapX * side;
    const y = birds[4 * i + 1] - lapY * side;
    let turnX = 0;
    let turnY = 0;
    let count = 0;
    for (let j = 4 * from, end = 4 * to; j < end; j += 4) {
      const dx = birds[j] - x;
      const dy = birds[j + 1] - y;
      const squared = dx * dx + dy * dy;
      if (squared > SIGHT * SIGHT || j === 4 * i) continue;
      const pull = squared < SEPARATION * SEPARATION ? COHERE - SEPARATE : COHERE;
      turnX += pull * dx + MATCH * birds[j + 2];
      turnY += pull * dy + MATCH * birds[j + 3];
      count++;
    }
    turns[4 * i] += turnX;
    turns[4 * i + 1] += turnY;
    turns[4 * i + 2] += count;
  }

  function steerCell(strip, column) {
    const cell = strip * columns + column;
    for (let near = strip - 1; near <= strip + 1; near++) {
      const lapY = near < 0 ? -1 : near === strips ? 1 : 0;
      const first = (near - lapY * strips) * columns;
      const from = starts[first + Math.max(column - 1, 0)];
      const to = starts[first + Math.min(column + 2, columns)];
      for (let i = starts[cell]; i < starts[cell + 1]; i++) {
        meet(i, from, to, 0, lapY);
        if (column === 0) meet(i, starts[first + columns - 1], starts[first + columns], -1, lapY);
        if (column === columns - 1) meet(i, starts[first], starts[first + 1], 1, lapY);
      }
    }
  }

  function step() {
    sort();
    turns.fill(0);
    for (let strip = 0; strip < strips; strip++) {
      for (let column = 0; column < columns; column++) steerCell(strip, column);
    }
    fly();
  }
  return { step, read };
}
