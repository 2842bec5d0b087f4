import { Worker } from 'node:worker_threads';
import { createWorld } from 'colonnade';
import { expect, onTestFinished, test, vi } from 'vitest';
import { differing, freshSettings, Person, simulations } from '../scenarios/constants.js';

const entry = new URL('../scenarios/constants.js', import.meta.url);

/** A world whose one worker serves `simulations[kind](...args)`. */
function threaded(sim, constants, options) {
  const worker = () => new Worker(entry, { workerData: { constants } });
  const world = createWorld(sim, { threads: 2, worker, ...options });
  onTestFinished(() => world.dispose());
  return world;
}

function expectRefusal(world, path, owner = 'system') {
  return expect(world.ready).rejects.toMatchObject({
    code: 'SIMULATION_MISMATCH',
    message: expect.stringContaining(`the constant "${path}" of ${owner} "copy" is not the same there`),
  });
}

function play(sim) {
  const world = createWorld(sim);
  world.spawn(Person);
  for (let frame = 0; frame < 5; frame++) world.stepSync(1);
  return world;
}

test('constants that differ on a worker are refused, with the path to the difference', async () => {
  for (const [name, [, path]] of Object.entries(differing))
    await expectRefusal(threaded(simulations.differing(0, name), ['differing', 1, name]), `value${path}`);
});

test('constants that only look different are accepted', async () => {
  await expect(threaded(simulations.alike(0), ['alike', 1]).ready).resolves.toBeUndefined();
});

test("a system's constants are compared as they are when the world is created", async () => {
  const settings = freshSettings(1);
  const sim = simulations.scratching(1, '', settings);
  settings.beta = 2;
  await expectRefusal(threaded(sim, ['scratching', 1]), 'settings.beta');
  await threaded(sim, ['scratching', 2]).ready;
});

test('what systems have used as scratch is no reason to refuse a later world, and a new setting beside it is', async () => {
  const settings = freshSettings(1);
  const sim = () => simulations.scratching(1, '', settings);
  play(sim());
  expect([settings.found.length, settings.last, settings.memo.size, settings.table[1]]).toEqual([5, 1, 1, 3]);
  await threaded(sim(), ['scratching', 1]).ready;
  settings.beta = 2;
  await expectRefusal(threaded(sim(), ['scratching', 1]), 'settings.beta');
  await threaded(sim(), ['scratching', 2]).ready;
});

test('a large table that is changed after an earlier world is disposed of is refused', async () => {
  const settings = freshSettings(1);
  const sim = simulations.scratching(1, '', settings);
  await play(sim).dispose();
  settings.terrain[500] = 1;
  await expectRefusal(threaded(sim, ['scratching', 1]), 'settings.terrain');
});

test('scratch deep in a constant of very many objects is no reason to refuse a later world', async () => {
  const sim = simulations.visiting();
  play(sim);
  await expect(threaded(sim, ['visiting']).ready).resolves.toBeUndefined();
});

test('a setting that changes after the workers have started gets one warning, and scratch none', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const settings = freshSettings(1);
  const world = threaded(simulations.scratching(1, '', settings), ['scratching', 1]);
  world.spawn(Person);
  await world.ready;
  for (let frame = 0; frame < 5; frame++) world.stepSync(1);
  settings.found.length = 0;
  world.stepSync(1);
  expect(warn).not.toHaveBeenCalled();
  for (const beta of [2, 3]) {
    settings.beta = beta;
    world.stepSync(1);
  }
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('"settings.beta" of system "copy" has changed')],
  ]);
});

test("a kernel's constants are compared as they were at its definition, unless it runs as JavaScript", async () => {
  const settings = { beta: 1 };
  const sim = simulations.kernel(1, '', settings);
  settings.beta = 2;
  await threaded(sim, ['kernel', 1]).ready;
  await expectRefusal(threaded(sim, ['kernel', 2]), 'settings.beta', 'kernel');
  await expectRefusal(threaded(sim, ['kernel', 1], { kernels: 'javascript' }), 'settings.beta');
});
