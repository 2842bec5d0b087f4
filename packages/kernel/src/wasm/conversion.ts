import { isInteger, type Type } from '../ir/program.js';
import type { Code } from './encoding.js';
import {
  choose,
  constant,
  doubles,
  F64X2,
  get,
  I64,
  LANE,
  set,
  shuffle,
  simd,
  V128,
} from './instructions.js';
import type { Locals, Vector } from './locals.js';
import { scalarOpcode, TO_FLOAT } from './opcodes.js';

/** Added to a whole number that is not too large, it leaves that in the low bits. */
export const WORD_BIAS = 1.5 * 2 ** 52;

/** The low words of four 64-bit lanes. */
export function lowWords([first, second]: Vector): Code {
  return shuffle(first, second, [0, 2, 4, 6]);
}

/** JavaScript's ToInt32, in the low word of each lane. WebAssembly's own conversions saturate instead. */
function wrap(locals: Locals, value: Code): Code {
  const x = locals.add('v128');
  const multiple = [get(x), doubles(2 ** -32), F64X2.mul, F64X2.floor, doubles(2 ** 32), F64X2.mul];
  return [
    set(x, [value, F64X2.trunc]),
    // Every step is exact. Adding 2^52 moves the remainder into the low bits, and infinities become NaN.
    set(x, [get(x), multiple, F64X2.sub, doubles(2 ** 52), F64X2.add]),
    [get(x), get(x), get(x), F64X2.eq, V128.and],
  ];
}

function sameBits(from: Type, to: Type): boolean {
  return from === to || (isInteger(from) && isInteger(to));
}

/** See `lowWord` in the IR. */
export function scalarLowWord(value: Code): Code {
  return [value, constant('f64', WORD_BIAS), scalarOpcode('f64', 'add'), I64.ofF64, I64.wrap];
}

export function convertScalar(locals: Locals, value: Code, from: Type, to: Type): Code {
  // A scalar boolean is 0 or 1, and is converted only to an integer.
  if (sameBits(from, to) || from === 'bool') return value;
  const opcodes = TO_FLOAT[to]?.[from];
  if (opcodes !== undefined) return [value, opcodes[0]];
  const x = locals.add('f64');
  return [
    set(x, convertScalar(locals, value, from, 'f64')),
    choose(
      'i32',
      [get(x), scalarOpcode('f64', 'abs'), constant('f64', 2 ** 51), scalarOpcode('f64', 'lt')],
      scalarLowWord([get(x), scalarOpcode('f64', 'trunc')]),
      [wrap(locals, [get(x), LANE.f64.splat]), LANE.i32.extract, 0],
    ),
  ];
}

export function convertVector(locals: Locals, value: Vector, from: Type, to: Type): Vector {
  if (sameBits(from, to)) return value;
  const opcodes = TO_FLOAT[to]?.[from];
  if (opcodes === undefined)
    return [lowWords(convertVector(locals, value, from, 'f64').map((half) => wrap(locals, half)))];
  const convert = simd(opcodes[1]);
  const [first, second] = value;
  if (from === 'f64') return [shuffle([first, convert], [second, convert], [0, 1, 4, 5])];
  if (to === 'f32') return [[first, convert]];
  return [first, shuffle(first, first, [2, 3, 2, 3])].map((half) => [half, convert]);
}
