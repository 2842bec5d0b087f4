import type { Reinterpretation, Type, Variable } from '../ir/program.js';
import { lowWords, WORD_BIAS } from './conversion.js';
import type { Code } from './encoding.js';
import { doubles, F64X2, LANE, shuffle, simd, V128, vectorConstant } from './instructions.js';
import { LANES, type Locals, type Vector } from './locals.js';
import { OPCODES, type Opcodes } from './opcodes.js';

export function copysign(type: Type, magnitude: Code, sign: Code): Code {
  const signBits = type === 'f64' ? doubles(-0) : vectorConstant(new Float32Array(LANES).fill(-0));
  return [sign, magnitude, signBits, V128.bitselect];
}

export function reinterpret(op: Reinterpretation, [first, second]: readonly Vector[]): Vector {
  if (op === 'lowWord') return [lowWords(first.map((half) => [half, doubles(WORD_BIAS), F64X2.add]))];
  if (op === 'bits') return first.length === 1 ? first : [shuffle(first[0], first[1], [1, 3, 5, 7])];
  if (second === undefined) return first;
  return [shuffle(second[0], first[0], [0, 4, 1, 5]), shuffle(second[0], first[0], [2, 6, 3, 7])];
}

/** SIMD shifts all lanes by one count, so counts that differ go lane by lane. */
export function shift(locals: Locals, op: 'shl' | 'shr' | 'ushr', value: Variable, count: Variable): Code {
  const [scalar, vector] = OPCODES.i32[op] as Opcodes;
  if (!locals.varies(count)) return [locals.vector(value), locals.scalar(count), simd(vector)];
  return Array.from({ length: LANES }, (_, lane) => [
    [value, count].map((operand) => [locals.vector(operand), LANE.i32.extract, lane]),
    scalar as number,
    lane === 0 ? LANE.i32.splat : [LANE.i32.replace, lane],
  ]);
}
