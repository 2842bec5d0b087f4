// LAMMPS's Lennard-Jones benchmark, in its reduced units. A frame is one step of velocity Verlet. `read` gives
// `{ firstPairEnergy, temperature, totalEnergy }`, with energies for one atom.
import { seeded } from './seeded.js';

export const DENSITY = 0.8442;
export const TEMPERATURE = 1.44;
export const CUTOFF = 2.5;
export const DT = 0.005;
/** The step for which LAMMPS publishes its state. */
export const LAST_STEP = 100;

const PUBLISHED = { firstPairEnergy: -6.7733681, temperature: 0.757, totalEnergy: -4.622 };
const SPACING = Math.cbrt(4 / DENSITY);
/** Fewer would let an atom meet two images of another. */
const LEAST_CELLS = 4;
// biome-ignore format: a matrix
const BASIS = { x: [0, 0.5, 0.5, 0], y: [0, 0.5, 0, 0.5], z: [0, 0, 0.5, 0.5] };

const AXES = ['x', 'y', 'z'];

/** The cube of fcc cells that comes nearest to `size` atoms. */
export function boxOf(size) {
  const cells = Math.max(Math.round(Math.cbrt(size / 4)), LEAST_CELLS);
  return { cells, atoms: 4 * cells ** 3, side: cells * SPACING };
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);

export function kineticEnergy({ vx, vy, vz }) {
  return total(Float64Array.from(vx, (_, i) => vx[i] ** 2 + vy[i] ** 2 + vz[i] ** 2)) / 2 / vx.length;
}

/** The momentum is fixed, which takes three degrees of freedom. */
export const temperatureOf = (atoms) => (2 * kineticEnergy(atoms)) / (3 - 3 / atoms.vx.length);

/** Columns of positions and velocities at step 0. */
export function lattice(size) {
  const { cells, atoms } = boxOf(size);
  const random = seeded(7);
  const columns = {};
  for (const [power, axis] of AXES.entries()) {
    const cellOf = (atom) => Math.floor(atom / 4 / cells ** power) % cells;
    columns[axis] = Float64Array.from(
      { length: atoms },
      (_, i) => (cellOf(i) + BASIS[axis][i % 4]) * SPACING,
    );
    const speeds = columns[axis].map(random);
    const drift = total(speeds) / atoms;
    columns[`v${axis}`] = speeds.map((speed) => speed - drift);
  }
  const scale = Math.sqrt(TEMPERATURE / temperatureOf(columns));
  for (const axis of AXES) columns[`v${axis}`] = columns[`v${axis}`].map((speed) => speed * scale);
  return columns;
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
