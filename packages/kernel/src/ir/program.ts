import type { Storage, TypedArray } from '../../../core/src/schema/field.js';
import type { Layout } from '../../../core/src/schema/layout.js';
import type { BodyHost } from '../../../core/src/system/compiled.js';
import type { ReduceOperation } from '../../../core/src/system/uses.js';

/**
 * What a kernel does to one row. It knows nothing of lanes or masks: those are the emitter's.
 *
 * The parser gives a program in which every number is an `f64`, as in JavaScript. `narrow` gives one
 * in which an operation's operands have the type of its target, but for the exceptions noted at
 * `Operation`. In both, a variable is assigned on every path to a read of it, and no operation can
 * fail or has an effect, so any may be hoisted or run for lanes that do not want it.
 */
export interface Program {
  readonly body: Body;
  /** How many terms the query has. */
  readonly terms: number;
  readonly resources: readonly Layout[];
  /** The numbers among the constants that are picked by an index. */
  readonly tables: readonly TypedArray[];
  /** In the order of their partials, which must be written for every chunk even if nothing is added. */
  readonly reductions: readonly ReduceOperation[];
  /** Where its ways to other entities start. Each is an address that never moves. */
  readonly roots: readonly Root[];
  /** A row can read what the rows before it have written, so they must run one at a time. */
  readonly ordered: boolean;
}

export type Root = (host: BodyHost) => number;

export type Type = 'bool' | 'i32' | 'u32' | 'f32' | 'f64';

/** Known by identity. Most are assigned once; a local of the source may be assigned many times. */
export interface Variable {
  readonly type: Type;
  /** It is the compiler's own, such as an address, and has its type from the start. */
  readonly machine?: true;
}

/**
 * Where numbers are. A kernel stores only to columns.
 *
 * - `column`: a field of term `owner`, or the handles. An array's elements are together, row by row.
 *   An optional term's columns are touched only under a branch on its `presence`.
 * - `resource`: `offset` bytes into resource `owner`.
 * - `clock`: the `f64` at `offset` bytes past `BodyHost.clock`.
 * - `presence`: a `u32` that is 0 just if the chunk lacks term `owner`: its offset in the list entry.
 * - `key`: the `i32` that `BodyHost.randomKey(owner)` gives. It changes with the frame.
 * - `table`: the program's table `owner`.
 * - `root`: the address that the program's root `owner` gives.
 * - `heap`: `offset` bytes past an address, which is a load's first operand. For any row that computes that address
 *   it is within the memory, whether or not the row goes on to load from it.
 */
export interface Place {
  readonly space: 'column' | 'resource' | 'clock' | 'presence' | 'key' | 'table' | 'root' | 'heap';
  readonly owner: number;
  readonly offset: number;
  readonly storage: Storage;
  /** Elements: 1 for all but arrays. */
  readonly length: number;
  /** Rows can write it, through their columns. */
  readonly volatile?: boolean;
  /** The index of this load has passed a guard, so the load must stay behind that. */
  readonly guarded?: boolean;
}

/** The owner of the column of entity handles, which belongs to no term. */
export const HANDLES = -1;
export const HANDLE_COLUMN: Place = { space: 'column', owner: HANDLES, offset: 0, storage: 'f64', length: 1 };

/** The owner of the columns that a kernel has from its grid, once its rows are sorted: x, y, z and the entity's slot. */
export const CENTRES = -2;

/** As in JavaScript, rounded or wrapped to the type. `sqrt` and `div` are for floats, and `u32` is unsigned. */
type Arithmetic = 'neg' | 'abs' | 'sqrt' | 'add' | 'sub' | 'mul' | 'div' | 'min' | 'max';

/** From a float to a whole float of the same type. */
type Rounding = 'floor' | 'ceil' | 'trunc';

/**
 * Of two floats `a` and `b`: `rem` is `a % b`, `copysign` is `a` with the sign bit of `b`, `lesser` is
 * `b < a ? b : a`, and `greater` is `a < b ? b : a`. The sign and payload of a NaN are unspecified.
 */
type FloatOnly = 'rem' | 'copysign' | 'lesser' | 'greater';

/** Those of `Math`, on floats; `atan2`, `pow` and `hypot` take two. `expandMath` replaces them all. */
export type Transcendental = 'sin' | 'cos' | 'tan' | 'atan2' | 'exp' | 'log' | 'pow' | 'hypot';

/**
 * `& | ^ << >> >>>`. Once narrowed they take the bits of two integers of either type, and their result is
 * wrapped to the target's. A count is taken modulo 32, and one that all rows share is much the fastest.
 */
type Bitwise = 'bitAnd' | 'bitOr' | 'bitXor' | 'shl' | 'shr' | 'ushr';

/**
 * Only once narrowed. `bits` gives an integer: the bits of an `f32`, or the high word of an `f64`.
 * `fromBits` makes an `f32` of one integer, or an `f64` of two, high first. `lowWord` gives the low 32 bits of a
 * whole `f64` within 2^51 of 0, and of any other some integer.
 */
export type Reinterpretation = 'bits' | 'fromBits' | 'lowWord';

/**
 * `narrow` replaces them. `imul` and `fround` are those of `Math`. `toMachine` converts a number to the type of a
 * machine variable. `fromMachine` gives one's value as a field of its type would; an integer is a count of entities.
 */
export type ParsedOnly = 'imul' | 'fround' | 'toMachine' | 'fromMachine';

