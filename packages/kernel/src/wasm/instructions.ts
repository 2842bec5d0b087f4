import type { Type } from '../ir/program.js';
import { type Code, signed, unsigned, VALUE_TYPES, type ValueType } from './encoding.js';

export function simd(opcode: number): Code {
  return [0xfd, unsigned(opcode)];
}

export const SELECT = 0x1b;
export const END = 0x0b;

export const I32 = {
  load: 0x28,
  eqz: 0x45,
  ne: 0x47,
  ltU: 0x49,
  ltS: 0x48,
  leS: 0x4c,
  ctz: 0x68,
  remU: 0x70,
  ofF32: 0xbc,
  toF32: 0xbe,
  add: 0x6a,
  sub: 0x6b,
  mul: 0x6c,
  and: 0x71,
} as const;

export const I64 = {
  constant: 0x42,
  ltU: 0x54,
  add: 0x7c,
  sub: 0x7d,
  mul: 0x7e,
  and: 0x83,
  wrap: 0xa7,
  extend: 0xac,
  ofF64: 0xbd,
  toF64: 0xbf,
} as const;

export const V128 = {
  not: simd(77),
  and: simd(78),
  andNot: simd(79),
  or: simd(80),
  bitselect: simd(82),
  anyTrue: simd(83),
} as const;

export const I32X4 = { ne: simd(56), lt: simd(57), minU: simd(183), maxU: simd(185) } as const;

export const F64X2 = {
  eq: simd(71),
  lt: simd(73),
  le: simd(75),
  floor: simd(117),
  trunc: simd(122),
  abs: simd(236),
  add: simd(240),
  sub: simd(241),
  mul: simd(242),
  div: simd(243),
} as const;

/** The instructions that move a number of each type into and out of a lane. */
export const LANE: Readonly<Record<Type, { splat: Code; extract: Code; replace: Code }>> = {
  bool: { splat: simd(17), extract: simd(27), replace: simd(28) },
  i32: { splat: simd(17), extract: simd(27), replace: simd(28) },
  u32: { splat: simd(17), extract: simd(27), replace: simd(28) },
  f32: { splat: simd(19), extract: simd(31), replace: simd(32) },
  f64: { splat: simd(20), extract: simd(33), replace: simd(34) },
};

export function get(local: number): Code {
  return [0x20, unsigned(local)];
}

export function set(local: number, value: Code): Code {
  return [value, 0x21, unsigned(local)];
}

export function getGlobal(index: number): Code {
  return [0x23, unsigned(index)];
}

export function int(value: number): Code {
  return [0x41, signed(value)];
}

export function increase(local: number, by: number): Code {
  return set(local, [get(local), int(by), I32.add]);
}

function rawBytes(numbers: ArrayBufferView): Code {
  return [...new Uint8Array(numbers.buffer)];
}

export function constant(type: Type, value: number): Code {
  if (type === 'f32') return [0x43, rawBytes(Float32Array.of(value))];
  return type === 'f64' ? [0x44, rawBytes(Float64Array.of(value))] : int(value);
}

export function vectorConstant(lanes: Int32Array | Float32Array | Float64Array): Code {
  return [simd(12), rawBytes(lanes)];
}

export function doubles(value: number): Code {
  return vectorConstant(Float64Array.of(value, value));
}

/** The immediate of a load or store. It promises no alignment, which costs nothing. */
export function offsetBy(bytes: number): Code {
  return [0, unsigned(bytes)];
}

export function shuffleBytes(a: Code, b: Code, bytes: readonly number[]): Code {
  return [a, b, simd(13), bytes];
}

/** Picks four 32-bit words: 0 to 3 are those of `a`, and 4 to 7 those of `b`. */
export function shuffle(a: Code, b: Code, words: readonly number[]): Code {
  const bytes = words.flatMap((word) => [0, 1, 2, 3].map((byte) => word * 4 + byte));
  return shuffleBytes(a, b, bytes);
}

const NO_RESULT = 0x40;

export function block(...body: Code[]): Code {
  return [0x02, NO_RESULT, body, END];
}

export function loop(...body: Code[]): Code {
  return [0x03, NO_RESULT, body, END];
}

export function when(test: Code, whenTrue: Code, whenFalse: Code = []): Code {
  return [test, 0x04, NO_RESULT, whenTrue, 0x05, whenFalse, END];
}

/** The value of one of two expressions, of which only that one is computed. */
export function choose(type: ValueType, test: Code, whenTrue: Code, whenFalse: Code): Code {
  return [test, 0x04, VALUE_TYPES[type], whenTrue, 0x05, whenFalse, END];
}

/** Leaves the block, or repeats the loop, that is `depth` levels out. */
export function jump(depth: number): Code {
  return [0x0c, unsigned(depth)];
}

export function jumpIf(depth: number, test: Code): Code {
  return [test, 0x0d, unsigned(depth)];
}
