import { Applier } from '../commands/applier.js';
import type { Backlog } from '../commands/backlog.js';
import { Changer } from '../commands/changer.js';
import type { LogReader } from '../commands/log-reader.js';
import { Recorder } from '../commands/recorder.js';
import { createHeap } from '../memory/heap.js';
import { Matches } from '../query/matches.js';
import { fingerprint } from '../schedule/fingerprint.js';
import type { Plan } from '../schedule/simulation.js';
import { stageOf } from '../schedule/stage.js';
import { mix } from '../schema/mix.js';
import { Registry } from '../schema/registry.js';
import { Resources } from '../storage/resources.js';
import { Store } from '../storage/store.js';
import type { ThreadState } from '../system/runner.js';
import { Gate, gateBytes } from '../threads/gate.js';
import { Pool } from '../threads/pool.js';
import { TaskLoop } from '../threads/task-loop.js';
import { Clock } from './clock.js';
import { ConstantWatcher } from './constant-watcher.js';
import { Editor } from './editor.js';
import { Extensions, type Stopwatch } from './extensions.js';
import { Hooks } from './hooks.js';
import type { Hosted } from './hosted.js';
import type { Settings } from './options.js';
import { Organiser } from './organiser.js';
import { QueryCache } from './query-cache.js';
import type { Related } from './relation-types.js';
import { type FrameStep, Schedule } from './schedule.js';
import { StageRunner } from './stage-runner.js';
import type { World } from './types.js';

/** All the parts of a live world, and its frames. Nothing else holds its memory. */
export class Engine {
  readonly store: Store;
  readonly resources: Resources;
  readonly matches: Matches;
  readonly queries: QueryCache;
  readonly changer: Changer;
  readonly backlog: Backlog;
  readonly hooks: Hooks;
  readonly extensions: Extensions = new Extensions(this);
  readonly editor: Editor;
  readonly organiser: Organiser = new Organiser(this);
  readonly applier: Applier;
  readonly clock: Clock;
  readonly gate: Gate;
  readonly thread: ThreadState;
  readonly schedule: Schedule;
  pool: Pool | undefined;
  /** The reader of `ChildOf`, once the world has met it. */
  hierarchy: Related<object> | undefined;
  /** Gives the reader of names, once the world has met `Name`. */
  names: (() => Pick<World, 'findByName' | 'findAllByName'>) | undefined;
  /** Gives the entity that has an id, or 0, once the world has met `Id`. */
  ids: { get(id: number): number } | undefined;
  /** Applies the commands that name prefabs, once the world has a library. */
  orders: { apply(log: LogReader): boolean } | undefined;
  /** Times the work of each step, while the world is profiled. */
  stopwatch: Stopwatch | undefined;
  /** How many stages of the startup have run. */
  startupDone = 0;
  /** Systems run on the calling thread alone, so far. */
  inlineTasks = 0;
  /** How many logs of the queue have been taken to be applied. */
  queueRounds = 0;
  /** Called as the world is entered from outside: no task, change or callback is under way. */
  atRest: (() => void) | undefined;
  /** `dispose` has been called, so no more systems start. */
  halted = false;
  private spareWords = new Float64Array(0);

  /** `queue` records `world.commands`. */
  constructor(
    plan: Plan,
    readonly settings: Settings,
    readonly queue: Recorder,
  ) {
    const { threads, kernels, debug } = settings;
    const heap = createHeap(settings.maxMemory);
    const registry = new Registry(plan.layouts);
    this.store = new Store(heap, registry, plan.chunkRows);
    const { allocator } = this.store;
    this.resources = new Resources(allocator, registry);
    this.matches = new Matches(this.store);
    this.queries = new QueryCache(this.store, this.matches);
    this.changer = new Changer(this.store);
    this.backlog = this.changer.backlog;
    this.hooks = new Hooks(this.changer, this.matches);
    this.editor = new Editor(this.changer);
    this.applier = new Applier(this.changer, this.matches, this.organiser);
    this.clock = new Clock(heap, settings.seed);
    this.gate = new Gate(heap, allocator.allocateZeroed(gateBytes(threads)), threads);

    const resources = this.resources.addresses;
    queue.host = { heap, engine: this };
    const recorder = new Recorder(registry, heap.limit, queue.host);
    this.thread = { heap, registry, recorder, resources, kernels, debug };
    this.schedule = new Schedule(this, plan);
    this.extensions.all.push(this.schedule, new ConstantWatcher(this));

    registry.onAdmit = (layout) => this.extensions.admit(layout);
    for (const layout of plan.layouts) this.extensions.admit(layout);
    this.schedule.open();

    if (threads > 1) {
      const loop = new TaskLoop(0, this.gate, this.thread, (system) => this.schedule.runnerOf(system));
      this.pool = new Pool(
        this.gate,
        loop,
        settings,
        fingerprint(plan, kernels),
        {
          heap: { memory: heap.memory, limit: heap.limit },
          gate: this.gate.address,
          threads,
          kernels,
          debug,
          resources,
          bindings: this.schedule.bindings,
        },
        (system) => this.schedule.numbered[system].name,
      );
    }
    queue.beginLog();
  }

