import { arrange } from '../../../core/src/schedule/arrange.js';
import { fingerprint } from '../../../core/src/schedule/fingerprint.js';
import type { Plan } from '../../../core/src/schedule/simulation.js';
import { stageOf } from '../../../core/src/schedule/stage.js';
import { ColonnadeError } from '../../../core/src/schema/error.js';
import type { SystemSpec } from '../../../core/src/system/system.js';
import { bind, bindingBytes } from '../../../core/src/threads/binding.js';
import { NO_TASK } from '../../../core/src/threads/board.js';
import { Pool } from '../../../core/src/threads/pool.js';
import { TaskLoop } from '../../../core/src/threads/task-loop.js';
import type { Engine } from '../../../core/src/world/engine.js';
import type { Roster } from '../../../core/src/world/roster.js';
import { NeedsPageReload } from './definitions.js';
import type { LaterPlacement } from './serve.js';

/** One change of a world's simulation. The new workers start while the old ones still run its frames. */
export class Swap {
  /** Resolves when the new workers have joined. */
  readonly ready: Promise<void> | undefined;
  /** The plan, bindings and workers that the world is not using: the new ones, and after `commit` the old. */
  private spare: { plan: Plan; bindings: readonly number[]; pool: Pool | undefined };

  /** Call it between steps. */
  constructor(
    private readonly engine: Engine,
    plan: Plan,
  ) {
    const { registry, allocator } = engine.store;
    if (plan.chunkRows !== engine.schedule.plan.chunkRows) throw new NeedsPageReload('chunkRows has changed');
    for (const layout of plan.layouts) {
      try {
        if (layout.kind === 'resource') engine.resources.addressOf(layout);
        else registry.idOf(layout);
      } catch (error) {
        if ((error as ColonnadeError).code !== 'DUPLICATE_NAME') throw error;
        throw new NeedsPageReload(`${layout.name} has been defined anew`);
      }
    }
    const bindings = plan.systems.map((system) => allocator.allocateZeroed(bindingBytes(system)));
    this.spare = { plan, bindings, pool: engine.pool && this.startWorkers(plan, bindings) };
    this.ready = this.spare.pool?.ready;
  }

  /** Call it between steps. If a system cannot join, the world is left as it was. */
  commit(roster: Roster): void {
    const { engine, spare } = this;
    const { schedule } = engine;
    const old = { plan: schedule.plan, bindings: schedule.bindings, pool: engine.pool };
    const started = engine.startupDone >= schedule.startup.length;
    const { stages, joining, leaving } = this.difference(old.plan, spare.plan);
    schedule.plan = spare.plan;
    schedule.bindings = spare.bindings;
    try {
      roster.change(stages, joining, leaving);
    } finally {
      // A teardown that throws does not stop the change.
      if (schedule.stages === stages) {
        this.spare = old;
        if (started) engine.startupDone = schedule.startup.length;
        this.handOver(old.pool, spare.pool);
      } else {
        schedule.plan = old.plan;
        schedule.bindings = old.bindings;
        schedule.layOut(schedule.stages);
      }
      for (const [index, system] of schedule.plan.systems.entries()) {
        const hosted = schedule.hosted.get(system.name);
        if (hosted?.spec === system) bind(engine.store.heap, schedule.bindings[index], hosted.addresses);
      }
    }
  }

  /** Ends the workers that the world is not using. */
  async dismiss(): Promise<void> {
    await this.spare.pool?.close(dismissal());
  }

  /** Call it between steps, after `dismiss`. */
  free(): void {
    const { plan, bindings } = this.spare;
    for (const [index, system] of plan.systems.entries())
      this.engine.store.allocator.free(bindings[index], bindingBytes(system));
  }

  /** Systems that the program has added stay, and those that it has removed stay out. */
  private difference(old: Plan, next: Plan): Difference {
    const { hosted, stages } = this.engine.schedule;
    const lists = (plan: Plan, name: string): boolean => plan.systems.some((system) => system.name === name);
    const isIn = ({ name }: SystemSpec): boolean => hosted.has(name) || !lists(old, name);
    const joining = next.systems.filter((system) => isIn(system) && !old.systems.includes(system));
    const leaving = [...hosted.values()].filter(
      ({ spec: { name } }) =>
        joining.some((one) => one.name === name) || (lists(old, name) && !lists(next, name)),
    );
    const current = (system: SystemSpec): SystemSpec =>
      joining.includes(system) ? system : (hosted.get(system.name)?.spec as SystemSpec);
    const added = stages.steps.filter((step) => step && !lists(old, step.name) && !lists(next, step.name));
    const steps = next.steps.filter((step) => !step || isIn(step)).map((step) => step && current(step));
    const startup = next.startup.map((stage) =>
      stageOf(
        stage
          .map(({ system }) => system)
          .filter(isIn)
          .map(current),
      ),
    );
    return { stages: { startup, ...arrange([...steps, ...added], () => true) }, joining, leaving };
  }

  private startWorkers(plan: Plan, bindings: readonly number[]): Pool {
    const { gate, thread, schedule, settings } = this.engine;
    const { heap, registry, resources, kernels, debug } = thread;
    const placement: LaterPlacement = {
      heap: { memory: heap.memory, limit: heap.limit },
      gate: gate.address,
      threads: gate.threads,
      kernels,
      debug,
      resources,
      bindings,
      ids: { names: registry.layouts.map(({ name }) => name), shared: registry.shared },
    };
    const loop = new TaskLoop(0, gate, thread, (system) => schedule.runnerOf(system));
    return new Pool(
      gate,
      loop,
      settings,
      fingerprint(plan, kernels),
      placement,
      (system) => schedule.numbered[system].name,
    );
  }

  private handOver(old: Pool | undefined, next: Pool | undefined): void {
    if (old === undefined || next === undefined) return;
    const { gate } = this.engine;
    this.engine.pool = next;
    // The next step waits for this, since an old worker that is still alive would claim its tasks.
    next.ready = old.close(dismissal()).then(() => {
      for (let thread = 1; thread < gate.threads; thread++) {
        gate.setInside(thread, false);
        gate.setTask(thread, NO_TASK);
        gate.setListening(thread, false);
      }
    });
  }
}

interface Difference {
  readonly stages: Parameters<Roster['change']>[0];
  readonly joining: Parameters<Roster['change']>[1];
  readonly leaving: Parameters<Roster['change']>[2];
}

function dismissal(): ColonnadeError {
  return new ColonnadeError('WORKER_FAILED', 'The worker was replaced by a hot reload.');
}
