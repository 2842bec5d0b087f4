import { read } from 'colonnade';
import { interpolatePlasma } from 'd3-scale-chromatic';
import { atomOf, params as benchmark, latticeOf } from '../models/melt.js';
import { rampOf } from '../picture/colour.js';
import type { Exhibit } from './exhibit.js';

const HEAT = rampOf((share) => interpolatePlasma(0.12 + 0.88 * share));
const TOP_SPEED = 3;
/** The camera turns about the upright, and then looks down. */
const [TURN, TILT] = [0.55, 0.42];
const [COS_TURN, SIN_TURN, COS_TILT, SIN_TILT] = [TURN, TILT].flatMap((a) => [Math.cos(a), Math.sin(a)]);

export const melt: Exhibit<typeof benchmark> = {
  title: 'Lennard-Jones melt',
  summary: "LAMMPS's benchmark: a crystal of atoms is given enough heat to melt.",
  agents: 'atoms',
  caption: 'The brighter an atom, the faster it moves.',
  onPage: { agents: 4000 },
  parameters: {
    // In a smaller box an atom would reach two images of another.
    agents: { label: 'Atoms', least: 256, greatest: 5_000_000, step: 1 },
    density: { label: 'Density', least: 0.05, greatest: 1.2, step: 0.0001 },
    temperature: { label: 'First temperature', least: 0.01, greatest: 5, step: 0.01 },
    bits: { label: 'Bits in a number', least: 32, greatest: 64, step: 32 },
    coupling: { label: 'Coupling to a heat bath', least: 0, greatest: 20, step: 0.1, isLive: true },
    bath: { label: 'Temperature of the bath', least: 0.01, greatest: 5, step: 0.01, isLive: true },
  },
  measures: {
    temperature: { label: 'Temperature', colour: '#ffb45e' },
    pairEnergy: { label: 'Pair energy', colour: '#7fd6ff' },
    totalEnergy: { label: 'Total energy', colour: '#d9a6ff' },
  },
  range: [0, 0],

  referenceFor: ({ density }) =>
    density === benchmark.density ? 'LAMMPS starts at a pair energy of -6.773368' : undefined,

  painterOf(world, params) {
    const atoms = world.query({ atom: read(atomOf(params)) });
    const { side } = latticeOf(params);
    return (raster) => {
      const scale = raster.size / (1.58 * (side + 1));
      const middle = raster.size / 2;
      atoms.each(({ atom }) => {
        const [x, y, z] = [atom.x - side / 2, atom.y - side / 2, atom.z - side / 2];
        const right = x * COS_TURN - z * SIN_TURN;
        const ahead = x * SIN_TURN + z * COS_TURN;
        const up = y * COS_TILT + ahead * SIN_TILT;
        const depth = ahead * COS_TILT - y * SIN_TILT;
        const speed = Math.sqrt(atom.vx ** 2 + atom.vy ** 2 + atom.vz ** 2);
        const colour = HEAT[Math.floor(Math.min(speed / TOP_SPEED, 1) * (HEAT.length - 1))];
        raster.ball(middle + right * scale, middle - up * scale, depth * scale, 0.52 * scale, colour);
      });
    };
  },
};
