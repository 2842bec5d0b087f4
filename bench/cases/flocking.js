// The flocking rules of the Agents.jl comparison of frameworks, with all birds updated at once. A bird takes the
// offsets to the birds within sight, and n, their count or 1:
//
//   velocity += (COHERE * offsets - SEPARATE * offsets shorter than SEPARATION + MATCH * their velocities) / n
//
// It then makes its velocity a unit, and moves by it. `read` gives `{ x, y, vx, vy }`, in the order of spawning.
import { seeded } from './seeded.js';

export const RULES = { SIGHT: 5, SEPARATION: 1, COHERE: 0.03, SEPARATE: 0.015, MATCH: 0.05 };
const { SIGHT, SEPARATION, COHERE, SEPARATE, MATCH } = RULES;

export const FIELDS = ['x', 'y', 'vx', 'vy'];

const NEIGHBOURS = 20;
const CLUSTER_BIRDS = 10_000;
/** In widths of a cluster, so a 400th of the space has birds. */
const CLUSTER_PITCH = 20;

/** How many birds the check follows, by brute force. */
const SAMPLE = 100;
/** Wider than f32 can misplace a neighbour across the box's edge, and narrower than one neighbour's pull. */
const MARGIN = 1e-3;
const TOLERANCE = 2e-5;

/** The side of the square that gives this many birds their neighbours. It is whole, so f32 holds it. */
export const sideOf = (birds) =>
  Math.max(Math.round(SIGHT * Math.sqrt((Math.PI * birds) / NEIGHBOURS)), 4 * SIGHT);

/** Birds at random in a square, with random headings. Every value is an f32, so all rows start alike. */
export function evenFlock(size, side = sideOf(size)) {
  const random = seeded(5);
  const [x, y] = [0, 1].map(() =>
    Float32Array.from({ length: size }, () => random() * side).map((at) => at % side),
  );
  const headings = Float64Array.from(x, () => 2 * Math.PI * random());
  return { x, y, vx: Float32Array.from(headings, Math.cos), vy: Float32Array.from(headings, Math.sin) };
}

/** Squares of birds, as dense as the even flock and far apart. */
export function clusteredFlock(size) {
  const random = seeded(6);
  const clusters = Math.ceil(size / CLUSTER_BIRDS);
  const side = sideOf(size / clusters);
  const across = Math.ceil(Math.sqrt(clusters));
  const cornerAt = (place) => (place + random() / 2 - across / 2) * CLUSTER_PITCH * side;
  const corners = Array.from({ length: clusters }, (_, i) =>
    [i % across, Math.floor(i / across)].map(cornerAt),
  );
  const flock = evenFlock(size, side);
  for (let row = 0; row < size; row++) {
    flock.x[row] += corners[row % clusters][0];
    flock.y[row] += corners[row % clusters][1];
  }
  return flock;
}

/** The shortest way across a periodic side, which may be infinite. */
const shortest = (offset, side) => (Math.abs(offset) > side / 2 ? offset - Math.sign(offset) * side : offset);

/** A bird's next velocity, or `undefined` if a neighbour lies so near a limit that rounding decides. */
function steered({ x, y, vx, vy }, row, side) {
  let [count, turnX, turnY] = [0, 0, 0];
  for (let other = 0; other < x.length; other++) {
    const dx = shortest(x[other] - x[row], side);
    if (Math.abs(dx) > SIGHT + MARGIN || other === row) continue;
    const dy = shortest(y[other] - y[row], side);
    const distance = Math.hypot(dx, dy);
    if ([SIGHT, SEPARATION].some((limit) => Math.abs(distance - limit) < MARGIN)) return undefined;
    if (distance > SIGHT) continue;
    const pull = COHERE - (distance < SEPARATION ? SEPARATE : 0);
    count++;
    turnX += pull * dx + MATCH * vx[other];
    turnY += pull * dy + MATCH * vy[other];
  }
  const next = [vx[row] + turnX / Math.max(count, 1), vy[row] + turnY / Math.max(count, 1)];
  return { vx: next[0] / Math.hypot(...next), vy: next[1] / Math.hypot(...next) };
}

function checkBird(before, after, row, side) {
  const velocity = steered(before, row, side);
  for (const axis of ['x', 'y']) {
    const [speed, at] = [after[`v${axis}`][row], after[axis][row]];
    const slip = shortest(at - before[axis][row] - speed, side);
    const rounding = 2 ** -22 * (Number.isFinite(side) ? side : Math.abs(at) + 1);
    if (!(Math.abs(slip) <= rounding)) throw new Error(`${axis} of row ${row} is ${at}, off by ${slip}.`);
    const expected = velocity?.[`v${axis}`] ?? speed;
    if (!(Math.abs(speed - expected) <= TOLERANCE)) {
      throw new Error(`v${axis} of row ${row} is ${speed}, not ${expected}.`);
    }
  }
}

/** Flocks are chaotic, so rows that round differently drift apart. That leaves one more frame to compare. */
const checkIn =
  (sideFor) =>
  async ({ size, step, read }) => {
    const live = read();
    const before = Object.fromEntries(FIELDS.map((field) => [field, Float64Array.from(live[field])]));
    if (before.x.length !== size) throw new Error(`Only ${before.x.length} of ${size} birds are left.`);
    await step();
    const after = read();
    for (let row = 0; row < size; row += Math.ceil(size / SAMPLE))
      checkBird(before, after, row, sideFor(size));
  };

const againstBare = (faster) =>
  ['bare', 'bare/packed'].map((against) => ({ subject: 'colonnade/kernel', against, faster }));

export const flocking = {
  name: 'flocking',
  title: 'Flocking in f32, with about 20 neighbours',
  size: 100_000,
  // Flocks clump as they go, so every row times the same frames from the same start.
  frames: 60,
  check: checkIn(sideOf),
  targets: [
    ...againstBare(4),
    { subject: 'colonnade/kernel-2-threads', against: 'colonnade/kernel', faster: 1.7 },
  ],
};

export const flockingF64 = {
  ...flocking,
  name: 'flocking-f64',
  title: 'Flocking in f64, with about 20 neighbours',
  targets: againstBare(2.5),
};

export const flockingLarge = {
  name: 'flocking-large',
  title: 'Ten times the birds, evenly spread',
  size: 1_000_000,
  frames: 10,
  check: checkIn(sideOf),
  targets: [{ subject: 'colonnade/kernel', against: 'colonnade/a-tenth', within: 13 }],
};

export const flockingSparse = {
  ...flockingLarge,
  name: 'flocking-sparse',
  title: 'Ten times the birds, in clusters far apart in open space',
  check: checkIn(() => Infinity),
};
