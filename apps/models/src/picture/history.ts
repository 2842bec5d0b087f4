import type { Numbers } from '../models/model.js';

const MAX_SAMPLES = 1000;

export interface Sample {
  readonly step: number;
  readonly measures: Numbers;
}

/** A run's measures, for the plot. It thins them out as they come, so a run of any length fits. */
export class History {
  latest: Sample;
  private kept: Sample[];
  private stride = 1;

  constructor(readonly initial: Numbers) {
    this.latest = { step: 0, measures: initial };
    this.kept = [this.latest];
  }

  get samples(): readonly Sample[] {
    return this.kept.at(-1) === this.latest ? this.kept : [...this.kept, this.latest];
  }

  /** Takes the measures of the next step. */
  add(measures: Numbers): void {
    this.latest = { step: this.latest.step + 1, measures };
    if (this.latest.step % this.stride === 0) this.kept.push(this.latest);
    if (this.kept.length <= MAX_SAMPLES) return;
    this.stride *= 2;
    this.kept = this.kept.filter(({ step }) => step % this.stride === 0);
  }
}
