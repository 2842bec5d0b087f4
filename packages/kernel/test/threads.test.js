import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createWorld } from 'colonnade';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { acrossThreads } from '../../core/test/scenarios/across-threads.js';
import { groundFrom, hills, Walker } from './support/ground.js';
import { Mote, Odometer, swarm } from './support/swarm.js';

const entry = new URL('./support/swarm-worker.js', import.meta.url);

function swarmWorld(options) {
  const world = createWorld(swarm, options);
  onTestFinished(() => world.dispose());
  world.spawnMany(50_003, [Mote, Odometer], ({ Mote: { x }, count }, first) => {
    for (let i = 0; i < count; i++) x[i] = (first + i) / 2500 - 10;
  });
  return world;
}

async function expectHashOfOneThread(threads, worker) {
  const alone = swarmWorld();
  const shared = swarmWorld({ threads, worker, parallel: 'always' });
  const workersRan = () => shared.stats().tasks.slice(1).some(Boolean);
  // On a busy machine the calling thread can take every task of a frame.
  for (let frame = 0; frame < 20 || !workersRan(); frame++) {
    alone.stepSync(0.1);
    await shared.step(0.1);
  }
  expect(shared.hash()).toBe(alone.hash());
  expect(shared.hash()).not.toBe(swarmWorld().hash());
}

test.each([2, 4])('kernels give the same hash on %i threads as on one', async (threads) => {
  await expectHashOfOneThread(threads, entry);
});

test('a kernel that is replaced gives back its tables, at any thread count', async () => {
  const other = groundFrom(1000);
  const script = async (world) => {
    world.spawnMany(100, [Walker({ cell: 60_000 })]);
    // Ten tables would not fit.
    for (let round = 0; round < 20; round++) {
      world.replaceSystem(round % 2 ? hills.systems[0] : other);
      await world.step(1);
      expect(world.get(100, Walker).height).toBe(round % 2 ? 15_000 : 16_000);
    }
  };
  await acrossThreads(new URL('./support/ground.js', import.meta.url), 'hills', script, {
    maxMemory: 2 ** 22,
  });
});

test('kernels give the same hash when only the workers are minified', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'colonnade-kernel-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, 'worker.mjs');
  buildSync({
    entryPoints: [fileURLToPath(entry)],
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
  });
  await expectHashOfOneThread(2, pathToFileURL(outfile));
});
