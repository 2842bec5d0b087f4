// The data that random programs run on. A new field type starts here.
import {
  array,
  bool,
  component,
  f32,
  f64,
  has,
  i8,
  i16,
  i32,
  lookup,
  maximum,
  minimum,
  nearby,
  oneOf,
  optional,
  previous,
  query,
  read,
  related,
  relation,
  resource,
  single,
  sum,
  u8,
  u16,
  u32,
  write,
} from 'colonnade';
import fc from 'fast-check';
import { mentions, patternFor } from '../support/compare.js';

const EDGES = [
  NaN,
  0,
  -0,
  Infinity,
  -Infinity,
  0.5,
  -0.5,
  1,
  -1,
  2 ** 24,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
  1e-40,
];

function whole(min, max) {
  const small = fc.integer({ min: Math.max(min, -3), max: 6 });
  return fc.oneof(small, fc.constantFrom(min, max), fc.integer({ min, max }));
}

const ordinary = fc.integer({ min: -2000, max: 2000 }).map((n) => n / 100);
const float = (any) => fc.oneof(fc.constantFrom(...EDGES), ordinary, ordinary, whole(-9, 9), any);

export const MOODS = ['calm', 'wary', 'wild'];

/** Each field is named after its type, and comes with the values that it starts with. */
const FIELDS = {
  i8: [i8, whole(-128, 127)],
  u8: [u8, whole(0, 255)],
  i16: [i16, whole(-32768, 32767)],
  u16: [u16, whole(0, 65535)],
  i32: [i32, whole(-(2 ** 31), 2 ** 31 - 1)],
  u32: [u32, whole(0, 2 ** 32 - 1)],
  f32: [f32, float(fc.float())],
  f64: [f64, float(fc.double())],
  bool: [bool, fc.boolean()],
  mood: [oneOf(...MOODS), fc.constantFrom(...MOODS)],
  // The same texts at other indices.
  temper: [oneOf('wild', 'calm', 'wary'), fc.constantFrom(...MOODS)],
};

export const INTEGERS = ['i8', 'u8', 'i16', 'u16', 'i32', 'u32'];
export const ARRAY_LENGTH = 5;

const ARRAYS = Object.fromEntries(
  [...INTEGERS, 'f32', 'f64'].map((name) => {
    const [type, values] = FIELDS[name];
    const elements = fc.array(values, { minLength: ARRAY_LENGTH, maxLength: ARRAY_LENGTH });
    return [name, [array(type, ARRAY_LENGTH), elements]];
  }),
);

const side = (fields, index) =>
  Object.fromEntries(Object.entries(fields).map(([name, pair]) => [name, pair[index]]));
const valuesOf = (fields) => fc.record(side(fields, 1), { noNullPrototype: true });

const A = component('A', side(FIELDS, 0));
const B = component('B', side(FIELDS, 0));
const Shared = resource('Shared', side(FIELDS, 0));
const Lists = resource('Lists', side(ARRAYS, 0));
const Own = component('Own', side(ARRAYS, 0));
const Extra = component('Extra', side(FIELDS, 0));
const Spot = component('Spot', { x: f32, y: f32, u8 });
const Few = component('Few');
const Knows = relation('Knows', {}, { many: true });
const Totals = resource('Totals', { total: f64, least: f64, most: f64 });

const constants = {
  tuning: { gain: 0.3, steps: 3, favourite: 'wary' },
  tables: {
    short: [3, -1, 200, 7],
    long: Uint32Array.from({ length: 20 }, (_, i) => i * 2 ** 27 + i),
    real: [0.1, -0, NaN, 2 ** 40],
    rows: [{ size: 4 }, {}, { size: -0.5 }],
    grid: [Int8Array.of(1, -2, 3), [4, 5, 6]],
    moods: ['wild', 'calm', 'wild'],
    byMood: { calm: { size: 1 }, wary: { size: 2 ** 33 }, wild: { size: -7 } },
  },
  sorted(x, y) {
    if (x < y) return { low: x, high: y };
    return { low: y, high: x };
  },
  clamp(x, low, high = 100) {
    if (x < low) return low;
    return Math.min(x, high);
  },
  bump: (target, by) => {
    if (target.bool) return;
    target.i16 += by;
  },
};

const ACCESS = {
  query: { a: write(A), b: write(B), own: write(Own), extra: optional(write(Extra)) },
  where: [has(Spot)],
  uses: {
    shared: read(Shared),
    lists: read(Lists),
    total: sum(Totals, 'total'),
    least: minimum(Totals, 'least'),
    most: maximum(Totals, 'most'),
  },
  constants,
};

/** A program has only those that it mentions, since each changes how it is compiled. */
const OTHERS = {
  before: lookup(previous(A)),
  near: nearby({ a: read(A) }, { at: Spot, radius: 1, wrap: [4, 3] }),
  knows: related(read(Knows)),
  few: query({ spot: read(Spot) }, has(Few)),
  first: single({ spot: read(Spot) }, has(Few)),
};

/** The options of a program. If it is `ordered`, it looks up what it writes, and so gets the scalar back end. */
export function accessFor(text, ordered) {
  const others = Object.entries(OTHERS).filter(([name]) => mentions(text, name));
  const live = ordered && { before: lookup(read(A)) };
  return { ...ACCESS, uses: { ...ACCESS.uses, ...Object.fromEntries(others), ...live } };
}

const CONTEXT = [
  ...Object.keys({ ...ACCESS.uses, ...OTHERS, ...constants }),
  'dt',
  'time',
  'frame',
  'random',
  'commands',
];

export function parametersFor(body) {
  return `${patternFor(body, [...Object.keys(ACCESS.query), 'entity'])}, ${patternFor(body, CONTEXT)}`;
}

/** Up to a full chunk and part of a second, which gives every tail of the widest unrolled loop. */
const rowCount = fc.noBias(fc.integer({ min: 1, max: 40 }));

export const data = fc.record({
  rows: rowCount.chain((count) =>
    fc.array(
      fc.tuple(
        valuesOf(FIELDS),
        valuesOf(FIELDS),
        valuesOf(ARRAYS),
        fc.option(valuesOf(FIELDS), { freq: 2 }),
      ),
      { minLength: count, maxLength: count },
    ),
  ),
  shared: valuesOf(FIELDS),
  lists: valuesOf(ARRAYS),
  dt: fc.constantFrom(1 / 60, 0.5, 0, 3),
});

/** What `rowsAfter` takes. */
export function sceneOf({ rows, shared, lists, dt }) {
  return {
    components: { a: A, b: B, own: Own, extra: Extra },
    rows: rows.map(([a, b, own, extra], i) => [
      ...[A(a), B(b), Own(own), Spot({ x: own.u8[0] * 0.4, y: own.i8[0] * 0.4, u8: a.u8 })],
      ...(extra ? [Extra(extra)] : []),
      ...(b.bool && i < 6 ? [Few] : []),
      // The row before has the handle i.
      ...(i > 0 && a.bool ? [Knows({ target: 1 + (own.u16[0] % i) })] : []),
    ]),
    // The order in which slots were freed decides their reuse, so new handles show the order of the destroys.
    observe: (world) => [{ ...world.resource(Totals) }, rows.map(() => world.spawn())],
    resources: [
      [Shared, shared],
      [Lists, lists],
    ],
    dt,
    frames: 2,
  };
}
