import {
  type AcrossRows,
  type Fit,
  isAcrossRows,
  isInteger,
  type Masking,
  type Operator,
  type ParsedOnly,
  type Transcendental,
  type Type,
} from '../ir/program.js';
import type { Register, Rows } from './registers.js';

/** Each has a loop of its own, so that the engine compiles the operation into it. */
type Loop = (rows: Rows, out: Register, a: Register, b: Register, c: Register) => void;

/** What is left after `narrow` and `expandMath`, for rows that run alone. */
type Basic = Exclude<Operator, ParsedOnly | Transcendental | AcrossRows | Fit | Masking | 'lowWord'>;

const scratch = new DataView(new ArrayBuffer(8));
const [HIGH, LOW] = [0, 4];

function highWordOf(double: number): number {
  scratch.setFloat64(0, double);
  return scratch.getInt32(HIGH);
}

function doubleOf(high: number, low: number): number {
  scratch.setInt32(HIGH, high);
  scratch.setInt32(LOW, low);
  return scratch.getFloat64(0);
}

const and: Loop = (rows, out, a, b) => {
  for (const r of rows) out[r] = a[r] & b[r];
};

const or: Loop = (rows, out, a, b) => {
  for (const r of rows) out[r] = a[r] | b[r];
};

/** A product of two 32-bit integers can be too long for a double to keep its low bits. */
const integerProduct: Loop = (rows, out, a, b) => {
  for (const r of rows) out[r] = Math.imul(a[r], b[r]);
};

const bitsOfSingle: Loop = (rows, out, a) => {
  for (const r of rows) {
    scratch.setFloat32(0, a[r]);
    out[r] = scratch.getInt32(0);
  }
};

const singleOfBits: Loop = (rows, out, a) => {
  for (const r of rows) {
    scratch.setInt32(0, a[r]);
    out[r] = scratch.getFloat32(0);
  }
};

// A double has over twice the bits of an f32, so rounding its result again gives what an f32 operation does.
const LOOPS: Readonly<Record<Basic, Loop>> = {
  copy(rows, out, a) {
    for (const r of rows) out[r] = a[r];
  },
  select(rows, out, a, b, c) {
    for (const r of rows) out[r] = a[r] === 0 ? c[r] : b[r];
  },
  neg(rows, out, a) {
    for (const r of rows) out[r] = -a[r];
  },
  abs(rows, out, a) {
    for (const r of rows) out[r] = Math.abs(a[r]);
  },
  sqrt(rows, out, a) {
    for (const r of rows) out[r] = Math.sqrt(a[r]);
  },
  add(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] + b[r];
  },
  sub(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] - b[r];
  },
  mul(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] * b[r];
  },
  div(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] / b[r];
  },
  rem(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] % b[r];
  },
  min(rows, out, a, b) {
    for (const r of rows) out[r] = Math.min(a[r], b[r]);
  },
  max(rows, out, a, b) {
    for (const r of rows) out[r] = Math.max(a[r], b[r]);
  },
  lesser(rows, out, a, b) {
    // biome-ignore lint/complexity/useMathMinMax: Math treats NaN and -0 differently.
    for (const r of rows) out[r] = b[r] < a[r] ? b[r] : a[r];
  },
  greater(rows, out, a, b) {
    // biome-ignore lint/complexity/useMathMinMax: Math treats NaN and -0 differently.
    for (const r of rows) out[r] = a[r] < b[r] ? b[r] : a[r];
  },
  floor(rows, out, a) {
    for (const r of rows) out[r] = Math.floor(a[r]);
  },
  ceil(rows, out, a) {
    for (const r of rows) out[r] = Math.ceil(a[r]);
  },
  trunc(rows, out, a) {
    for (const r of rows) out[r] = Math.trunc(a[r]);
  },
  copysign(rows, out, a, b) {
    for (const r of rows) out[r] = highWordOf(b[r]) < 0 ? -Math.abs(a[r]) : Math.abs(a[r]);
  },
  eq(rows, out, a, b) {
    for (const r of rows) out[r] = +(a[r] === b[r]);
  },
  ne(rows, out, a, b) {
    for (const r of rows) out[r] = +(a[r] !== b[r]);
  },
  lt(rows, out, a, b) {
    for (const r of rows) out[r] = +(a[r] < b[r]);
  },
  le(rows, out, a, b) {
    for (const r of rows) out[r] = +(a[r] <= b[r]);
  },
  not(rows, out, a) {
    for (const r of rows) out[r] = a[r] ^ 1;
  },
  and: and,
  andNot(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] & ~b[r];
  },
  or: or,
  bitAnd: and,
  bitOr: or,
  bitXor(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] ^ b[r];
  },
  shl(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] << b[r];
  },
  shr(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] >> b[r];
  },
  ushr(rows, out, a, b) {
    for (const r of rows) out[r] = a[r] >>> b[r];
  },
  trailingZeros(rows, out, a) {
    for (const r of rows) out[r] = 31 - Math.clz32(a[r] & -a[r]);
  },
  bits(rows, out, a) {
    for (const r of rows) out[r] = highWordOf(a[r]);
  },
  fromBits(rows, out, a, b) {
    for (const r of rows) out[r] = doubleOf(a[r], b[r]);
  },
};

/** The loop for an operation that gives a `type`, and whose first operand is a `from`. */
export function loopOf(op: Operator, type: Type, from: Type): Loop {
  if (isAcrossRows(op) || op === 'lowWord') return LOOPS.copy;
  if (op === 'mul' && isInteger(type)) return integerProduct;
  if (op === 'bits' && from === 'f32') return bitsOfSingle;
  if (op === 'fromBits' && type === 'f32') return singleOfBits;
  return LOOPS[op as Basic];
}
