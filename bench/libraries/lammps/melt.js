import { boxOf, CUTOFF, DENSITY, DT, LAST_STEP, TEMPERATURE } from '../../cases/melt.js';
import { Unavailable } from '../../harness/unavailable.js';

/** Three runs: the steps that other rows warm up in, those that they time, and the rest. */
const script = (cells, timed) => `
  units lj
  lattice fcc ${DENSITY}
  region cube block 0 ${cells} 0 ${cells} 0 ${cells}
  create_box 1 cube
  create_atoms 1 box
  mass 1 1
  velocity all create ${TEMPERATURE} 1 loop geom
  pair_style lj/cut ${CUTOFF}
  pair_coeff 1 1 1 1
  neighbor 0.3 bin
  neigh_modify every 20 delay 0 check no
  timestep ${DT}
  fix verlet all nve
  run 0
  print "firstPairEnergy $(epair)"
  run ${timed / 2}
  run ${timed}
  run ${LAST_STEP - 1.5 * timed}
  print "temperature $(temp)"
  print "totalEnergy $(etotal)"
`;

export function start(size, spawnSync) {
  const { cells, atoms } = boxOf(size);
  let output;
  function run(input) {
    const env = { ...process.env, OMP_NUM_THREADS: '1' };
    const { error, status, stdout, stderr } = spawnSync('lmp', ['-log', 'none'], {
      input,
      env,
      encoding: 'utf8',
    });
    if (error?.code === 'ENOENT')
      throw new Unavailable('There is no "lmp" on the PATH. Debian has it in "lammps".');
    if (status !== 0) throw new Error(`lmp failed: ${error?.message ?? stdout.match(/^ERROR.*/m) ?? stderr}`);
    return stdout;
  }
  function numberIn(pattern) {
    const found = output.match(new RegExp(pattern, 'm'));
    if (found === null) throw new Error(`lmp printed nothing like "${pattern}".`);
    return Number(found[1]);
  }
  const names = ['firstPairEnergy', 'temperature', 'totalEnergy'];
  return {
    entities: atoms,
    measure({ frames }) {
      output = run(script(cells, frames));
      const seconds = numberIn(`^Loop time of (\\S+) on 1 procs for ${frames} steps`);
      return { figure: (1000 * seconds) / frames, frames: LAST_STEP };
    },
    read: () => Object.fromEntries(names.map((name) => [name, numberIn(`^${name} (\\S+)`)])),
  };
}
