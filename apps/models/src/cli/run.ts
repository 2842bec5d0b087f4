import { Worker } from 'node:worker_threads';
import type { World } from 'colonnade';
import { counted } from '../../../common/command-line.js';
import { withProgress } from '../../../common/progress.js';
import { EXHIBITS } from '../exhibits/index.js';
import { modelOf } from '../models/index.js';
import { History } from '../picture/history.js';
import type { Flags } from './flags.js';
import type { Run } from './report.js';

/** Lends `use` a new world of the chosen model, with its workers running. */
export async function withWorld<T>(
  { choice, seed, threads }: Flags,
  use: (world: World) => Promise<T>,
): Promise<T> {
  const worker = (): Worker => new Worker(new URL('./worker.js', import.meta.url), { workerData: choice });
  const world = modelOf(choice).create(choice.params, seed, { worker, threads });
  try {
    await world.ready;
    return await use(world);
  } finally {
    await world.dispose();
  }
}

/** Steps and measures the world behind a progress bar. Only `step` is timed. */
export async function runSteps(world: World, { choice, steps }: Flags): Promise<[Run, History]> {
  const { measure, dt } = modelOf(choice);
  const { title, agents } = EXHIBITS[choice.name];
  const { threads } = world;
  console.error(
    `${title}: ${world.count().toLocaleString('en-US')} ${agents} on ${counted(threads, 'thread')}`,
  );
  const history = new History(measure(world));
  let elapsed = 0;
  await withProgress(0, steps, async () => {
    const start = performance.now();
    await world.step(dt);
    elapsed += performance.now() - start;
    history.add(measure(world));
  });
  return [{ threads, msPerStep: elapsed / Math.max(steps, 1), hash: world.hash() }, history];
}
