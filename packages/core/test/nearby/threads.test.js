import { Worker } from 'node:worker_threads';
import { createWorld } from 'colonnade';
import { expect, onTestFinished, test } from 'vitest';
import { acrossThreads } from '../scenarios/across-threads.js';
import { Bird, hatch, roost, SIDE, small } from '../scenarios/flocks.js';
import { staged } from '../scenarios/staged.js';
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

test('a position that is not finite fails a step on threads, and the world then goes on', async () => {
  // With no signal the main thread waits for no worker, which a failed stage would never send.
  const workerData = { module: FLOCKS.href, name: 'small' };
  const worker = () => new Worker(new URL('../scenarios/worker.js', import.meta.url), { workerData });
  const hashes = new Set();
  for (const threads of [1, 3]) {
    const world = createWorld(staged(small), { threads, worker, parallel: 'always' });
    onTestFinished(() => world.dispose());
    hatch(world, 600);
    await world.step(1);
    const { entity } = birdsOf(world)[300];
    world.set(entity, Bird({ x: NaN }));
    await expect(world.step(1)).rejects.toThrow(`Bird.x of entity ${entity} is NaN`);
    world.set(entity, Bird({ x: 1 }));
    await world.step(1);
    hashes.add(world.hash());
  }
  expect(hashes.size).toBe(1);
});
