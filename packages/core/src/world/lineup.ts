import type { Node, Stage } from '../schedule/stage.js';
import type { Runner } from '../system/runner.js';
import type { Hosted } from './hosted.js';

/** Work below this does not repay a comlink call and the caches' warming. */
export const DISPATCH_MILLISECONDS = 0.1;

export function splits({ whole, system }: Node): boolean {
  return whole === undefined && !system.mainThread && system.query !== undefined;
}

/**
 * Those systems of a stage that run together in some frames. Each lineup has its own cost, so that a
 * heavy system that seldom runs is not judged by the frames without it.
 */
export class Lineup {
  /** Its edges still count places in the whole stage. */
  readonly stage: Stage;
  readonly runners: readonly Runner[];
  readonly refreshes: Hosted['refreshes'];
  /** Recent milliseconds of work a frame, on all threads together. */
  cost = DISPATCH_MILLISECONDS;
  entitiesWhenTimed = 0;
  inlineRuns = 0;
  private readonly hosted: readonly Hosted[];
  private readonly branches: boolean;

  constructor(whole: Stage, hosted: readonly Hosted[], runs: readonly boolean[]) {
    const stage = whole.filter((_, node) => runs[node]);
    this.stage = stage;
    this.hosted = hosted.filter((_, node) => runs[node]);
    this.runners = this.hosted.map(({ runner }) => runner);
    this.refreshes = this.hosted.flatMap(({ refreshes }) => refreshes);
    this.branches = stage.some(
      ({ edges }, node) => node > 0 && !edges.some(({ from }) => whole[from] === stage[node - 1]),
    );
  }

  /** Whether any two tasks of this frame could run at once. */
  canOverlap(): boolean {
    if (this.branches) return true;
    return this.hosted.some(({ lists, runner, spec }, place) => {
      if (runner.passes.length > 0 && !spec.mainThread) return true;
      if (!splits(this.stage[place])) return false;
      lists[0].refresh();
      return lists[0].length > 1;
    });
  }

  observe(milliseconds: number): void {
    // One slow frame, such as the first, before the code is compiled, should soon be forgotten.
    this.cost = (this.cost + Math.min(milliseconds, DISPATCH_MILLISECONDS * 8)) / 2;
  }
}
