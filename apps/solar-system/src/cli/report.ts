import { columns, counted } from '../../../common/command-line.js';

/** What a run found. `--json` prints it as it is. */
export interface Report {
  readonly energy: number;
  readonly initialEnergy: number;
  readonly hash: string;
  readonly threads: number;
  readonly msPerFrame: number;
  readonly asteroids: number;
  readonly steps: number;
  readonly resumedAt: number;
  readonly seed: number;
  readonly hit: number;
  readonly escaped: number;
  readonly out: string;
}

export function formatReport(report: Report): string {
  return columns([
    ['Energy at the start', report.initialEnergy.toFixed(9)],
    [`Energy after ${counted(report.steps, 'step')}`, report.energy.toFixed(9)],
    ['Asteroids replaced', `${counted(report.hit, 'hit')}, ${counted(report.escaped, 'escape')}`],
    ['Time per frame', `${report.msPerFrame.toFixed(2)} ms on ${counted(report.threads, 'thread')}`],
    ['World hash', report.hash],
    ['Picture', report.out],
  ]);
}
