import type { Storage } from '../../../core/src/schema/field.js';
import { type Label, type Operator, type Place, type Type, typeOf, type Variable } from '../ir/program.js';
import type { Flow } from './flow.js';

/** A number stands for a constant of the other operand's type. */
export type Operand = Variable | number;

export function heapPlace(storage: Storage, offset = 0, length = 1): Place {
  return { space: 'heap', owner: 0, offset, storage, length };
}

/**
 * Builds the compiler's own arithmetic, such as that of addresses, whose types are fixed. Integers are `i32`. Its
 * operations are arrows, so that they can be destructured.
 */
export class Machine {
  constructor(readonly build: Flow) {}

  readonly add = (a: Operand, b: Operand): Variable => this.op('add', a, b);
  readonly sub = (a: Operand, b: Operand): Variable => this.op('sub', a, b);
  readonly mul = (a: Operand, b: Operand): Variable => this.op('mul', a, b);
  readonly and = (a: Operand, b: Operand): Variable => this.op('bitAnd', a, b);
  readonly or = (a: Operand, b: Operand): Variable => this.op('bitOr', a, b);
  readonly eq = (a: Operand, b: Operand): Variable => this.compare('eq', a, b);
  readonly ne = (a: Operand, b: Operand): Variable => this.compare('ne', a, b);
  readonly lt = (a: Operand, b: Operand): Variable => this.compare('lt', a, b);
  readonly le = (a: Operand, b: Operand): Variable => this.compare('le', a, b);
  readonly all = (...tests: Variable[]): Variable =>
    tests.reduce((a, b) => this.build.apply('bool', 'and', a, b));

  /** `a < b`, of integers taken as unsigned. */
  readonly below = (a: Variable, b: Variable): Variable => this.lt(this.as('u32', a), this.as('u32', b));

  readonly select = (test: Variable, whenTrue: Operand, whenFalse: Operand): Variable => {
    const values = this.variables([whenTrue, whenFalse]);
    return this.define(values[0].type, 'select', test, ...values);
  };

  readonly op = (op: Operator, ...operands: Operand[]): Variable => {
    const args = this.variables(operands);
    return this.define(args[0].type, op, ...args);
  };

  readonly as = (type: Type, value: Variable): Variable => this.define(type, 'copy', value);

  readonly constant = (value: number, type: Type = 'i32'): Variable => {
    const target: Variable = { type, machine: true };
    this.build.append({ kind: 'assign', target, op: 'const', args: [], value });
    return target;
  };

  /** The address of element `index`, of `bytes` each, of the array at `start`. */
  readonly element = (start: Variable, index: Variable, bytes: number): Variable => {
    const shift = Math.log2(bytes);
    return this.add(start, Number.isInteger(shift) ? this.op('shl', index, shift) : this.mul(index, bytes));
  };

  readonly load = (storage: Storage, address: Operand, offset = 0): Variable =>
    this.loadFrom(heapPlace(storage, offset), ...this.variables([address]));

  readonly word = (address: Operand, offset = 0): Variable => this.load('i32', address, offset);

  readonly loadFrom = (place: Place, ...args: Variable[]): Variable => {
    const target: Variable = { type: typeOf(place.storage), machine: true };
    this.build.append({ kind: 'assign', target, op: 'load', args, place });
    return target;
  };

  readonly store = (storage: Storage, address: Variable, value: Variable): void =>
    this.build.append({ kind: 'store', place: heapPlace(storage), address, value });

  /** A variable that `set` can change. */
  readonly local = (first: Operand): Variable => {
    const [value] = this.variables([first]);
    const local: Variable = { type: value.type, machine: true };
    this.build.assign(local, value);
    return local;
  };

  readonly set = (local: Variable, value: Operand): void =>
    this.build.assign(local, this.variables([local, value])[1]);

  /** One of the kernel's numbers, in a type. */
  readonly from = (type: Type, number: Variable): Variable => this.define(type, 'toMachine', number);

  /** A number that the kernel can use, as if from a field of the variable's type. */
  readonly toNumber = (value: Variable): Variable => this.build.apply('f64', 'fromMachine', value);

  /** The low 32 bits of a whole `f64` that is within 2^51 of 0. */
  readonly lowWord = (value: Variable): Variable => this.define('i32', 'lowWord', value);

  /** See `AcrossRows`. */
  readonly any = (test: Variable): Variable => this.define('i32', 'any', test);

  /** Repeats `round` until it leaves by the label. `rounds` is as in a `Loop`. */
  readonly repeat = (round: (end: Label) => void, rounds?: number): void =>
    this.build.block('break', (end) => this.build.loop(() => round(end), rounds));

  readonly leaveUnless = (test: Variable, end: Label): void =>
    this.build.branch(test, undefined, () => this.build.exit(end));

  /** Calls `visit` to build the body of a loop from `from` up to `to`, exclusive. */
  readonly count = (from: Operand, to: Variable, visit: (index: Variable) => void, rounds?: number): void => {
    const index = this.local(from);
    this.repeat((end) => {
      this.leaveUnless(this.lt(index, to), end);
      visit(this.as('i32', index));
      if (this.build.reachable) this.set(index, this.add(index, 1));
    }, rounds);
  };

  private compare(op: Operator, a: Operand, b: Operand): Variable {
    return this.build.apply('bool', op, ...this.variables([a, b]));
  }

  private variables(operands: readonly Operand[]): Variable[] {
    const type = operands.find((operand) => typeof operand !== 'number')?.type;
    return operands.map((operand) => (typeof operand === 'number' ? this.constant(operand, type) : operand));
  }

  private define(type: Type, op: Operator, ...args: Variable[]): Variable {
    const target: Variable = { type, machine: true };
    this.build.append({ kind: 'assign', target, op, args });
    return target;
  }
}
