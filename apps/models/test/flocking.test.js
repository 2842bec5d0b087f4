import { read, write } from 'colonnade';
import { expect, test } from 'vitest';
import { MODELS } from '../dist/models.js';
import { start } from './run.js';

const { Bird, Traits } = MODELS.flocking;
const PUBLISHED = { speed: 1, separation: 1, cohere: 0.03, separate: 0.015, match: 0.05 };

function birdsOf(world) {
  const birds = [];
  world.query({ bird: read(Bird) }).each(({ entity }) => birds.push(world.get(entity, Bird)));
  return birds;
}

/** The published rules, by trying every pair. */
function flown(birds, side, traitsOf) {
  const shortest = (offset) => offset - side * Math.round(offset / side);
  return birds.map((bird, index) => {
    const { speed, sight, separation, cohere, separate, match } = traitsOf(index);
    const seen = birds
      .filter((other) => other !== bird)
      .map((other) => ({
        x: shortest(other.x - bird.x),
        y: shortest(other.y - bird.y),
        vx: other.vx,
        vy: other.vy,
      }))
      .filter(({ x, y }) => x * x + y * y <= sight * sight);
    const close = seen.filter(({ x, y }) => Math.hypot(x, y) < separation);
    const part = (some, field) => some.reduce((total, other) => total + other[field], 0) / (seen.length || 1);
    const steered = (at, v) =>
      bird[v] + cohere * part(seen, at) - separate * part(close, at) + match * part(seen, v);
    const heading = Math.atan2(steered('y', 'vy'), steered('x', 'vx'));
    const [vx, vy] = [Math.cos(heading), Math.sin(heading)];
    const agreement = bird.vx * part(seen, 'vx') + bird.vy * part(seen, 'vy');
    return {
      x: (bird.x + speed * vx + side) % side,
      y: (bird.y + speed * vy + side) % side,
      vx,
      vy,
      agreement,
    };
  });
}

async function expectToFollow({ world, run }, side, traitsOf) {
  let expected = birdsOf(world);
  for (let step = 0; step < 15; step++) expected = flown(expected, side, traitsOf);
  const measures = await run(15);
  const errors = birdsOf(world).flatMap((bird, index) =>
    Object.keys(bird).map((field) => Math.abs(bird[field] - expected[index][field])),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-9);
  const mean = (field) => expected.reduce((total, bird) => total + bird[field], 0) / expected.length;
  expect(measures.order).toBeCloseTo(Math.hypot(mean('vx'), mean('vy')), 9);
  expect(measures.localOrder).toBeCloseTo(mean('agreement'), 9);
}

test('by default 400 birds fly by the published rules, in a square of 150 with a sight of 15', async () => {
  const flock = start('flocking', {});
  expect(flock.world.count()).toBe(400);
  await expectToFollow(flock, 150, () => ({ ...PUBLISHED, sight: 15 }));
});

test('so do the 200 of the small size, in a square of 100 with a sight of 5', async () => {
  const flock = start('flocking', { agents: 200, area: 50, sight: 5 });
  await expectToFollow(flock, 100, () => ({ ...PUBLISHED, sight: 5 }));
});

test('each bird heeds its own traits, times the settings', async () => {
  const flock = start('flocking', { agents: 64, cohesion: 2, separation: 3, alignment: 4 });
  const own = (i) => ({
    speed: 1 + (i % 2),
    sight: 15 - (i % 7),
    separation: i % 5,
    cohere: i / 999,
    separate: i / 500,
    match: i / 700,
  });
  let index = 0;
  flock.world.query({ traits: write(Traits) }).each(({ traits }) => Object.assign(traits, own(index++)));
  await expectToFollow(flock, 60, (i) => {
    const { cohere, separate, match } = own(i);
    return { ...own(i), cohere: 2 * cohere, separate: 3 * separate, match: 4 * match };
  });
});
