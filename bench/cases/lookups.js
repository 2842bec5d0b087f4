// Every entity points at another, far from it. A frame runs six systems, and each adds one field of the target,
// from a different component, to the entity's `total`. `read` gives the totals, in the order of spawning.
import { expectColumn } from './expect-column.js';

export const FIELDS = ['a', 'b', 'c', 'd', 'e', 'f'];

/** The place, in the order of spawning, of an entity's target. */
export const targetOf = (place, size) => (place * 7919 + 1) % size;

export const valueAt = (place, field) => (place % 5) + FIELDS.indexOf(field);

function check({ size, frames, read }) {
  const perFrame = (row) => FIELDS.reduce((total, field) => total + valueAt(targetOf(row, size), field), 0);
  expectColumn('total', read(), size, (row) => frames * perFrame(row));
}

export const lookups = {
  name: 'lookups',
  title: 'Six lookups of another entity',
  size: 100_000,
  check,
  targets: [
    { subject: 'colonnade/kernel', against: 'bitecs/arrays', within: 2.5 },
    { subject: 'colonnade/each', against: 'bitecs/arrays', within: 5 },
  ],
};

export const lookupGarbage = {
  name: 'lookup-garbage',
  title: 'Garbage from six lookups of another entity',
  measures: 'garbage',
  size: 100_000,
  check,
  // A byte for each entity. One view takes 88.
  targets: [{ subject: 'colonnade/each', atMost: 100_000 }],
};
