import { resolve } from 'node:path';
import type { World } from 'colonnade';
import { counted, runCommand } from '../../../common/command-line.js';
import { checkWritable, writeOutput } from '../../../common/output-file.js';
import { EXHIBITS } from '../exhibits/index.js';
import { type Flags, parseFlags } from './flags.js';
import { drawPoster } from './poster.js';
import { formatReport, type Report, type Run } from './report.js';
import { runSteps, withWorld } from './run.js';

async function runAndDraw(world: World, flags: Flags): Promise<Report> {
  const { choice, steps, seed, out } = flags;
  const { name: model, params } = choice;
  const exhibit = EXHIBITS[model];
  const paint = exhibit.painterOf(world, params);
  const [run, history] = await runSteps(world, flags);
  const agents = world.count();
  const summary = `${agents.toLocaleString('en-US')} ${exhibit.agents} after ${counted(steps, 'step')}`;
  writeOutput(out, await drawPoster(exhibit, paint, history, summary));
  const [initial, final] = [history.initial, history.latest.measures];
  return { model, params, agents, steps, seed, initial, final, ...run, out: resolve(out) };
}

async function runAgain(flags: Flags, threads: number): Promise<Run> {
  const [run] = await withWorld({ ...flags, threads }, (world) => runSteps(world, flags));
  return run;
}

await runCommand('model', async () => {
  const flags = parseFlags(process.argv.slice(2));
  checkWritable('--out', flags.out);
  const first = await withWorld(flags, (world) => runAndDraw(world, flags));
  const check = flags.threads === undefined ? await runAgain(flags, first.threads > 1 ? 1 : 2) : undefined;
  const report = { ...first, check };
  console.log(flags.json ? JSON.stringify(report) : formatReport(report));
  if (check !== undefined && check.hash !== first.hash) process.exitCode = 1;
});
