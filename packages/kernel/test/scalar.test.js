import { component, f64, i32, lookup, read, u32, write } from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { expect, test } from 'vitest';
import { functionFrom, rowsAfter } from './support/compare.js';

const Pair = component('Pair', {
  a: i32,
  b: i32,
  big: u32,
  real: f64,
  visits: i32,
  index: f64,
  element: f64,
});
const table = [10, 11, 12, 13, 14, 15, 16];
const EDGES = [0, 1, -1, 3, -3, 65536, 2 ** 29 - 1, 2 ** 29, -(2 ** 29), 2 ** 31 - 1, -(2 ** 31)];

// Scalar code stops guessing while it is often wrong, so plain rows come between the others.
const pairs = EDGES.flatMap((a) => EDGES.flatMap((b) => [[a, b], ...Array(8).fill([2, 1])])).map(
  ([a, b]) => ({
    a,
    b,
    big: a >>> 0,
    real: a / b,
    visits: 0,
  }),
);

test.each([
  'a + b',
  'a - b',
  'a * b',
  'a * b + 1',
  '-a',
  'a % b',
  '(a + b) % 7',
  'big % b',
  'big - b',
  'Math.floor(real)',
  'Math.ceil(real) * 2',
])('scalar code computes the index %s as JavaScript does, and stores once, at every edge', (index) => {
  const each = functionFrom(`({ pair }, { table }) => {
    const { a, b, big, real } = pair;
    pair.visits++;
    const index = ${index};
    pair.index = index;
    if (pair.visits === a) pair.element = +table[index];
    else if (a === 2) pair.element = table[index] * 2;
  }`);
  // It looks up what it writes, so its rows run one at a time.
  const uses = { pairs: lookup(read(Pair)) };
  const subject = kernel('subject', { query: { pair: write(Pair) }, uses, constants: { table }, each });
  const due = pairs.map((values) => ({ pair: { ...values, index: 0, element: 0 } }));
  for (const row of due) each(row, { table });
  expect(
    rowsAfter(subject, { components: { pair: Pair }, rows: pairs.map((values) => [Pair(values)]) }),
  ).toEqual(due);
});
