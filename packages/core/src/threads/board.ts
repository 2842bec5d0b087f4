import type { Allocator } from '../memory/allocator.js';
import type { Heap } from '../memory/heap.js';
import { PHASES, type PhaseNode } from '../schedule/phases.js';
import type { SystemSpec } from '../system/system.js';

/**
 * One stage's tasks, as i32 words. A task is some consecutive chunks of one system, and tasks are
 * numbered `node * tasksPerNode + k`, which is the order of the guarantee.
 *
 *   head:  [ nodes | nodesLeft | stopAt | timed ]
 *   node:  [ system | pinned | edgesIn | edgesStart | edgesEnd | chunks | tasks | waitingOn | tasksLeft | phase ]
 *          [ low << 16 | high ] for each thread: its share of the node's unclaimed tasks
 *   edges: the nodes that wait for each node
 *   task:  [ log | logEnd | thread | started | ended ]
 *
 * A node is one phase of a system. The parts of a pass count as its `chunks`. One that is skipped has a task that does nothing, to keep the order.
 * The main thread fills it before it opens the gate. Only the claiming thread writes a task's words,
 * and its decrement of `tasksLeft` publishes them with all that the task wrote. A worker's `log` is
 * the address of a chain of blocks; the main thread's is a range of its own buffer. `started` and `ended`
 * are from {@link microseconds}, and are written only if the board is `timed`.
 */
const HEAD = { nodes: 0, nodesLeft: 1, stopAt: 2, timed: 3, words: 16 } as const;
const NODE = {
  system: 0,
  pinned: 1,
  edgesIn: 2,
  edgesStart: 3,
  edgesEnd: 4,
  chunks: 5,
  tasks: 6,
  waitingOn: 7,
  tasksLeft: 8,
  phase: 9,
  shares: 10,
} as const;
export const TASK = { log: 0, logEnd: 1, thread: 2, started: 3, ended: 4, words: 5 } as const;

export const NO_TASK = -1;
/** In place of a node's count of chunks. */
export const SKIPPED = -1;
const NEVER = 2 ** 31 - 1;
/** Enough that the last task to end leaves little idle time, and few enough that claims cost little. */
const TASKS_PER_THREAD = 32;

/** A clock that all threads share. A word keeps only its low 32 bits, which is enough for a difference. */
export function microseconds(): number {
  return (performance.timeOrigin + performance.now()) * 1000;
}

export class Board {
  readonly words: Int32Array;
  readonly nodes: number;
  readonly tasksPerNode: number;
  private readonly viewed: Int32Array;
  private readonly nodeWords: number;
  private readonly tasksStart: number;
  private readonly edgesStart: number;

  /** Lays a stage out in shared memory. `systems` gives each system its number. */
  static create(
    allocator: Allocator,
    threads: number,
    stage: readonly PhaseNode[],
    systems: readonly SystemSpec[],
  ): Board {
    const address = allocator.allocateZeroed(Board.bytes(threads, stage), true);
    allocator.heap.i32[(address >>> 2) + HEAD.nodes] = stage.length;
    const board = new Board(allocator.heap, address, threads);
    board.describe(stage, systems);
    return board;
  }

  static bytes(threads: number, stage: readonly PhaseNode[]): number {
    const edges = stage.reduce((total, node) => total + node.waitsFor.length, 0);
    return (Board.sections(threads, stage.length).edgesStart + edges) * 4;
  }

  private static sections(
    threads: number,
    nodes: number,
  ): { nodeWords: number; tasksStart: number; edgesStart: number } {
    const nodeWords = Math.ceil((NODE.shares + threads) / 16) * 16;
    const tasksStart = HEAD.words + nodes * nodeWords;
    return {
      nodeWords,
      tasksStart,
      edgesStart: tasksStart + nodes * threads * TASKS_PER_THREAD * TASK.words,
    };
  }

  constructor(
    heap: Heap,
    readonly address: number,
    private readonly threads: number,
  ) {
    this.words = heap.i32.subarray(address >>> 2);
    this.viewed = heap.i32;
    this.nodes = this.words[HEAD.nodes];
    this.tasksPerNode = threads * TASKS_PER_THREAD;
    const sections = Board.sections(threads, this.nodes);
    this.nodeWords = sections.nodeWords;
    this.tasksStart = sections.tasksStart;
    this.edgesStart = sections.edgesStart;
  }

  /** Whether a board of another size may have taken its address. */
  isStale(heap: Heap): boolean {
    return heap.i32 !== this.viewed || this.words[HEAD.nodes] !== this.nodes;
  }

  get done(): boolean {
    return Atomics.load(this.words, HEAD.nodesLeft) === 0;
  }

  /** The earliest task that has failed, or {@link NO_TASK}. */
  get failedTask(): number {
    const task = Atomics.load(this.words, HEAD.stopAt);
    return task === NEVER ? NO_TASK : task;
  }

  systemOf(node: number): number {
    return this.words[this.node(node) + NODE.system];
  }

  /** `undefined` if the node is skipped in this frame. */
  phaseOf(node: number): PhaseNode['phase'] | undefined {
    const at = this.node(node);
    if (this.words[at + NODE.chunks] === SKIPPED) return undefined;
    const phase = this.words[at + NODE.phase];
    return phase < 0 ? PHASES[~phase] : phase;
  }

