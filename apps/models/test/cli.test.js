import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode } from 'fast-png';
import { afterAll, expect, test } from 'vitest';
import { start } from './run.js';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'models-')));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (flags) =>
  spawnSync(process.execPath, [CLI, ...(flags.match(/\S+/g) ?? [])], { cwd, encoding: 'utf8' });

/** The share of strongly coloured pixels between two columns. Text and rules are grey. */
function colouredShare(path, left, right) {
  const { data, width, height } = decode(readFileSync(path));
  let coloured = 0;
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [r, g, b] = [data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2]];
    if (pixel % width >= left && pixel % width < right && Math.max(r, g, b) - Math.min(r, g, b) > 60)
      coloured++;
  }
  return coloured / ((right - left) * height);
}

test("melt prints LAMMPS's starting energy, and its speed and hash on every core and on one", () => {
  const { status, stdout, stderr } = run('melt --steps 5');
  expect(status, stderr).toBe(0);
  expect(stderr).toContain(`32,000 atoms on ${availableParallelism()} thread`);
  expect(stderr).toContain('100%');
  expect(Number(stdout.match(/^Pair energy +(\S+)/m)[1]).toPrecision(6)).toBe('-6.77337');
  expect(stdout.match(/^Speed on \d+ threads? +[\d.]+ ms a step/gm)).toHaveLength(2);
  expect(stdout).toMatch(/^Hash on \d+ threads? +([0-9a-f]{16})\nHash on \d+ threads? +\1 \(the same\)$/m);
  expect(stdout).toMatch(/^Hash on 1 thread /m);
  expect(stdout).toContain(join(cwd, 'melt.png'));
  expect(colouredShare(join(cwd, 'melt.png'), 0, 1000)).toBeGreaterThan(0.3);
});

test.each([
  ['flocking', 'sight', 7.5],
  ['epidemic', 'beta', 0.2],
])('%s heeds every flag, and draws its state and its plot', async (name, key, value) => {
  const flags = `--agents 2,000 --steps 20 --seed 5 --threads 2 --set ${key}=${value} --out new/${name}.png`;
  const report = JSON.parse(run(`${name} ${flags} --json`).stdout);
  const direct = start(name, { agents: 2000, [key]: value }, { seed: 5 });
  const final = await direct.run(20);
  expect(report).toMatchObject({ agents: 2000, threads: 2, final, hash: direct.world.hash() });
  expect(report.out).toBe(join(cwd, 'new', `${name}.png`));
  expect(colouredShare(report.out, 0, 1000)).toBeGreaterThan(0.02);
  expect(colouredShare(report.out, 1000, 1600)).toBeGreaterThan(0.003);
});

test('--help lists the flags, the models and their parameters', () => {
  const { status, stdout } = run('--help');
  expect(status).toBe(0);
  for (const text of [
    '--agents',
    '--threads',
    '--steps',
    '--seed',
    'all at once',
    'density=0.8442',
    'beta=0.03',
  ]) {
    expect(stdout).toContain(text);
  }
});

test.each([
  ['', 'Name a model'],
  ['boids', 'There is no model "boids". Choose from flocking, melt, epidemic.'],
  ['melt 1000', 'too many arguments'],
  ['melt --agent 1000', 'Did you mean --agents?'],
  ['melt --agents 10', 'agents must be a whole number from 256 to 5000000, not "10".'],
  ['melt --steps -1', '--steps must be a whole number'],
  ['melt --set density', '--set takes name=value, not "density".'],
  ['melt --set density=', 'density must be a number from 0.05 to 1.2, not "".'],
  ['melt --set bits=48', 'bits must be 32 or 64, not "48".'],
  ['epidemic --set constructor=1', 'epidemic has no parameter "constructor". It has agents, degree,'],
  ['melt --out .', '--out: cannot write ".": it is a folder.'],
])('"%s" is refused in one line', (flags, message) => {
  const { status, stdout, stderr } = run(flags);
  expect(stderr).toMatch(/^model: .*\n$/);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});
