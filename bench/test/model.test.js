import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { predict } from '../model/predict.js';

const serial = { refresh: 0, apply: 0, other: 0, dispatch: { post: 0, wake: 0 } };

/** One recorded frame of one stage. */
function frameOf(...nodes) {
  const stage = nodes.map(({ waitsFor = [], whole, mainThread }) => ({
    system: { mainThread, uses: new Map() },
    whole,
    waitsFor,
  }));
  return [[{ stage, phases: nodes.map(({ chunks }) => ({ chunks, finish: 0 })) }]];
}

const eight = Array(8).fill(1);

test.each([
  ['a split system is shared out', [{ chunks: eight }], 2],
  ['one chunk too many costs a whole turn', [{ chunks: [...eight, 1] }], 3],
  ['a system that stays whole is not', [{ chunks: eight, whole: 'it writes a resource' }], 8],
  ['independent systems overlap', [{ chunks: [5] }, { chunks: [3] }], 5],
  ['dependent systems do not', [{ chunks: [5] }, { chunks: eight, waitsFor: [0] }], 7],
  ['nor do those of the main thread', [5, 3].map((time) => ({ chunks: [time], mainThread: true })), 8],
])('on four modelled threads, %s', (_, nodes, frame) => {
  expect(predict(frameOf(...nodes), serial, 4).frame).toBe(frame);
});

test('serial parts add to a modelled frame, and long ones make workers need waking', () => {
  const dispatch = { post: 0.125, wake: 0.25 };
  const frames = frameOf({ chunks: [1, 1] });
  expect(predict(frames, { ...serial, dispatch }, 2)).toMatchObject({ frame: 1, afterPause: 1.375 });
  expect(predict(frames, { ...serial, dispatch, apply: 2 }, 2)).toMatchObject({
    frame: 3.375,
    parts: { shared: 1, waiting: 0, dispatch: 0.375, apply: 2 },
  });
});

test('--model records the real engine', () => {
  const run = fileURLToPath(new URL('../run.js', import.meta.url));
  const flags = '--model --case particles --size 2000 --rounds 1 --json'.split(' ');
  const [{ predictions }] = JSON.parse(spawnSync(process.execPath, [run, ...flags]).stdout).cases;
  expect(predictions.map(({ threads }) => threads)).toEqual([2, 4, 8, 16]);
  for (const part of ['shared', 'refresh', 'apply']) expect(predictions[0].parts[part]).toBeGreaterThan(0);
});
