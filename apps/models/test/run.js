import { Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';
import { MODELS } from '../dist/models.js';

/** A model's world, which lasts as long as the test. `run` steps it, and resolves to its measures. */
export function start(name, changed, { seed = 1, threads = 1 } = {}) {
  const model = MODELS[name];
  const params = { ...model.params, ...changed };
  const worker = () =>
    new Worker(new URL('../dist/worker.js', import.meta.url), { workerData: { name, params } });
  const world = model.create(params, seed, { threads, worker, parallel: 'always' });
  onTestFinished(() => world.dispose());
  async function run(steps) {
    for (let step = 0; step < steps; step++) await world.step(model.dt);
    return model.measure(world);
  }
  return { world, run };
}
