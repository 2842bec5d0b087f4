// The hashes were made by the first release. They cover the indexes, the contacts, and the order of results and messages.
import { expect, test } from 'vitest';
import { acrossThreads } from '../../core/test/scenarios/across-threads.js';
import { playCrush } from './scenarios/crush.js';

test.each([
  ['a slow crowd', { seed: 1, count: 600, spread: 500, speed: 60 }, 'abb96f3970a428d8'],
  ['a fast crowd', { seed: 2, count: 400, spread: 700, speed: 3000 }, 'e958922ec4f140f2'],
  ['a sparse world', { seed: 3, count: 900, spread: 20_000, speed: 9000 }, 'a6dbacf9ec5fff17'],
])(
  'collisions and searches in %s give the released hash on any number of threads',
  async (_, scene, hash) => {
    await acrossThreads(new URL('./scenarios/crush.js', import.meta.url), 'crush', async (world) => {
      await playCrush(world, scene);
      expect(world.hash()).toBe(hash);
    });
  },
);
