import { has } from 'colonnade';
import { expect, test } from 'vitest';
import { acrossThreads } from '../scenarios/across-threads.js';
import { Bird, Hawk, hatch, roost, SIDE } from '../scenarios/flocks.js';
import { within } from './brute-force.js';
import { Seen } from './fixtures.js';

const FLOCKS = new URL('../scenarios/flocks.js', import.meta.url);

function birdsOf(world) {
  const birds = [];
  world.query(roost).each(({ entity, bird }) => birds.push({ entity, x: bird.x, y: bird.y }));
  return birds;
}

async function fly(world, count, frames) {
  hatch(world, count);
  for (let frame = 0; frame < frames; frame++) await world.step(0.5);
  // The last system looks once all have moved.
  const birds = birdsOf(world);
  expect(birds.length).toBeLessThan(count);
  for (const bird of birds.filter((_, i) => i % Math.ceil(count / 20) === 0)) {
    const due = within({ radius: 1.5, wrap: [SIDE, SIDE] }, bird, birds);
    expect(world.get(bird.entity, Seen).handles).toBe(due.reduce((total, other) => total + other.entity, 0));
  }
}

test('systems and kernels that see other entities give one hash at any thread count, in every mode', async () => {
  const hashes = new Set();
  for (const kernels of ['auto', 'javascript']) {
    const script = async (world) => {
      await fly(world, 1500, 3);
      hashes.add(world.hash());
    };
    await acrossThreads(FLOCKS, 'small', script, { kernels });
  }
  expect(hashes.size).toBe(1);
});

test('so they do with enough entities for threads to sort a grid together', async () => {
  await acrossThreads(FLOCKS, 'large', (world) => fly(world, 21_000, 2));
});

test('a position that is not finite fails the step on any thread, and the world then goes on', async () => {
  await acrossThreads(FLOCKS, 'failing', async (world) => {
    hatch(world, 600);
    await world.step(1);
    const [{ entity }] = birdsOf(world).slice(-1);
    world.set(entity, Bird({ x: NaN }));
    await expect(world.step(1)).rejects.toThrow(`Bird.x of entity ${entity} is NaN`);
    world.set(entity, Bird({ x: 1 }));
    world.destroyAll([has(Hawk)]);
    await world.step(1);
  });
});