/**
 * The least or greatest `u32` among the rows that run this statement side by side, which for a row that runs alone
 * is its own. `any` is the integer 1 if a test holds for one of them, and otherwise can be 0. Rows use them to share a loop, and no result may depend on which rows those are.
 */
export type AcrossRows = 'least' | 'greatest' | 'any';

export function isAcrossRows(op: string): op is AcrossRows {
  return op === 'least' || op === 'greatest' || op === 'any';
}

/**
 * Only in a guard of scalar code: whether the exact sum, difference or product of two `i32` is within `SMALL` of 0.
 * There, too, `rem` can take two integers that are not negative, the second above 0.
 */
export type Fit = 'addFits' | 'subFits' | 'mulFits';
export const SMALL = 2 ** 29;

/** Only in scalar code: a number if a `bool`, which comes first, holds, and otherwise 0. */
export type Masking = 'orZero';

export type Comparison = 'eq' | 'ne' | 'lt' | 'le';
type Logic = 'not' | 'and' | 'andNot' | 'or';

/**
 * - A comparison gives a `bool` from two numbers of one type.
 * - `trailingZeros` counts those of an integer that all rows share, and that is not 0.
 * - `select` takes a `bool`, then the values for true and for false.
 * - `copy` converts between number types as a store to a typed array does. So do integers wrap.
 * - `load` takes an index, last, if the place is an array. Past the end it gives NaN as parsed; once
 *   narrowed, its index is a `u32` and it gives element 0.
 */
export type Operation =
  | { readonly op: 'const'; readonly args: readonly Variable[]; readonly value: number }
  | { readonly op: 'load'; readonly args: readonly Variable[]; readonly place: Place }
  | { readonly op: Operator; readonly args: readonly Variable[] };

export type Operator =
  | Arithmetic
  | Rounding
  | FloatOnly
  | Transcendental
  | Bitwise
  | Reinterpretation
  | Comparison
  | Logic
  | ParsedOnly
  | AcrossRows
  | Fit
  | Masking
  | 'trailingZeros'
  | 'select'
  | 'copy';

export type Assignment = Operation & { readonly kind: 'assign'; readonly target: Variable };

export interface Store {
  readonly kind: 'store';
  readonly place: Place;
  readonly value: Variable;
  /** For an array. If it names no element, nothing is stored. Once narrowed it is a `u32`. */
  readonly index?: Variable;
  /** For the heap, to which only the loops that build a grid store. */
  readonly address?: Variable;
}

/** `commands.destroy` of an `f64`. The calls reach the host by row, and within a row in the order made. */
export interface Destroy {
  readonly kind: 'destroy';
  readonly value: Variable;
}

/** Adds an `f64` to one of the program's reductions, as `ChunkReducer` does. */
export interface Reduce {
  readonly kind: 'reduce';
  readonly reduction: number;
  readonly value: Variable;
}

export interface Branch {
  readonly kind: 'if';
  /** Neither arm assigns it. */
  readonly test: Variable;
  readonly whenTrue: Body;
  readonly whenFalse: Body;
  /** Some of any four rows so often take it that a jump past it would only be mispredicted. */
  readonly likely?: boolean;
}

/** Known by identity. */
export interface Label {
  readonly name: 'return' | 'break' | 'continue' | 'case';
}

/** What an `exit` leaves. `return`, `break` and `continue` are all exits. */
export interface Block {
  readonly kind: 'block';
  readonly label: Label;
  readonly body: Body;
}

/** Repeats until an exit leaves a block around it. */
export interface Loop {
  readonly kind: 'loop';
  /** The product of this over the loops around a statement, if all have it, bounds how often a row runs that. */
  readonly rounds?: number;
  readonly body: Body;
}

export interface Exit {
  readonly kind: 'exit';
  readonly label: Label;
}

export type Statement = Assignment | Store | Destroy | Reduce | Branch | Block | Loop | Exit;
export type Body = readonly Statement[];

/** Names a column among those of a program. */
export function columnKey({ owner, offset }: Place): string {
  return `${owner} ${offset}`;
}

/** The index of a load from an array. */
export function indexOf(load: Extract<Operation, { op: 'load' }>): Variable | undefined {
  return load.args[load.place.space === 'heap' ? 1 : 0];
}

/** Whether an assignment of a parsed program has all its types already. */
export function isMachine({ op, target, args }: Assignment): boolean {
  if (op === 'toMachine' || op === 'fromMachine') return false;
  return !!target.machine || (op !== 'load' && args.some((arg) => arg.machine));
}

export function isComparison(op: Operation['op']): op is Comparison {
  return op === 'eq' || op === 'ne' || op === 'lt' || op === 'le';
}

function isBitwise(op: Operation['op']): op is Bitwise {
  return ['bitAnd', 'bitOr', 'bitXor', 'shl', 'shr', 'ushr'].includes(op);
}

/** Whether an operation sees only the low 32 bits of its operands, and gives a 32-bit integer. */
export function isOfWords(op: Operation['op']): op is Bitwise | 'imul' {
  return isBitwise(op) || op === 'imul';
}

export function isInteger(type: Type | Storage): boolean {
  return type !== 'f32' && type !== 'f64' && type !== 'bool';
}

/** The type in which a stored number is loaded and stored. */
export function typeOf(storage: Storage): Type {
  return storage === 'f32' || storage === 'f64' || storage === 'u32' ? storage : 'i32';
}
