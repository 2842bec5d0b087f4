import type { Operator, Type } from '../ir/program.js';

/** An operation's opcode for one number, if it has one, and its SIMD opcode. */
export type Opcodes = readonly [scalar: number | undefined, vector: number];

type Table = Readonly<Partial<Record<Operator, Opcodes>>>;

const INTEGER: Table = {
  neg: [undefined, 161],
  add: [0x6a, 174],
  sub: [0x6b, 177],
  mul: [0x6c, 181],
  bitAnd: [0x71, 78],
  bitOr: [0x72, 80],
  bitXor: [0x73, 81],
  shl: [0x74, 171],
  shr: [0x75, 172],
  ushr: [0x76, 173],
  eq: [0x46, 55],
  ne: [0x47, 56],
};

/** By the type of the operands. */
export const OPCODES: Readonly<Record<Type, Table>> = {
  // Of booleans, `a > b` is `a && !b`.
  bool: { not: [0x45, 77], and: [0x71, 78], andNot: [0x4b, 79], or: [0x72, 80] },
  i32: {
    ...INTEGER,
    abs: [undefined, 160],
    min: [undefined, 182],
    max: [undefined, 184],
    lt: [0x48, 57],
    le: [0x4c, 61],
  },
  u32: { ...INTEGER, min: [undefined, 183], max: [undefined, 185], lt: [0x49, 58], le: [0x4d, 62] },
  f32: {
    abs: [0x8b, 224],
    neg: [0x8c, 225],
    sqrt: [0x91, 227],
    add: [0x92, 228],
    sub: [0x93, 229],
    mul: [0x94, 230],
    div: [0x95, 231],
    min: [0x96, 232],
    max: [0x97, 233],
    ceil: [0x8d, 103],
    floor: [0x8e, 104],
    trunc: [0x8f, 105],
    lesser: [undefined, 234],
    greater: [undefined, 235],
    eq: [0x5b, 65],
    ne: [0x5c, 66],
    lt: [0x5d, 67],
    le: [0x5f, 69],
  },
  f64: {
    abs: [0x99, 236],
    neg: [0x9a, 237],
    sqrt: [0x9f, 239],
    add: [0xa0, 240],
    sub: [0xa1, 241],
    mul: [0xa2, 242],
    div: [0xa3, 243],
    min: [0xa4, 244],
    max: [0xa5, 245],
    ceil: [0x9b, 116],
    floor: [0x9c, 117],
    trunc: [0x9d, 122],
    lesser: [undefined, 246],
    greater: [undefined, 247],
    eq: [0x61, 71],
    ne: [0x62, 72],
    lt: [0x63, 73],
    le: [0x65, 75],
  },
};

/** The scalar opcode of an operation that has one. */
export function scalarOpcode(type: Type, op: Operator): number {
  return OPCODES[type][op]?.[0] as number;
}

/** Conversions to a float, by target and then source. The SIMD forms with an `f64` side convert two lanes. */
export const TO_FLOAT: Readonly<Partial<Record<Type, Partial<Record<Type, readonly [number, number]>>>>> = {
  f32: { i32: [0xb2, 250], u32: [0xb3, 251], f64: [0xb6, 94] },
  f64: { i32: [0xb7, 254], u32: [0xb8, 255], f32: [0xbb, 95] },
};
