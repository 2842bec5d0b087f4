import { publishLog } from '../commands/shared-log.js';
import type { PhaseNode } from '../schedule/phases.js';
import type { Runner, ThreadState } from '../system/runner.js';
import { type Board, microseconds, NO_TASK, TASK } from './board.js';
import type { Gate } from './gate.js';

/** Claims and runs tasks. Every thread has one, the main thread (number 0) too. */
export class TaskLoop {
  /** What the earliest task that failed on this thread threw. */
  thrown: unknown;

  constructor(
    private readonly thread: number,
    private readonly gate: Gate,
    private readonly state: ThreadState,
    private readonly runnerOf: (system: number) => Runner,
  ) {}

  /** Runs tasks until none is ready for this thread. */
  drain(board: Board, pinnedOnly = false): void {
    const started = performance.now();
    let tasks = 0;
    let firstOpen = 0;
    for (let node = 0; node < board.nodes; ) {
      const k = pinnedOnly && !board.isPinned(node) ? NO_TASK : board.claim(node, this.thread);
      if (k === NO_TASK) {
        if (node === firstOpen && board.isFinished(node)) firstOpen++;
        node++;
        continue;
      }
      tasks++;
      // The end of a system can make an earlier one ready on another thread, so look again from the start.
      if (this.run(board, node, k)) node = firstOpen;
      this.gate.setTask(this.thread, NO_TASK);
    }
    if (tasks > 0) this.gate.account(this.thread, tasks, performance.now() - started);
  }

  /** Returns whether the task was its system's last. */
  private run(board: Board, node: number, k: number): boolean {
    const task = node * board.tasksPerNode + k;
    const phase = board.phaseOf(node);
    this.gate.setTask(this.thread, task);
    if (phase !== undefined && board.shouldRun(task)) {
      try {
        this.record(board, node, k, phase);
      } catch (thrown) {
        this.fail(board, task, thrown);
      }
    }
    if (!board.endTask(node)) return false;
    try {
      if (phase === 'body' && board.shouldRun((node + 1) * board.tasksPerNode - 1))
        this.runnerOf(board.systemOf(node)).finish();
    } catch (thrown) {
      this.fail(board, task, thrown);
    }
    board.endNode(node);
    this.gate.wake();
    return true;
  }

  private fail(board: Board, task: number, thrown: unknown): void {
    // A later task may have started here before the stop; it cannot be the one reported.
    if (board.shouldRun(task)) this.thrown = thrown;
    board.stopAt(task);
  }

  private record(board: Board, node: number, k: number, phase: PhaseNode['phase']): void {
    const { heap, recorder } = this.state;
    const { buffer } = recorder;
    const at = board.task(node * board.tasksPerNode + k);
    board.words[at + TASK.thread] = this.thread;
    const runner = this.runnerOf(board.systemOf(node));
    if (this.thread !== 0) buffer.clear();
    const start = buffer.end;
    const { timed } = board;
    if (timed) board.words[at + TASK.started] = microseconds();
    recorder.beginLog();
    try {
      runner.runPhase(phase, board.firstChunk(node, k), board.firstChunk(node, k + 1));
    } finally {
      recorder.endLog();
    }
    if (timed) board.words[at + TASK.ended] = microseconds();
    if (this.thread !== 0) publishLog(heap, buffer, (board.address >>> 2) + at + TASK.log);
    else {
      board.words[at + TASK.log] = start;
      board.words[at + TASK.logEnd] = buffer.end;
    }
  }
}
