import { judge } from './targets.js';
import { Unavailable } from './unavailable.js';

/** A peer's row that takes this many times as long as the best peer's cannot decide a target. */
const FAR_BEHIND = 3;
/** Frames this long average the machine's noise out within one round. */
const LONG_MILLISECONDS = 250;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const hasStopped = (row) => row.error !== undefined || row.unavailable !== undefined;

/** Whether more rounds of a row would only make the run long. */
function needsNoMore(benchCase, row, results) {
  if (!row.peer || row.rounds.length === 0) return false;
  if (row.rounds[0] > LONG_MILLISECONDS) return true;
  const isTarget = benchCase.targets.some(({ against }) => against === row.name || against === row.library);
  const rivals = results.filter((other) => (isTarget ? other.library === row.library : other.peer));
  return Math.min(...row.rounds) > FAR_BEHIND * Math.min(...rivals.flatMap(({ rounds }) => rounds));
}

/**
 * Measures each row once a round, and gives the case's result. Every other round goes backwards, so a
 * machine that drifts favours no row. A row's figure is the median of its rounds' medians, which
 * neither a pause within a round nor one bad round can move.
 *
 * `runJob` must do each job in a runtime of its own, so that no row shapes another's compiled code.
 */
export async function runRounds({ benchCase, rows }, { rounds, time, size = benchCase.size }, runJob) {
  const results = rows.map(({ name, library, peer }) => ({ name, library, peer, rounds: [] }));
  const { name, title, measures = 'time', counts } = benchCase;
  // Bytes held hardly vary from one process to the next.
  for (let round = 0; round < (measures === 'memory' ? 1 : rounds); round++) {
    for (const row of round % 2 === 0 ? results : results.toReversed()) {
      if (hasStopped(row) || needsNoMore(benchCase, row, results)) continue;
      try {
        row.rounds.push(await runJob({ caseName: name, rowName: row.name, size, time }));
      } catch (error) {
        row[error instanceof Unavailable ? 'unavailable' : 'error'] = error.message;
      }
    }
  }
  for (const row of results) if (!hasStopped(row)) row.figure = median(row.rounds);
  return { name, title, measures, counts, size, rows: results, targets: judge(benchCase, size, results) };
}
