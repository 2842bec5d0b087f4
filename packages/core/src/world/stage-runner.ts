import { collectLog, releaseLog } from '../commands/shared-log.js';
import { type PhaseNode, phasesOf } from '../schedule/phases.js';
import type { Stage } from '../schedule/stage.js';
import type { ThreadState } from '../system/runner.js';
import { Board, NO_TASK, SKIPPED, TASK } from '../threads/board.js';
import type { Gate } from '../threads/gate.js';
import type { Pool } from '../threads/pool.js';
import { systemFailed } from '../threads/thrown.js';
import type { Engine } from './engine.js';
import type { Extension } from './extensions.js';
import type { Hosted } from './hosted.js';
import { DISPATCH_MILLISECONDS, Lineup, splits } from './lineup.js';

/** A stage far too small to dispatch is timed only this often, since reading the clock would be much of its cost. */
const FRAMES_PER_TIMING = 16;
const MAX_LINEUPS = 64;

/** Runs one stage, on the calling thread or on all, and applies its commands. */
export class StageRunner {
  private readonly state: ThreadState;
  private readonly extensions: readonly Extension[];
  private readonly nodes: readonly PhaseNode[];
  /** Whether each system is in the lineup. */
  private readonly runs: boolean[];
  private readonly lineups = new Map<string, Lineup>();
  private lineup: Lineup;
  private board: Board | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly stage: Stage,
    private readonly hosted: readonly Hosted[],
  ) {
    this.state = engine.thread;
    this.extensions = engine.extensions.all;
    this.nodes = phasesOf(stage);
    this.runs = hosted.map(() => true);
    this.lineup = this.findLineup();
  }

  /** Decides which systems run this time, and returns whether any does. */
  choose(dt: number): boolean {
    const { hosted, runs } = this;
    if (this.engine.halted) return false;
    let changed = false;
    try {
      for (let i = 0; i < hosted.length; i++) {
        if (hosted[i].decide(dt) === runs[i]) continue;
        runs[i] = !runs[i];
        changed = true;
      }
    } finally {
      if (changed) this.lineup = this.findLineup();
    }
    return this.lineup.runners.length > 0;
  }

  release(): void {
    const { store, gate } = this.engine;
    if (this.board !== undefined)
      store.allocator.free(this.board.address, Board.bytes(gate.threads, this.nodes));
  }

  runInline(): void {
    this.runSystems();
    this.applyInline();
  }

  /** Runs the stage inline if it is too small to pay for dispatch, and returns whether it did. */
  runIfSmall(entities: number): boolean {
    const { lineup } = this;
    if (lineup.cost >= DISPATCH_MILLISECONDS && lineup.canOverlap()) return false;
    const steady = lineup.cost < DISPATCH_MILLISECONDS / 4 && entities <= lineup.entitiesWhenTimed * 2;
    if (steady && lineup.inlineRuns % FRAMES_PER_TIMING !== 0) this.runSystems();
    else {
      const started = performance.now();
      this.runSystems();
      lineup.observe(performance.now() - started);
      lineup.entitiesWhenTimed = entities;
    }
    this.applyInline();
    return true;
  }

  async runOn(pool: Pool, gate: Gate): Promise<void> {
    const { store, schedule } = this.engine;
    this.board ??= Board.create(store.allocator, gate.threads, this.nodes, schedule.numbered);
    const { board } = this;
    const { heap, recorder } = this.state;
    this.begin();
    for (let node = 0; node < board.nodes; node++) this.resetNode(board, node);
    board.resetHead(this.engine.stopwatch !== undefined);
    this.engine.stopwatch?.start();
    const busy = gate.busy();
    let ended = false;
    try {
      store.allocator.lend();
      await pool.run(board);
      const failed = board.failedTask;
      if (failed !== NO_TASK) {
        const { name } = this.nodes[Math.floor(failed / board.tasksPerNode)].system;
        throw systemFailed(name, await pool.thrownBy(board, failed));
      }
      this.lineup.observe(gate.busy() - busy);
      this.engine.stopwatch?.ranBoard(board);
      heap.refresh();
      store.allocator.recall();
      ended = true;
      this.endTasks(false);
      this.forEachLog(board, (log, end, thread) => this.applyLog(log, end, thread));
      this.endCommands();
    } finally {
      heap.refresh();
      store.allocator.recall();
      if (!ended) this.endTasks(true);
      this.forEachLog(board, (log, _, thread) => thread !== 0 && releaseLog(heap, log));
      recorder.buffer.clear();
    }
  }

  private begin(): void {
    const { extensions } = this;
    const { stage, refreshes } = this.lineup;
    try {
      for (let i = 0; i < extensions.length; i++) extensions[i].beginStage?.(stage);
      for (let i = 0; i < refreshes.length; i++) refreshes[i].refresh();
    } catch (error) {
      this.endTasks(true);
      throw error;
    }
  }

  private endTasks(failed: boolean): void {
    const { extensions } = this;
    try {
      for (let i = 0; i < extensions.length && !failed; i++) extensions[i].prepareEnd?.();
    } catch (error) {
      this.endTasks(true);
      throw error;
    }
    for (let i = 0; i < extensions.length; i++) extensions[i].endTasks?.(this.lineup.stage, failed);
  }

  private endCommands(): void {
    const { extensions } = this;
    for (let i = 0; i < extensions.length; i++) extensions[i].endCommands?.();
  }

  private runSystems(): void {
    const { runners } = this.lineup;
    const { recorder } = this.state;
    this.begin();
    this.lineup.inlineRuns++;
    this.engine.inlineTasks += runners.length;
    recorder.beginLog();
    const { stopwatch } = this.engine;
    stopwatch?.start();
    let index = 0;
    try {
      for (; index < runners.length && !this.engine.halted; index++) {
        runners[index].runAll();
        stopwatch?.ranInline(runners[index].spec.name);
      }
    } catch (thrown) {
      recorder.endLog();
      recorder.buffer.clear();
      this.endTasks(true);
      throw systemFailed(runners[index].spec.name, thrown);
    }
    recorder.endLog();
  }

  private applyInline(): void {
    const { buffer } = this.state.recorder;
    try {
      this.endTasks(false);
      if (buffer.end > 0) this.engine.applier.apply(buffer.words, 0, buffer.end);
      this.endCommands();
    } finally {
      buffer.clear();
    }
  }

  private applyLog(log: number, end: number, thread: number): void {
    const { buffer } = this.state.recorder;
    if (thread === 0) {
      if (end > log) this.engine.applier.apply(buffer.words, log, end);
    } else if (log !== 0) {
      const start = buffer.end;
      collectLog(this.state.heap, log, buffer);
      this.engine.applier.apply(buffer.words, start, buffer.end);
    }
  }

  /** Visits the tasks' logs by system, then chunk, whichever thread wrote them and whenever. */
  private forEachLog(board: Board, visit: (log: number, end: number, thread: number) => void): void {
    const { words } = board;
    for (let node = 0; node < board.nodes; node++) {
      for (let k = 0; k < board.tasksOf(node); k++) {
        const at = board.task(node * board.tasksPerNode + k);
        visit(words[at + TASK.log] >>> 0, words[at + TASK.logEnd], words[at + TASK.thread]);
      }
    }
  }

  private resetNode(board: Board, node: number): void {
    const { place, phase } = this.nodes[node];
    if (!this.runs[place]) board.resetNode(node, SKIPPED, false);
    else if (typeof phase === 'number')
      board.resetNode(node, this.hosted[place].runner.passes[phase].size(), !board.isPinned(node));
    else if (phase !== 'body' || this.stage[place].system.query === undefined)
      board.resetNode(node, 0, false);
    else board.resetNode(node, this.hosted[place].lists[0].length, splits(this.stage[place]));
  }

  private findLineup(): Lineup {
    const { lineups, runs } = this;
    const key = runs.join();
    if (lineups.size === MAX_LINEUPS) lineups.clear();
    if (!lineups.has(key)) lineups.set(key, new Lineup(this.stage, this.hosted, runs));
    return lineups.get(key) as Lineup;
  }
}
