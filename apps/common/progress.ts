import { setImmediate } from 'node:timers/promises';
import { Presets, SingleBar } from 'cli-progress';

const FRAMES_BETWEEN_YIELDS = 8;

/** Runs the frames after `done`, up to and including `last`, behind a progress bar on stderr. */
export async function withProgress(
  done: number,
  last: number,
  runFrame: (frame: number) => Promise<void>,
): Promise<void> {
  const bar = new SingleBar(
    // Line wrap is left alone, so that Ctrl+C leaves the terminal as it was.
    { format: '{bar} {percentage}%  frame {value} of {total}', noTTYOutput: true, linewrap: true },
    Presets.shades_classic,
  );
  bar.start(last, done);
  try {
    for (let frame = done + 1; frame <= last; frame++) {
      await runFrame(frame);
      bar.update(frame);
      // On one thread `step` never yields to timers, and the bar redraws from one.
      if (frame % FRAMES_BETWEEN_YIELDS === 0) await setImmediate();
    }
  } finally {
    bar.stop();
  }
}
