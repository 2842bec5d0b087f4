import { Allocator } from '../../packages/core/src/memory/allocator.ts';
import { createHeap, MIN_MEMORY } from '../../packages/core/src/memory/heap.ts';
import { phasesOf } from '../../packages/core/src/schedule/phases.ts';
import { Board, NO_TASK } from '../../packages/core/src/threads/board.ts';
import { WAKES_EACH } from '../../packages/core/src/threads/gate.ts';
import { LINGER_MILLISECONDS } from '../../packages/core/src/threads/serve.ts';

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

const allocator = new Allocator(createHeap(64 * MIN_MEMORY));

function readyBoard({ stage, phases }, threads) {
  const specs = stage.map(({ system }) => system);
  const nodes = phasesOf(stage);
  const board = Board.create(allocator, threads, nodes, specs);
  for (const [node, { place, phase, system }] of nodes.entries()) {
    const splits = !system.mainThread && (phase !== 'body' || stage[place].whole === undefined);
    board.resetNode(node, phases[node].chunks.length, splits);
  }
  board.resetHead(false);
  return board;
}

/** When each thread can claim its first task, once it has woken and has passed the bell on. */
function startsAfterPause(count, post, wake) {
  const times = [0];
  for (let thread = 0; thread < count; thread++) {
    for (let woken = 0; woken < WAKES_EACH && times.length < count; woken++) {
      times[thread] += post;
      times.push(times[thread] + wake);
    }
  }
  return times;
}

/**
 * The milliseconds that a recorded stage would take. The engine's own board splits the systems and hands out the
 * tasks; only the clock is made up. A thread spends `post` on each dozing worker that it wakes, and a worker that
 * dozed, or has waited long enough to sleep, starts `wake` later.
 */
export function replayStage(recorded, count, { post, wake, isDozing }) {
  const board = readyBoard(recorded, count);
  const starts = startsAfterPause(count, post, wake);
  const threads = Array.from({ length: count }, (_, id) => ({ id, at: isDozing ? starts[id] : 0 }));

  function claim(thread) {
    for (let node = 0; node < board.nodes; node++) {
      const k = board.claim(node, thread.id);
      if (k === NO_TASK) continue;
      const { chunks, finish } = recorded.phases[node];
      thread.at += total(chunks.slice(board.firstChunk(node, k), board.firstChunk(node, k + 1)));
      thread.next = () => {
        if (!board.endTask(node)) return claim(thread);
        thread.at += finish;
        thread.next = () => release(thread, node);
      };
      return;
    }
    Object.assign(thread, { idleSince: thread.at, at: Infinity, next: undefined });
  }

  function release(thread, node) {
    board.endNode(node);
    if (board.done) return;
    for (const idle of threads.filter(({ at }) => at === Infinity)) {
      idle.at = thread.at + (thread.at - idle.idleSince > LINGER_MILLISECONDS ? wake : 0);
    }
    claim(thread);
  }

  for (;;) {
    const thread = threads.reduce((first, other) => (other.at < first.at ? other : first));
    (thread.next ?? claim)(thread);
    if (board.done) return Math.max(thread.at, isDozing ? starts[0] : 0);
  }
}
