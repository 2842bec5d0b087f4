import { columns, counted } from '../../../common/command-line.js';
import { EXHIBITS } from '../exhibits/index.js';
import type { ModelName } from '../models/index.js';
import type { Numbers } from '../models/model.js';

export interface Run {
  readonly threads: number;
  readonly msPerStep: number;
  readonly hash: string;
}

/** What a run found. `--json` prints it as it is. */
export interface Report extends Run {
  readonly model: ModelName;
  readonly params: Numbers;
  readonly agents: number;
  readonly steps: number;
  readonly seed: number;
  readonly initial: Numbers;
  readonly final: Numbers;
  /** The same run on another number of threads. */
  readonly check?: Run;
  readonly out: string;
}

function speedOf({ msPerStep }: Run, { model, agents, steps }: Report): string {
  if (steps === 0) return 'no step to time';
  const rate = ((1000 * agents) / msPerStep).toLocaleString('en-US', { maximumSignificantDigits: 3 });
  return `${msPerStep.toFixed(2)} ms a step, or ${rate} ${EXHIBITS[model].agents} a second`;
}

export function formatReport(report: Report): string {
  const { model, initial, final, steps, check } = report;
  const reference = EXHIBITS[model].referenceFor?.(report.params);
  const runs = check === undefined ? [report] : [report, check];
  const measures = Object.entries(EXHIBITS[model].measures).map(([name, { label }]) => [
    label,
    ...[initial, final].map((values) => values[name].toFixed(6).padStart(9)),
  ]);
  return columns([
    ['', ...[0, steps].map((step) => `Step ${step}`.padStart(9))],
    ...measures,
    ...(reference === undefined ? [] : [['Published', reference]]),
    ...runs.map((run) => [`Speed on ${counted(run.threads, 'thread')}`, speedOf(run, report)]),
    ...runs.map((run) => [
      `Hash on ${counted(run.threads, 'thread')}`,
      run === check ? `${run.hash} (${run.hash === report.hash ? 'the same' : 'DIFFERENT'})` : run.hash,
    ]),
    ['Picture', report.out],
  ]);
}
