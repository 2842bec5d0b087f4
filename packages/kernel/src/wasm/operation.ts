import {
  type AcrossRows,
  isAcrossRows,
  isComparison,
  isInteger,
  type Operator,
  SMALL,
  type Type,
  type Variable,
} from '../ir/program.js';
import { copysign, reinterpret, shift } from './bits.js';
import { convertScalar, convertVector, lowWords, scalarLowWord } from './conversion.js';
import { type Code, signed } from './encoding.js';
import { get, I32, I32X4, I64, int, LANE, SELECT, set, shuffle, simd, V128 } from './instructions.js';
import { blend, halvesOf, type Locals, type Vector } from './locals.js';
import { OPCODES, type Opcodes, scalarOpcode } from './opcodes.js';
import { remainder } from './remainder.js';

/** An operation for four rows. `type` is that of its result. */
export function vectorOperation(locals: Locals, type: Type, op: Operator, args: readonly Variable[]): Vector {
  const operands = args.map((arg) => locals.vector(arg));
  const from = args[0].type;
  if (op === 'copy') return convertVector(locals, operands[0], from, type);
  if (op === 'select') return blend(operands[0][0], operands[1], operands[2]);
  if (op === 'abs' && from === 'u32') return operands[0];
  if (op === 'rem') return remainder(locals, type, operands[0], operands[1]);
  if (op === 'copysign') return operands[0].map((half, index) => copysign(type, half, operands[1][index]));
  if (op === 'bits' || op === 'fromBits' || op === 'lowWord') return reinterpret(op, operands);
  if (op === 'shl' || op === 'shr' || op === 'ushr') return [shift(locals, op, args[0], args[1])];
  const [, opcode] = OPCODES[from][op] as Opcodes;
  const result = halvesOf(from).map((half) => [operands.map((operand) => operand[half]), simd(opcode)]);
  return isComparison(op) && from === 'f64' ? [lowWords(result)] : result;
}

/** An operation whose operands are the same for every row. */
export function scalarOperation(locals: Locals, type: Type, op: Operator, args: readonly Variable[]): Code {
  const operands = args.map((arg) => locals.scalar(arg));
  const from = args[0].type;
  if (op === 'select') return [operands[1], operands[2], operands[0], SELECT];
  if (isAcrossRows(op)) return operands[0];
  if (op === 'trailingZeros') return [operands[0], I32.ctz];
  if (op === 'copy') return convertScalar(locals, operands[0], from, type);
  if (op === 'orZero') return orZero(type, operands[0], operands[1]);
  if (op === 'lowWord') return scalarLowWord(operands[0]);
  const opcode = OPCODES[from][op]?.[0];
  if (opcode !== undefined) return [operands, opcode];
  const composed = isInteger(from) ? integerOperation(from, op, operands) : undefined;
  // The few other operations with no scalar instruction borrow the vector form.
  return composed ?? [vectorOperation(locals, type, op, args)[0], LANE[type].extract, 0];
}

function orZero(type: Type, test: Code, value: Code): Code {
  const mask = [int(0), test, I32.sub];
  if (type === 'f64') return [value, I64.ofF64, mask, I64.extend, I64.and, I64.toF64];
  return type === 'f32' ? [value, I32.ofF32, mask, I32.and, I32.toF32] : [value, mask, I32.and];
}

const WIDE: Readonly<Partial<Record<Operator, number>>> = {
  addFits: I64.add,
  subFits: I64.sub,
  mulFits: I64.mul,
};

/** Those on integers that take several instructions. */
function integerOperation(type: Type, op: Operator, [a, b]: readonly Code[]): Code | undefined {
  const less = scalarOpcode(type, 'lt');
  const negated = [int(0), a, I32.sub];
  if (op === 'neg') return negated;
  if (op === 'abs') return [negated, a, a, int(0), less, SELECT];
  if (op === 'min' || op === 'max') return [op === 'min' ? [a, b] : [b, a], a, b, less, SELECT];
  // A hoisted one comes before its guard, and must not divide by 0.
  if (op === 'rem') return [a, b, int(1), b, SELECT, I32.remU];
  const wide = WIDE[op];
  const long = (value: number): Code => [I64.constant, signed(value)];
  return wide && [a, I64.extend, b, I64.extend, wide, long(SMALL), I64.add, long(SMALL * 2), I64.ltU];
}

/** An operation across the lanes that are on in the local `mask`, or of all if there is none. */
export function acrossLanes(locals: Locals, op: AcrossRows, value: Variable, mask: number | undefined): Code {
  const [all] = locals.vector(value);
  if (op === 'any') return [all, V128.anyTrue];
  const lanes = locals.add('v128');
  const neutral = (on: number): Code => (op === 'least' ? [get(on), V128.not, V128.or] : [get(on), V128.and]);
  const fold = (words: readonly number[]): Code =>
    set(lanes, [
      get(lanes),
      shuffle(get(lanes), get(lanes), words),
      op === 'least' ? I32X4.minU : I32X4.maxU,
    ]);
  return [
    set(lanes, [all, mask === undefined ? [] : neutral(mask)]),
    fold([2, 3, 0, 1]),
    fold([1, 0, 3, 2]),
    [get(lanes), LANE.i32.extract, 0],
  ];
}
