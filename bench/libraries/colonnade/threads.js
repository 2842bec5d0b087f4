const nodeThreads = globalThis.process?.getBuiltinModule('node:worker_threads');

/** The options of a world whose workers start at `url`. They need the case's size to define a periodic box. */
export function threadOptions(threads, url, size) {
  const worker = nodeThreads
    ? () => new nodeThreads.Worker(url, { workerData: size })
    : () => new Worker(url, { type: 'module', name: String(size) });
  return threads > 1 ? { threads, worker } : {};
}

export const sizeInWorker = () => (nodeThreads ? nodeThreads.workerData : Number(self.name));

/** Waits for a world's workers, and gives the function that steps it. */
export async function stepperOf(world, threads, dt) {
  await world.ready;
  if (world.threads !== threads) throw new Error(`The world has ${world.threads} threads, not ${threads}.`);
  return threads > 1 ? () => world.step(dt) : () => world.stepSync(dt);
}