  /** Tasks run so far by each thread. A system that ran inline counts as one task of thread 0. */
  tasksRun(): number[] {
    const tasks = Array.from({ length: this.gate.threads }, (_, thread) => this.gate.tasksRun(thread));
    tasks[0] += this.inlineTasks;
    return tasks;
  }

  /** What both kinds of step do at once, before their caller can queue anything more. */
  beginStep(): void {
    this.stopwatch?.beginStep();
    this.applyQueue();
  }

  stepInline(dt: number): void {
    for (const { startup } = this.schedule; this.startupDone < startup.length; this.startupDone++) {
      this.clock.publishStartup();
      if (startup[this.startupDone].choose(0)) startup[this.startupDone].runInline();
    }
    const frame = this.beginFrame(dt);
    for (let i = 0; i < frame.length; i++) {
      const step = frame[i];
      if (typeof step === 'function') step();
      else if (step.choose(dt)) step.runInline();
    }
    this.endStep(dt);
  }

  /** Runs a frame with the workers' help. It returns no promise if it needed none. */
  stepWith(pool: Pool, dt: number): Promise<void> | undefined {
    if (this.startupDone < this.schedule.startup.length)
      return this.startWith(pool).then(() => this.stepWith(pool, dt));
    return this.resume(pool, dt, this.beginFrame(dt), 0);
  }

  /** Runs one system, outside any frame. */
  runByHand(hosted: Hosted, dt: number): void {
    this.clock.publishAside(dt, this.schedule.runsByHand);
    hosted.setClock(dt);
    new StageRunner(this, stageOf([hosted.spec]), [hosted]).runInline();
    this.schedule.runsByHand++;
    this.applyQueue();
    this.backlog.settle();
  }

  private resume(
    pool: Pool,
    dt: number,
    frame: readonly FrameStep[],
    from: number,
  ): Promise<void> | undefined {
    for (let i = from; i < frame.length; i++) {
      const step = frame[i];
      const running = typeof step === 'function' ? step() : this.dispatch(pool, step, dt);
      if (running !== undefined) return running.then(() => this.resume(pool, dt, frame, i + 1));
    }
    this.endStep(dt);
    return undefined;
  }

  private async startWith(pool: Pool): Promise<void> {
    this.clock.publishStartup();
    for (const { startup } = this.schedule; this.startupDone < startup.length; this.startupDone++) {
      await this.dispatch(pool, startup[this.startupDone], 0);
    }
  }

  private dispatch(pool: Pool, stage: StageRunner, dt: number): Promise<void> | undefined {
    if (!stage.choose(dt)) return undefined;
    if (!this.settings.always && stage.runIfSmall(this.store.entities.count)) return undefined;
    return stage.runOn(pool, this.gate);
  }

  private beginFrame(dt: number): readonly FrameStep[] {
    this.clock.publish(dt);
    for (const extension of this.extensions.all) extension.beginFrame?.(dt);
    return this.schedule.frame;
  }

  private endStep(dt: number): void {
    if (this.halted) return;
    this.clock.advance(dt);
    this.schedule.countFrame();
    this.applyQueue();
    for (const extension of this.extensions.all) extension.timePassed?.(dt);
    for (const extension of this.extensions.all) extension.endFrame?.();
    this.backlog.settle();
  }

  private applyQueue(): void {
    const { queue } = this;
    const { end } = queue.buffer;
    if (end === 0) return;
    this.stopwatch?.start();
    queue.endLog();
    // Hooks can queue commands while these apply. Those wait for the next boundary.
    this.spareWords = queue.buffer.exchange(this.spareWords);
    queue.beginLog();
    queue.beginScope(mix(++this.queueRounds));
    this.applier.apply(this.spareWords, 0, end);
    for (const extension of this.extensions.all) extension.endCommands?.();
  }
}
