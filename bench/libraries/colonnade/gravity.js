import { createWorld, read } from 'colonnade';
import { columnsFrom, DT, fillColumns } from '../../cases/gravity.js';
import { Position, simulations, Velocity } from './gravity-simulation.js';
import { stepperOf } from './threads.js';

const WORKERS = {
  kernel: new URL('./gravity-kernel-worker.js', import.meta.url),
  chunk: new URL('./gravity-chunk-worker.js', import.meta.url),
};

export async function start(size, body, threads) {
  const world = createWorld(simulations[body], threads > 1 ? { threads, worker: WORKERS[body] } : {});
  world.spawnMany(size, [Position, Velocity], (chunk, first) => {
    fillColumns({ ...chunk.Position, ...chunk.Velocity }, chunk.count, first);
  });
  return {
    step: await stepperOf(world, threads, DT),
    read() {
      const chunks = [...world.query({ pos: read(Position), vel: read(Velocity) })];
      return columnsFrom((field) => chunks.flatMap(({ pos, vel }) => [...(pos[field] ?? vel[field])]));
    },
    dispose: () => world.dispose(),
  };
}
