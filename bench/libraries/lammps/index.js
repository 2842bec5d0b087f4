import { Unavailable } from '../../harness/unavailable.js';

async function melt(size) {
  if (globalThis.process?.versions?.node === undefined)
    throw new Unavailable('A page cannot start a program.');
  const { spawnSync } = await import('node:child_process');
  return (await import('./melt.js')).start(size, spawnSync);
}

/** The molecular dynamics program, in C++ and f64, where its `lmp` is on the PATH. */
export const lammps = { name: 'lammps', cases: { melt: { serial: melt } } };
