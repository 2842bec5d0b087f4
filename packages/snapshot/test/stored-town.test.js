// The files and the hashes were made by the first release. Every later one must agree with them.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { createWorld, simulation } from 'colonnade';
import { createReplica, replay, restore } from 'colonnade/snapshot';
import { expect, test } from 'vitest';
import { acrossThreads } from '../../core/test/scenarios/across-threads.js';
import { pass, settle, town } from './scenarios/town.js';

const file = (name) =>
  gunzipSync(readFileSync(new URL(`./files/version-1.town.${name}.gz`, import.meta.url)));
const HASH_AT_FRAME = {
  10: '50a632a3f14e708f',
  12: 'e5a7a99a7af4908f',
  14: '431ea2f3ff2b2101',
  16: '115af43aec11235b',
  18: 'f8d99e0902c9f88c',
  40: '1eb44194a3538c8d',
};

test('the snapshot opens with its hash, and has the same future on any number of threads', async () => {
  await acrossThreads(new URL('./scenarios/town.js', import.meta.url), 'town', async (world) => {
    restore(world, file('snapshot'));
    expect(world.hash()).toBe(HASH_AT_FRAME[10]);
    await pass(world, 30);
    expect(world.hash()).toBe(HASH_AT_FRAME[40]);
  });
});

test('a replica has the hash of each delta, and then takes over', async () => {
  const world = createWorld(simulation(town));
  const replica = createReplica(world);
  for (let delta = 0; delta < 5; delta++) {
    replica.apply(file(`delta-${delta}`));
    expect(world.hash()).toBe(HASH_AT_FRAME[10 + 2 * delta]);
  }
  await pass(world, 22);
  expect(world.hash()).toBe(HASH_AT_FRAME[40]);
});

test('a town built afresh replays the recording, through the hash of every frame', async () => {
  const world = createWorld(simulation(town), { seed: 3 });
  settle(world);
  await pass(world, 10);
  expect(world.hash()).toBe(HASH_AT_FRAME[10]);
  await replay(world, file('recording.json'));
  expect(world.hash()).toBe(HASH_AT_FRAME[40]);
});
