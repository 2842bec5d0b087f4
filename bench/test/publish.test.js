import { cp, mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { publish } from '../node/publish.js';

function result(name, runtime, ours, theirs) {
  const row = (library, figure) => ({
    name: `${library}/x`,
    library,
    peer: library === 'koota',
    figure,
    rounds: [figure],
  });
  const rows = [row('colonnade', ours), row('koota', theirs)];
  return {
    name,
    title: name,
    measures: 'time',
    size: 10,
    rows,
    targets: [],
    machine: { runtime, cpu: 'A', cores: 2 },
  };
}

async function emptyRepository() {
  const folder = await mkdtemp(join(tmpdir(), 'colonnade-page-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await mkdir(join(folder, 'docs/images'), { recursive: true });
  await cp(new URL('../../docs/performance.md', import.meta.url), join(folder, 'docs/performance.md'));
  return folder;
}

test('writing a case replaces its old figures, and keeps other cases and runtimes', async () => {
  const folder = await emptyRepository();
  publish('node', result('packed', 'Node 1', 1, 77), folder);
  publish('node', result('movement', 'Node 1', 3, 2), folder);
  publish('chromium', result('packed', 'Chromium 1', 1, 9), folder);
  publish('node', result('packed', 'Node 1', 1, 4), folder);

  const page = await readFile(join(folder, 'docs/performance.md'), 'utf8');
  const section = (name) => page.split(new RegExp(`<!-- /?${name} -->`))[1].trim();
  expect(section('results')).toBe('- [Node 1](results/node.md)\n- [Chromium 1](results/chromium.md)');
  expect(section('model')).toBe('Not measured yet.');
  const inNode = await readFile(join(folder, 'docs/results/node.md'), 'utf8');
  expect(inNode.match(/## \w+/g)).toEqual(['## movement', '## packed']);
  expect(inNode).not.toContain('77.0');
  expect(section('losses').split('\n').slice(2)).toEqual([expect.stringMatching(/movement.* 1.50x koota/)]);
  const chart = await readFile(join(folder, 'docs/images/performance.svg'), 'utf8');
  expect(new Set(chart.match(/\d\.\d\d+x/g))).toEqual(new Set(['0.667x', '4.00x', '9.00x']));
});

test('kept figures are judged by the present targets, and a runtime that lacks a case says so', async () => {
  const folder = await emptyRepository();
  const rows = [
    { name: 'colonnade/kernel', library: 'colonnade', figure: 2, rounds: [2] },
    { name: 'bare/loop', library: 'bare', figure: 3, rounds: [3] },
  ];
  const outdated = [
    { subject: 'colonnade/kernel', against: 'bare', faster: 9, value: 1.5, verdict: 'missed' },
  ];
  publish('node', { ...result('stencil', 'Node 1'), size: 100_000, rows, targets: outdated }, folder);
  publish('chromium', result('lookups', 'Chromium 1', 1, 9), folder);

  const page = await readFile(join(folder, 'docs/performance.md'), 'utf8');
  expect(page).toMatch(/stencil: colonnade\/kernel 1.2x as fast as bare +\| +1.50x \| +not measured \|/);
  expect(await readFile(join(folder, 'docs/results/node.md'), 'utf8')).toMatch(/1.2x as fast.* met \|/);
});
