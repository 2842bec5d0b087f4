import type { World } from 'colonnade';
import { withProgress } from '../../../common/progress.js';
import type { Exposure } from '../picture/exposure.js';
import type { Checkpoint } from './checkpoint.js';

/** The picture adds up this many frames, from the last part of the run. */
const MAX_SHOTS = 60;
const FRAMES_BETWEEN_SHOTS = 2;

function isShot(step: number, steps: number): boolean {
  const left = steps - step;
  return left % FRAMES_BETWEEN_SHOTS === 0 && left < MAX_SHOTS * FRAMES_BETWEEN_SHOTS && left <= step;
}

/** Steps the world behind a progress bar. Resolves to the milliseconds spent in `step` alone. */
export async function runFrames(
  world: World,
  { done, steps, dt }: { done: number; steps: number; dt: number },
  exposure: Exposure,
  checkpoint: Checkpoint | undefined,
): Promise<number> {
  let elapsed = 0;
  if (steps === done) exposure.add(world);
  await withProgress(done, steps, async (step) => {
    const start = performance.now();
    await world.step(dt);
    elapsed += performance.now() - start;
    if (isShot(step, steps)) exposure.add(world);
    // A checkpoint holds no exposure, so the last comes just before the first shot.
    if (
      checkpoint !== undefined &&
      exposure.shots === 0 &&
      (step % checkpoint.every === 0 || isShot(step + 1, steps))
    )
      await checkpoint.save(step);
  });
  return elapsed;
}
