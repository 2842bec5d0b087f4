// LAMMPS's Lennard-Jones benchmark, in its reduced units. A frame is one step of velocity Verlet. `read` gives
// `{ firstPairEnergy, temperature, totalEnergy }`, with energies for one atom.

export const DENSITY = 0.8442;
export const TEMPERATURE = 1.44;
export const CUTOFF = 2.5;
export const DT = 0.005;
/** The step for which LAMMPS publishes its state. */
export const LAST_STEP = 100;

const PUBLISHED = { firstPairEnergy: -6.7733681, temperature: 0.757, totalEnergy: -4.622 };
/** Fewer would let an atom meet two images of another. */
const LEAST_CELLS = 4;

/** The cube of fcc cells that comes nearest to `size` atoms. */
export function boxOf(size) {
  const cells = Math.max(Math.round(Math.cbrt(size / 4)), LEAST_CELLS);
  return { cells, atoms: 4 * cells ** 3 };
}

export const melt = {
  name: 'melt',
  title: 'The Lennard-Jones melt in f32',
  size: 32_000,
  // Steps 31 to 90, in which LAMMPS builds its neighbour lists three times.
  frames: 60,
  async check({ size, frames, step, read }) {
    for (let frame = frames; frame < LAST_STEP; frame++) await step();
    const state = read();
    // Other random velocities give another state, by less in a larger box.
    const chance = 1 / Math.sqrt(size);
    const tolerances = { firstPairEnergy: 1e-5, temperature: 2 * chance, totalEnergy: chance / 2 };
    for (const [name, published] of Object.entries(PUBLISHED)) {
      if (Math.abs(state[name] - published) <= tolerances[name]) continue;
      throw new Error(`The melt's ${name} is ${state[name]}, not ${published}.`);
    }
  },
  targets: [
    { subject: 'colonnade/kernel', against: 'lammps', faster: 1 },
    { subject: 'colonnade/kernel-2-threads', against: 'colonnade/kernel', faster: 1.7 },
  ],
};
