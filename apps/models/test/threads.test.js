import { expect, test } from 'vitest';
import { start } from './run.js';

// None has its default size, so a worker that ignored the parameters would be refused.
test.each([
  ['flocking', { agents: 5000, sight: 10 }],
  ['melt', { agents: 4000, coupling: 5 }],
  ['epidemic', { agents: 20_000, cases: 100 }],
])('%s has one hash on one thread and two, and another from another seed', async (name, params) => {
  const runs = [{ threads: 1 }, { threads: 2 }, { seed: 2 }].map((options) => start(name, params, options));
  const step = () => Promise.all(runs.map(({ run }) => run(1)));
  // On a busy machine the worker can be slow to get a task.
  for (let steps = 0; steps < 20 || runs[1].world.stats().tasks[1] < 10; steps++) await step();
  const [one, two, other] = runs.map(({ world }) => world.hash());
  expect(two).toBe(one);
  expect(other).not.toBe(one);
});
