import { MODELS } from '../../../apps/models/dist/models.js';
import { boxOf, DT } from '../../cases/melt.js';
import { stepperOf, threadOptions } from './threads.js';

const { melt } = MODELS;
const SEED = 1;

const paramsFor = (size) => ({ ...melt.params, agents: boxOf(size).atoms });

export const define = (size) => melt.define(paramsFor(size));

export async function start(size, threads) {
  const options = threadOptions(threads, new URL('./melt-worker.js', import.meta.url), size);
  const world = melt.create(paramsFor(size), SEED, options);
  const firstPairEnergy = melt.measure(world).pairEnergy;
  return {
    entities: world.count(),
    step: await stepperOf(world, threads, DT),
    read: () => ({ firstPairEnergy, ...melt.measure(world) }),
    dispose: () => world.dispose(),
  };
}
