import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { cases } from '../cases/index.js';
import { judge } from '../harness/targets.js';
import { drawChart } from '../report/chart.js';
import { CHART_PATH, replaceSection, resultsPageOf, resultsPathOf, sectionsOf } from '../report/sections.js';
import { root } from './bundle.js';
import { runtimes } from './runtimes.js';

const rounded = (_, value) =>
  typeof value === 'number' && value % 1 !== 0 ? Number(value.toPrecision(5)) : value;

/** Writes a file as the repository's formatter would leave it. */
function writeFormatted(path, input) {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const flags = ['format', `--stdin-file-path=formatted.${path.split('.').at(-1)}`];
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, execFileSync(process.execPath, [biome, ...flags], { cwd: root, input }));
}

/** A kept result, by the targets that its case has now. They may have changed since it was measured. */
function judgedAgain(result) {
  const benchCase = cases.find(({ name }) => name === result.name);
  return benchCase ? { ...result, targets: judge(benchCase, result.size, result.rows) } : [];
}

/**
 * Keeps one case's result under `source`, which is a runtime's name or `model`, then writes the tables and the
 * chart from all the results that are kept. So cases and runtimes can be measured one at a time.
 */
export function publish(source, result, repository = root) {
  const pathOf = (name) => join(repository, 'bench/results', `${name}.json`);
  const inDocs = (path) => join(repository, 'docs', path);
  const load = (name) => (existsSync(pathOf(name)) ? JSON.parse(readFileSync(pathOf(name), 'utf8')) : []);
  const known = [result, ...load(source)];
  const kept = cases.flatMap(({ name }) => known.find((one) => one.name === name) ?? []);
  writeFormatted(pathOf(source), JSON.stringify(kept, rounded));

  const measured = Object.keys(runtimes).filter((name) => existsSync(pathOf(name)));
  const byRuntime = new Map(measured.map((name) => [name, load(name).flatMap(judgedAgain)]));
  for (const [name, results] of byRuntime)
    writeFormatted(inDocs(resultsPathOf(name)), resultsPageOf(results));
  const chart = drawChart([...byRuntime.values()]);
  if (chart !== undefined) writeFileSync(inDocs(CHART_PATH), chart);

  let page = readFileSync(inDocs('performance.md'), 'utf8');
  const sections = sectionsOf(byRuntime, load('model'), chart !== undefined);
  for (const [name, content] of Object.entries(sections)) page = replaceSection(page, name, content);
  writeFormatted(inDocs('performance.md'), page);
}
