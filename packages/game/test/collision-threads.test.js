import { Worker } from 'node:worker_threads';
import { createWorld } from 'colonnade';
import { Collider, ContactBegan, Transform } from 'colonnade/game';
import { expect, onTestFinished, test } from 'vitest';
import { acrossThreads } from '../../core/test/scenarios/across-threads.js';
import { staged } from '../../core/test/scenarios/staged.js';
import { pile } from './scenarios/pile.js';

const url = new URL('./scenarios/pile.js', import.meta.url);
const sensor = (x) => [Transform({ x }), Collider({ kind: 'sensor', radius: 1 })];
const tasksOf = (world) => world.stats().tasks.reduce((total, tasks) => total + tasks);

test('the contacts of one chunk are found in several tasks, all of them, also when they suddenly multiply', async () => {
  await acrossThreads(url, 'pile', async (world, threads) => {
    let began = 0;
    world.on(ContactBegan, () => began++);
    const tasksOfStep = async () => {
      const before = tasksOf(world);
      await world.step(1);
      return tasksOf(world) - before;
    };
    world.spawn(...sensor(0));
    await world.step(1);
    const few = await tasksOfStep();
    // A chain, in which each touches the next.
    for (let i = 1; i < 800; i++) world.spawn(...sensor(i * 1.5));
    await world.step(1);
    expect(began / 2).toBe(799);
    expect((await tasksOfStep()) > few).toBe(threads > 1);

    world.spawnMany(90, sensor(-100));
    await world.step(1);
    expect(began / 2).toBe(799 + (90 * 89) / 2);
  });
});

test('too many contacts fail the step in the same words on two threads as on one', async () => {
  const workerData = { module: url.href, name: 'pile' };
  const worker = () =>
    new Worker(new URL('../../core/test/scenarios/worker.js', import.meta.url), { workerData });
  for (const threads of [1, 2]) {
    const world = createWorld(staged(pile), { threads, worker, parallel: 'always' });
    onTestFinished(() => world.dispose());
    world.spawnMany(900, sensor(0));
    await expect(world.step(1)).rejects.toThrow('Colliders has room for 5000 contacts, and there are 5001.');
  }
});
