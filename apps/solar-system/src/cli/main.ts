import { resolve } from 'node:path';
import { counted, runCommand } from '../../../common/command-line.js';
import { InputError } from '../../../common/input-error.js';
import { writeOutput } from '../../../common/output-file.js';
import { Exposure } from '../picture/exposure.js';
import { drawPicture } from '../picture/picture.js';
import { Census, createSolarSystem, energyOf, Family, outerPlanets } from '../simulation/index.js';
import { Checkpoint, checkCheckpoint } from './checkpoint.js';
import { type Flags, parseFlags } from './flags.js';
import { checkOutput } from './output-file.js';
import { formatReport, type Report } from './report.js';
import { runFrames } from './run.js';
import { readScenario } from './scenario-file.js';

async function simulate(flags: Flags): Promise<Report> {
  const { asteroids, steps, threads, seed, out } = flags;
  const scenario = flags.scenario === undefined ? outerPlanets : readScenario(flags.scenario);
  checkOutput(out, flags.scenario);
  checkCheckpoint(flags);
  console.error(`${scenario.name.replace(/\p{Cc}/gu, ' ')}, with ${counted(asteroids, 'asteroid')}`);

  const world = await createSolarSystem({ scenario, asteroids, threads, seed });
  try {
    const initialEnergy = energyOf(world);
    const exposure = new Exposure(world);
    const checkpoint =
      flags.checkpoint === undefined ? undefined : new Checkpoint(world, flags.checkpoint, flags.every);
    const resumedAt = checkpoint?.resume(steps) ?? 0;
    if (resumedAt > 0) console.error(`Resumed after ${counted(resumedAt, 'step')}`);
    const elapsed = await runFrames(
      world,
      { done: resumedAt, steps, dt: scenario.timeStep },
      exposure,
      checkpoint,
    );
    const energy = energyOf(world);
    if (!Number.isFinite(energy)) {
      throw new InputError('Two of the bodies met, and their energy is not finite. Try a smaller timeStep.');
    }
    const summary = `${counted(asteroids, 'asteroid')} after ${counted(steps * scenario.timeStep, 'year')}`;
    writeOutput(out, await drawPicture(world, exposure, scenario, summary));
    const { hit, escaped } = world.resource(Census);
    return {
      energy,
      initialEnergy,
      hash: world.hash(),
      threads: world.threads,
      msPerFrame: elapsed / Math.max(steps - resumedAt, 1),
      asteroids: world.count(Family),
      steps,
      resumedAt,
      seed,
      hit,
      escaped,
      out: resolve(out),
    };
  } finally {
    await world.dispose();
  }
}

await runCommand('solar-system', async () => {
  const flags = parseFlags(process.argv.slice(2));
  const report = await simulate(flags);
  console.log(flags.json ? JSON.stringify(report) : formatReport(report));
});
