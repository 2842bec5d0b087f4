import { countGarbage, countHeld } from './bytes.js';
import { select } from './rows.js';
import { timeFrames } from './time.js';
import { Unavailable } from './unavailable.js';

const METHODS = { time: timeFrames, memory: countHeld, garbage: countGarbage };

/** Measures an implementation, then checks its result. Resolves to the figure that the case asks for. */
export async function measure(benchCase, implementation, settings) {
  const { step, read, entities = settings.size } = implementation;
  const method = implementation.measure ?? METHODS[benchCase.measures ?? 'time'];
  const { figure, frames } = await method(benchCase, implementation, settings);
  await benchCase.check({ size: entities, frames, step, read });
  return figure;
}

async function measureJob({ caseName, rowName, size, time }, probes) {
  const [{ benchCase, rows }] = select({ caseNames: [caseName], selectors: [rowName] });
  const implementation = await rows[0].start(size);
  try {
    return await measure(benchCase, implementation, { size, time, probes });
  } finally {
    await implementation.dispose?.();
  }
}

/** Does one job of `runRounds`. A job and its reply are plain data, so they can cross to a process or page. */
export function replyTo(job, probes) {
  return measureJob(job, probes).then(
    (figure) => ({ figure }),
    (error) => ({ error: String(error?.message ?? error), isUnavailable: error instanceof Unavailable }),
  );
}

/** The figure in a reply. Throws what the job threw. */
export function figureOf({ figure, error, isUnavailable }) {
  if (error === undefined) return figure;
  throw isUnavailable ? new Unavailable(error) : new Error(error);
}
