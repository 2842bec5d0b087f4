// Times the parts of real frames by wrapping the engine's internals. This file is only ever run in a bundle
// where `colonnade` is the same source, so the product needs no hooks for it.
import { phasesOf } from '../../packages/core/src/schedule/phases.ts';
import { Runner } from '../../packages/core/src/system/runner.ts';
import { Pool } from '../../packages/core/src/threads/pool.ts';
import { StageRunner } from '../../packages/core/src/world/stage-runner.ts';
import { median } from '../harness/rounds.js';

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs `work` while `wrapper(self, original)` stands in for a method. */
async function wrapping(type, method, wrapper, work) {
  const original = type.prototype[method];
  if (original === undefined) throw new Error(`The engine no longer has ${type.name}.${method}.`);
  type.prototype[method] = function (...args) {
    return wrapper(this, () => original.apply(this, args));
  };
  try {
    return await work();
  } finally {
    type.prototype[method] = original;
  }
}

/** One frame on one thread: for each stage, its graph and the milliseconds of each chunk of each phase. */
export async function recordTasks(step) {
  const stages = [];
  function beginStage({ stage }, run) {
    stages.push({ stage, phases: [] });
    run();
  }
  function runByChunks(runner) {
    for (const { phase } of phasesOf([{ system: runner.spec, waitsFor: [] }])) {
      const parts = phase === 'body' ? runner.list?.length : runner.passes[phase]?.size();
      const chunks =
        parts === undefined
          ? [timed(() => runner.runPhase(phase, 0, 0))]
          : Array.from({ length: parts }, (_, part) => timed(() => runner.runPhase(phase, part, part + 1)));
      stages.at(-1).phases.push({ chunks, finish: phase === 'body' ? timed(() => runner.finish()) : 0 });
    }
  }
  await wrapping(StageRunner, 'runInline', beginStage, () => wrapping(Runner, 'runAll', runByChunks, step));
  return stages;
}

/** The median milliseconds of real frames with workers, and of the parts in which only the main thread works. */
export async function recordSerialParts(step, count) {
  const frames = [];
  let mark;
  /** Puts the time since the last mark down to one part of the frame. */
  function spend(part) {
    const now = performance.now();
    frames.at(-1)[part] += now - mark;
    mark = now;
  }
  async function runStage(_, run) {
    spend('other');
    await run();
    spend('apply');
  }
  async function runTasks(_, run) {
    spend('refresh');
    await run();
    spend('tasks');
  }
  async function runFrames() {
    for (let frame = 0; frame < count; frame++) {
      frames.push({ refresh: 0, tasks: 0, apply: 0, other: 0 });
      mark = performance.now();
      await step();
      spend('other');
    }
  }
  // Every stage goes to the workers, as it does in the replay.
  await wrapping(
    StageRunner,
    'runIfSmall',
    () => false,
    () => wrapping(StageRunner, 'runOn', runStage, () => wrapping(Pool, 'run', runTasks, runFrames)),
  );
  const typical = (of) => median(frames.map(of));
  return {
    frame: typical(({ refresh, tasks, apply, other }) => refresh + tasks + apply + other),
    refresh: typical(({ refresh }) => refresh),
    apply: typical(({ apply }) => apply),
    other: typical(({ other }) => other),
  };
}
