import { deepStrictEqual } from 'node:assert';
import {
  component,
  createWorld,
  f32,
  f64,
  i8,
  i16,
  i32,
  nearby,
  read,
  simulation,
  system,
  u8,
  u16,
  u32,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../fixtures.js';
import { byHandle, listed, randomFrom, within } from './brute-force.js';

const TYPES = { f32, f64, i8, u8, i16, u16, i32, u32 };

// For a longer search: NEARBY_SEED=7 NEARBY_RUNS=2000 npx vitest run packages/core/test/nearby/geometry.test.js
const seed = Number(process.env.NEARBY_SEED ?? 1);
const numRuns = Number(process.env.NEARBY_RUNS ?? 10);

const Trace = component('Trace', { order: i32, offsets: f64, nearest: f64, around: i32 });
const Odd = component('Odd');

/** All that it leaves depends on the order of the neighbours. */
function trace({ trace }, { near }) {
  let [order, offsets] = [1, 0];
  for (const { entity, dx, dy, dz, distanceSquared } of near) {
    order = Math.imul(order, 31) ^ entity;
    offsets = offsets * 0.75 + dx + 3 * dy + 5 * dz + distanceSquared;
  }
  trace.order = order;
  trace.offsets = offsets;
  trace.nearest = near.nearest()?.entity ?? 0;
}

function traceAround({ at, trace }, { near }) {
  let order = 1;
  for (const { entity } of near.around(at.y, at.x, at.x)) order = Math.imul(order, 31) ^ entity;
  trace.around = order;
}

function populate(At, points, systems, kernels) {
  const world = createWorld(simulation({ systems, chunkRows: 32 }), { kernels });
  for (const [i, point] of points.entries()) {
    world.spawnMany(1, [At, Trace, ...(i % 3 ? [] : [Odd])], ({ At: columns }) => {
      for (const [axis, value] of point.entries()) columns['xyz'[axis]][0] = value;
    });
  }
  const places = points.map((_, i) => ({ entity: i + 1, ...world.get(i + 1, At) }));
  world.stepSync(1);
  return { world, places };
}

/** Checks a system and `world.use` against brute force, and kernels against the system. Returns the pairs and the hash. */
function check({ types, radius, wrap }, points) {
  const At = component('At', Object.fromEntries(types.map((type, i) => ['xyz'[i], TYPES[type]])));
  const space = { radius, wrap, round: types.every((type) => type === 'f32') ? Math.fround : Number };
  const options = {
    query: { at: read(At), trace: write(Trace) },
    uses: { near: nearby({}, { at: At, radius, wrap }) },
  };
  const tracers = (define) => [
    define('trace', { ...options, each: trace }),
    define('around', { ...options, each: traceAround }),
  ];
  const found = new Map();
  const list = system('list', {
    ...options,
    each: ({ entity }, { near }) => found.set(entity, [listed(near), near.nearest()?.entity]),
  });
  const { world, places } = populate(At, points, [list, tracers(system)]);
  const outside = world.use(options.uses.near);
  let pairs = 0;
  for (const place of places) {
    const [neighbours, nearest] = found.get(place.entity);
    deepStrictEqual(byHandle(neighbours), within(space, place, places));
    const least = Math.min(...neighbours.map((one) => one.distanceSquared));
    deepStrictEqual(nearest, neighbours.find((one) => one.distanceSquared === least)?.entity);
    const withSelf = listed(outside.around(place.x, place.y, place.z));
    deepStrictEqual(
      withSelf.filter((one) => one.entity !== place.entity),
      neighbours,
    );
    deepStrictEqual(withSelf.length, neighbours.length + 1);
    pairs += neighbours.length;
  }
  const traces = (one) => places.map(({ entity }) => one.get(entity, Trace));
  const compiled = tracers(kernel);
  for (const kernels of ['auto', 'interpreter', 'javascript']) {
    const other = populate(At, points, compiled, kernels).world;
    deepStrictEqual(traces(other), traces(world));
    other.dispose();
  }
  const hash = world.hash();
  world.dispose();
  return { pairs, hash };
}

function cloud(count, axes, from, to, seed = 77_777) {
  const random = randomFrom(seed);
  return range(count).map(() => range(axes).map(() => from + random() * (to - from)));
}

function lattice(side, axes, spacing = 1) {
  return range(side ** axes).map((i) =>
    range(axes).map((axis) => (Math.floor(i / side ** axis) % side) * spacing),
  );
}

const [SINGLE_2, SINGLE_3, DOUBLE_2, DOUBLE_3] = ['f32', 'f64'].flatMap((type) => [
  [type, type],
  [type, type, type],
]);

// The hashes pin the order of neighbours, on which stored recordings depend.
test.each([
  ['an open plane', { types: SINGLE_2, radius: 2.3 }, 'af8be0cadf6633fb'],
  ['open space', { types: DOUBLE_3, radius: 4.1 }, '6d64012d811606d9'],
  ['a periodic plane', { types: DOUBLE_2, radius: 2.3, wrap: [17.1, 9] }, '8c6c49da4a39a95d'],
  ['a periodic box', { types: SINGLE_3, radius: 3.3, wrap: [17.1, 9, 6] }, '546641a9f9110bc3'],
])('in %s, every way to search finds what brute force does, in a fixed order', (_, space, due) => {
  const { pairs, hash } = check(space, cloud(150, space.types.length, -10, 15));
  expect(pairs).toBeGreaterThan(300);
  expect(hash).toBe(due);
});

test.each([
  // Of each site of a periodic lattice: the other sites within the radius, counted by hand.
  [SINGLE_2, 1, 4],
  [DOUBLE_2, 2, 12],
  [['i32', 'u8'], 2.999, 24],
  // Half the side: the site that is three along is there once, although two of its images are equally near.
  [SINGLE_2, 3, 26],
  [DOUBLE_2, 100, 35],
  [SINGLE_3, 1, 6],
  [['u16', 'i8', 'f32'], 2, 32],
])(
  'on a periodic lattice of %j with side 6, a radius of %d takes in %i sites, the edge included',
  (types, radius, each) => {
    const points = lattice(6, types.length);
    expect(check({ types, radius, wrap: types.map(() => 6) }, points).pairs).toBe(points.length * each);
  },
);

test.each([SINGLE_2, DOUBLE_2].map((types) => [types]))(
  'in %j, rounding decides the edge of a lattice of tenths',
  (types) => {
    const { pairs } = check({ types, radius: 0.1, wrap: [1.2, 1.2] }, lattice(12, 2, 0.1));
    expect(pairs).toBeGreaterThan(0);
    expect(pairs).toBeLessThan(144 * 4);
  },
);

test.each([
  ['i8', 'u8', -128, 0],
  ['i16', 'u16', -32768, 65500],
  ['i32', 'u32', -(2 ** 31), 2 ** 32 - 30],
  ['f32', 'f64', 2 ** 24 - 10, 2 ** 52],
])('positions of %s and %s are exact at the ends of their ranges', (first, second, x, y) => {
  const points = cloud(80, 2, 0, 25).map((point) => [x + point[0], y + point[1]]);
  expect(check({ types: [first, second], radius: 5 }, points).pairs).toBeGreaterThan(300);
});

test.each([
  [SINGLE_2, 1e6],
  [DOUBLE_3, 1e12],
])('in a box of %j with side %d, a crowd at the corner meets across every face', (types, side) => {
  const { pairs } = check({ types, radius: 2, wrap: types.map(() => side) }, cloud(100, types.length, -4, 4));
  expect(pairs).toBeGreaterThan(300);
});

test('far clusters that share keys, and positions at the limits of their type, do not meet', () => {
  const centres = [0, 1e15, -1e15, 2 ** 32, 2 ** 33, 2 ** 48, 2 ** 49, 1e300, -Number.MAX_VALUE];
  const points = centres.flatMap((far) => cloud(12, 2, 0, 3).map(([x, y]) => [far + x, y - far]));
  expect(check({ types: DOUBLE_2, radius: 1 }, points).pairs).toBeGreaterThan(200);
  const extremes = [3e38, -3e38, 1e-45, -0].flatMap((x) => [
    [x, x],
    [x, x],
    [x, -x],
  ]);
  expect(check({ types: SINGLE_2, radius: 1e-15 }, extremes).pairs).toBe(2 + 2 + 6 * 5);
});

test('random spaces give what brute force does', { timeout: Math.max(60_000, numRuns * 1000) }, () => {
  const type = fc.constantFrom(...Object.keys(TYPES));
  const mixed = fc.array(type, { minLength: 2, maxLength: 3 });
  const side = fc.constantFrom(0.7, 2, 2.000001, 2.01, 3, 4, 7.3, 25, 60, 1e4);
  const scene = fc.record({
    types: fc.oneof(mixed, { arbitrary: fc.constantFrom(SINGLE_2, SINGLE_3, DOUBLE_2, DOUBLE_3), weight: 3 }),
    radius: fc.constantFrom(1, 1, 0.1, 3, 7.7),
    sides: fc.option(fc.tuple(side, side, side), { freq: 3 }),
    spread: fc.constantFrom(1, 4, 12, 40),
    snaps: fc.boolean(),
    count: fc.integer({ min: 0, max: 120 }),
    seed: fc.integer({ min: 1e6, max: 1e9 }),
  });
  const property = fc.property(scene, ({ types, radius, sides, spread, snaps, count, seed }) => {
    const wrap = sides?.slice(0, types.length).map((one) => one * radius);
    const place = (value) => (snaps ? Math.round(value * 2) / 2 : value) * radius;
    check(
      { types, radius, wrap },
      cloud(count, types.length, -spread / 2, spread, seed).map((point) => point.map(place)),
    );
  });
  fc.assert(property, { seed, numRuns, unbiased: true });
});
