import { expect, test } from 'vitest';
import { start } from './run.js';

test("the benchmark starts at LAMMPS's figures, and is near them at step 100", async () => {
  const { world, run } = start('melt', {});
  expect(world.count()).toBe(32_000);
  const first = await run(0);
  expect(first.temperature).toBeCloseTo(1.44, 6);
  expect(first.pairEnergy).toBeCloseTo(-6.7733681, 5);
  expect(first.totalEnergy).toBeCloseTo(-4.6134356, 5);
  // LAMMPS draws other velocities.
  const last = await run(100);
  expect(Math.abs(last.temperature - 0.757)).toBeLessThan(0.008);
  expect(Math.abs(last.totalEnergy + 4.622)).toBeLessThan(0.001);
});

// From LAMMPS (29 Sep 2021), given this world's first positions and velocities with `read_data`.
test.each([
  [64, 9],
  [32, 3],
])('from the same start, f%i follows LAMMPS for 100 steps to %i decimals', async (bits, decimals) => {
  const { temperature, pairEnergy } = await start('melt', { agents: 864, bits }).run(100);
  expect(temperature).toBeCloseTo(0.7496625320728, decimals);
  expect(pairEnergy).toBeCloseTo(-5.748069541975, decimals);
});

test('a bath brings the atoms to its temperature', async () => {
  const { temperature } = await start('melt', { agents: 864, bath: 2, coupling: 20 }).run(200);
  expect(temperature).toBeCloseTo(2, 1);
});
