import { component, createWorld, f32, nearby, read, simulation, write } from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { boxOf, CUTOFF, DT, kineticEnergy, lattice, temperatureOf } from '../../cases/melt.js';
import { gather } from './gather.js';
import { spawnColumns } from './spawn-columns.js';
import { stepperOf, threadOptions } from './threads.js';

const FIELDS = ['x', 'y', 'z', 'vx', 'vy', 'vz', 'fx', 'fy', 'fz', 'energy'];
const Atom = component('Atom', Object.fromEntries(FIELDS.map((field) => [field, f32])));
const query = { atom: write(Atom) };

function drift({ atom }, { side, wrap, dt }) {
  atom.vx += (atom.fx * dt) / 2;
  atom.vy += (atom.fy * dt) / 2;
  atom.vz += (atom.fz * dt) / 2;
  atom.x = wrap(atom.x + atom.vx * dt, side);
  atom.y = wrap(atom.y + atom.vy * dt, side);
  atom.z = wrap(atom.z + atom.vz * dt, side);
}

function push({ atom }, { others, dt }) {
  let [fx, fy, fz, energy] = [0, 0, 0, 0];
  for (const other of others) {
    const r2 = 1 / other.distanceSquared;
    const r6 = r2 * r2 * r2;
    const force = 48 * r6 * (r6 - 0.5) * r2;
    fx -= force * other.dx;
    fy -= force * other.dy;
    fz -= force * other.dz;
    energy += r6 * (r6 - 1);
  }
  atom.fx = fx;
  atom.fy = fy;
  atom.fz = fz;
  atom.vx += (fx * dt) / 2;
  atom.vy += (fy * dt) / 2;
  atom.vz += (fz * dt) / 2;
  atom.energy = 2 * energy;
}

export function define(size) {
  const { side } = boxOf(size);
  const constants = { side, wrap: (at, side) => at - side * Math.floor(at / side) };
  const uses = { others: nearby({}, { at: Atom, radius: CUTOFF, wrap: [side, side, side] }) };
  const systems = [
    kernel('drift', { query, constants, each: drift }),
    kernel('push', { query, uses, each: push }),
  ];
  return simulation({ systems, chunkRows: 1024 });
}

export async function start(size, threads) {
  const world = createWorld(
    define(size),
    threadOptions(threads, new URL('./melt-worker.js', import.meta.url), size),
  );
  spawnColumns(world, Atom, lattice(size));
  const step = await stepperOf(world, threads, DT);
  const column = (field) => gather(world.query({ atom: read(Atom) }), ({ atom }) => atom[field]);
  const pairEnergy = () => column('energy').reduce((sum, energy) => sum + energy) / world.count();
  // A frame of no length finds the first forces.
  await world.step(0);
  const firstPairEnergy = pairEnergy();
  return {
    entities: world.count(),
    step,
    read() {
      const speeds = { vx: column('vx'), vy: column('vy'), vz: column('vz') };
      return {
        firstPairEnergy,
        temperature: temperatureOf(speeds),
        totalEnergy: pairEnergy() + kineticEnergy(speeds),
      };
    },
    dispose: () => world.dispose(),
  };
}
