// LAMMPS's Lennard-Jones benchmark: an fcc crystal that is given enough heat to melt, in a periodic cube.
// The potential is cut off and not shifted, the integrator is velocity Verlet, and the units are reduced.
import type { ScalarField, Simulation, World, WorldOptions } from 'colonnade';
import { component, createWorld, f32, f64, nearby, read, resource, simulation, sum, write } from 'colonnade';
import { kernel } from 'colonnade/kernel';

/** `coupling` ties the atoms to a Berendsen `bath`. The benchmark has none, and so keeps its energy. */
export const params = {
  agents: 32_000,
  density: 0.8442,
  temperature: 1.44,
  bath: 0.7,
  coupling: 0,
  bits: 32,
};
export const steps = 100;
export const dt = 0.005;
type Params = typeof params;

const CUTOFF = 2.5;

const atomIn = (n: ScalarField<number, Float32Array | Float64Array>) =>
  component('Atom', { x: n, y: n, z: n, vx: n, vy: n, vz: n, fx: n, fy: n, fz: n, energy: n });
const [Atom32, Atom64] = [atomIn(f32), atomIn(f64)];
export const atomOf = ({ bits }: Params): typeof Atom32 => (bits === 64 ? Atom64 : Atom32);
export const Settings = resource('Settings', { bath: f64, coupling: f64 });
const Total = resource('Total', { px: f64, py: f64, pz: f64, vv: f64, energy: f64 });

/** The cube of unit cells, four atoms to each, that comes nearest to `agents`. */
export function latticeOf({ agents, density }: Params): { cells: number; atoms: number; side: number } {
  const cells = Math.round(Math.cbrt(agents / 4));
  return { cells, atoms: 4 * cells ** 3, side: cells * Math.cbrt(4 / density) };
}

export function define(params: Params): Simulation {
  const Atom = atomOf(params);
  const { atoms, side } = latticeOf(params);
  // The total momentum is held at zero, which takes three degrees of freedom.
  const freedom = 3 * atoms - 3;

  const shake = kernel('shake', {
    query: { atom: write(Atom) },
    uses: { px: sum(Total, 'px'), py: sum(Total, 'py'), pz: sum(Total, 'pz'), vv: sum(Total, 'vv') },
    each({ atom }, { px, py, pz, vv, random }) {
      atom.vx = random() - 0.5;
      atom.vy = random() - 0.5;
      atom.vz = random() - 0.5;
      px.add(atom.vx);
      py.add(atom.vy);
      pz.add(atom.vz);
      vv.add(atom.vx ** 2 + atom.vy ** 2 + atom.vz ** 2);
    },
  });

  const heat = kernel('heat', {
    query: { atom: write(Atom) },
    uses: { total: read(Total) },
    constants: { atoms, wanted: freedom * params.temperature },
    each({ atom }, { total: { px, py, pz, vv }, atoms, wanted }) {
      const scale = Math.sqrt(wanted / (vv - (px * px + py * py + pz * pz) / atoms));
      atom.vx = (atom.vx - px / atoms) * scale;
      atom.vy = (atom.vy - py / atoms) * scale;
      atom.vz = (atom.vz - pz / atoms) * scale;
    },
  });

  const drift = kernel('drift', {
    query: { atom: write(Atom) },
    uses: { total: read(Total), settings: read(Settings) },
    constants: { side, freedom, wrap: (x: number, side: number) => x - side * Math.floor(x / side) },
    each({ atom }, { total, settings: { bath, coupling }, side, freedom, wrap, dt }) {
      const scale = dt > 0 ? Math.sqrt(1 + coupling * dt * ((bath * freedom) / total.vv - 1)) : 1;
      atom.vx = atom.vx * scale + (atom.fx * dt) / 2;
      atom.vy = atom.vy * scale + (atom.fy * dt) / 2;
      atom.vz = atom.vz * scale + (atom.fz * dt) / 2;
      atom.x = wrap(atom.x + atom.vx * dt, side);
      atom.y = wrap(atom.y + atom.vy * dt, side);
      atom.z = wrap(atom.z + atom.vz * dt, side);
    },
  });

  const push = kernel('push', {
    query: { atom: write(Atom) },
    uses: { others: nearby({}, { at: Atom, radius: CUTOFF, wrap: [side, side, side] }) },
    each({ atom }, { others, dt }) {
      let [fx, fy, fz, energy] = [0, 0, 0, 0];
      for (const { dx, dy, dz, distanceSquared } of others) {
        const r2 = 1 / distanceSquared;
        const r6 = r2 * r2 * r2;
        const force = 48 * r6 * (r6 - 0.5) * r2;
        fx -= force * dx;
        fy -= force * dy;
        fz -= force * dz;
        energy += r6 * (r6 - 1);
      }
      atom.fx = fx;
      atom.fy = fy;
      atom.fz = fz;
      atom.vx += (fx * dt) / 2;
      atom.vy += (fy * dt) / 2;
      atom.vz += (fz * dt) / 2;
      // Half of each pair's. A sum here would turn the loop above into f64, so `tally` takes it.
      atom.energy = 2 * energy;
    },
  });

  const tally = kernel('tally', {
    query: { atom: read(Atom) },
    uses: { vv: sum(Total, 'vv'), energy: sum(Total, 'energy') },
    each({ atom }, { vv, energy }) {
      vv.add(atom.vx ** 2 + atom.vy ** 2 + atom.vz ** 2);
      energy.add(atom.energy);
    },
  });

  return simulation({ startup: [shake, heat], systems: [drift, push, tally] });
}

export function create(params: Params, seed: number, options?: WorldOptions): World {
  const { cells, atoms, side } = latticeOf(params);
  const world = createWorld(define(params), { ...options, seed });
  Object.assign(world.resource(Settings), { bath: params.bath, coupling: params.coupling });
  // An fcc lattice is every second point of a cubic one.
  const [points, gap] = [2 * cells, side / (2 * cells)];
  world.spawnMany(atoms, [atomOf(params)], ({ Atom: { x, y, z }, count }, first) => {
    for (let row = 0; row < count; row++) {
      const line = Math.floor((first + row) / cells);
      const [j, k] = [line % points, Math.floor(line / points)];
      x[row] = gap * (2 * ((first + row) % cells) + ((j + k) % 2) + 0.5);
      y[row] = gap * (j + 0.5);
      z[row] = gap * (k + 0.5);
    }
  });
  // A frame of no length draws the velocities, finds the forces, and takes the first measure.
  world.stepSync(0);
  return world;
}

/** The energies are for one atom. */
export function measure(world: World): { temperature: number; pairEnergy: number; totalEnergy: number } {
  const { vv, energy } = world.resource(Total);
  const atoms = world.count();
  return {
    temperature: vv / (3 * atoms - 3),
    pairEnergy: energy / atoms,
    totalEnergy: (energy + vv / 2) / atoms,
  };
}