  isPinned(node: number): boolean {
    return this.words[this.node(node) + NODE.pinned] === 1;
  }

  tasksOf(node: number): number {
    return this.words[this.node(node) + NODE.tasks];
  }

  /** The index, in `words`, of a task's words. */
  task(task: number): number {
    return this.tasksStart + task * TASK.words;
  }

  /** The place in the chunk list at which a node's task number `k` starts. */
  firstChunk(node: number, k: number): number {
    return Math.floor((k * this.words[this.node(node) + NODE.chunks]) / this.tasksOf(node));
  }

  /** Readies one node for a frame, and returns how many tasks it has. */
  resetNode(node: number, chunks: number, split: boolean): number {
    const { words, threads } = this;
    const at = this.node(node);
    const tasks = split ? Math.max(1, Math.min(chunks, this.tasksPerNode)) : 1;
    words[at + NODE.chunks] = chunks;
    words[at + NODE.tasks] = tasks;
    words[at + NODE.tasksLeft] = tasks;
    words[at + NODE.waitingOn] = words[at + NODE.edgesIn];
    // A thread gets the same share in every frame, so its chunks are still in its cache.
    for (let thread = 0; thread < threads; thread++) {
      const low = Math.ceil((thread * tasks) / threads);
      words[at + NODE.shares + thread] = (low << 16) | Math.ceil(((thread + 1) * tasks) / threads);
    }
    const first = this.task(node * this.tasksPerNode);
    for (let word = first; word < first + tasks * TASK.words; word++) words[word] = 0;
    return tasks;
  }

  get timed(): boolean {
    return this.words[HEAD.timed] === 1;
  }

  resetHead(timed: boolean): void {
    this.words[HEAD.timed] = timed ? 1 : 0;
    this.words[HEAD.nodesLeft] = this.nodes;
    this.words[HEAD.stopAt] = NEVER;
  }

  isFinished(node: number): boolean {
    return Atomics.load(this.words, this.node(node) + NODE.tasksLeft) === 0;
  }

  /** Takes a ready task of a node, the thread's own first, and returns its `k`, or {@link NO_TASK}. */
  claim(node: number, thread: number): number {
    const { words, threads } = this;
    const at = this.node(node);
    if (thread !== 0 && this.isPinned(node)) return NO_TASK;
    if (Atomics.load(words, at + NODE.waitingOn) !== 0) return NO_TASK;
    for (let step = 0; step < threads; step++) {
      const share = at + NODE.shares + ((thread + step) % threads);
      for (
        let range = Atomics.load(words, share);
        range >> 16 < (range & 0xffff);
        range = Atomics.load(words, share)
      ) {
        // The owner works from the front and others from the back, so they meet only at the end.
        const rest = step === 0 ? range + 0x10000 : range - 1;
        if (Atomics.compareExchange(words, share, range, rest) === range)
          return step === 0 ? range >> 16 : rest & 0xffff;
      }
    }
    return NO_TASK;
  }

  /** Whether a task should run. Those before a failure still do, so the failure reported is the first in order. */
  shouldRun(task: number): boolean {
    return task < Atomics.load(this.words, HEAD.stopAt);
  }

  /** Skips every task after `task`. */
  stopAt(task: number): void {
    for (
      let seen = Atomics.load(this.words, HEAD.stopAt);
      task < seen;
      seen = Atomics.load(this.words, HEAD.stopAt)
    ) {
      Atomics.compareExchange(this.words, HEAD.stopAt, seen, task);
    }
  }

  /** Counts a task as over, and returns whether it was its node's last. */
  endTask(node: number): boolean {
    return Atomics.sub(this.words, this.node(node) + NODE.tasksLeft, 1) === 1;
  }

  /** Releases the nodes that wait for this one. */
  endNode(node: number): void {
    const { words } = this;
    const at = this.node(node);
    for (let edge = words[at + NODE.edgesStart]; edge < words[at + NODE.edgesEnd]; edge++) {
      Atomics.sub(words, this.node(words[edge]) + NODE.waitingOn, 1);
    }
    Atomics.sub(words, HEAD.nodesLeft, 1);
  }

  private node(node: number): number {
    return HEAD.words + node * this.nodeWords;
  }

  private describe(stage: readonly PhaseNode[], systems: readonly SystemSpec[]): void {
    const { words } = this;
    let edge = this.edgesStart;
    for (const [node, { system, phase, waitsFor }] of stage.entries()) {
      const at = this.node(node);
      words[at + NODE.system] = systems.indexOf(system);
      words[at + NODE.pinned] = system.mainThread ? 1 : 0;
      words[at + NODE.phase] = typeof phase === 'number' ? phase : ~PHASES.indexOf(phase);
      words[at + NODE.edgesIn] = waitsFor.length;
      words[at + NODE.edgesStart] = edge;
      for (const [later, other] of stage.entries()) if (other.waitsFor.includes(node)) words[edge++] = later;
      words[at + NODE.edgesEnd] = edge;
    }
  }
}
