import { RANGES } from '../../../core/src/schema/field.js';
import { Builder } from './builder.js';
import {
  type Assignment,
  type Body,
  columnKey,
  indexOf,
  isComparison,
  isInteger,
  type Label,
  type Operator,
  type Place,
  SMALL,
  type Statement,
  typeOf,
  type Variable,
} from './program.js';
import { between, clipped, contains, integerType, isWhole, type Range } from './range.js';
import type { Refinement } from './range-analysis.js';
import type { Operand } from './shortcuts.js';
import { flatten, saturate, withLoops } from './walk.js';

const SMALL_RANGE = between(-SMALL, SMALL - 1);
const SUMS = { add: 'addFits', sub: 'subFits', mul: 'mulFits' } as const;
const ROUNDINGS: readonly string[] = ['floor', 'ceil', 'trunc'];
const PASSING: readonly string[] = ['copy', 'select', 'min', 'max', 'abs'];
const ARITHMETIC: readonly string[] = [...Object.keys(SUMS), 'neg', 'rem'];
/** A larger factor is a hash's, whose product is meant to be large. */
const LARGEST_FACTOR = 2 ** 16;
/** A row that fails a guard adds this to a count that each row lowers by one. Rows try only while that is low. */
const FAILURE_WEIGHT = 8;
const MOST_FAILURES = 256;

/** The variables that go into an index or are compared with one, and those of them that go into its arithmetic. */
function indexSlice(body: Body): { sliced: Set<Variable>; computed: Set<Variable> } {
  const [sliced, computed] = [new Set<Variable>(), new Set<Variable>()];
  const statements = flatten(body);
  saturate([sliced, computed], () => {
    for (const statement of statements) {
      if (statement.kind === 'store' && statement.index) sliced.add(statement.index);
      if (statement.kind !== 'assign') continue;
      const { op, args, target } = statement;
      if (statement.op === 'load' && indexOf(statement)) sliced.add(indexOf(statement) as Variable);
      const feeds = sliced.has(target) && (PASSING.includes(op) || ARITHMETIC.includes(op));
      const bounds = isComparison(op) && args.some((arg) => sliced.has(arg));
      for (const arg of feeds || bounds ? args.filter(({ type }) => type !== 'bool') : []) {
        sliced.add(arg);
        if (bounds || ARITHMETIC.includes(op) || computed.has(target)) computed.add(arg);
      }
    }
  });
  return { sliced, computed };
}

/**
 * Scalar code that takes every index to be in range, and what goes into one to be a small integer, as a JavaScript
 * engine does. A row that fails a guard starts again in the code that assumes nothing, so no result changes.
 * The "stencil", "adjacency" and "cell-list" benchmarks earn it.
 */
export class Speculation {
  private readonly failure: Label = { name: 'break' };
  private readonly sliced: ReadonlySet<Variable>;
  private readonly computed: ReadonlySet<Variable>;
  private readonly guarded = new Set<Variable>();

  /** `body` is as parsed. */
  constructor(body: Body) {
    ({ sliced: this.sliced, computed: this.computed } = indexSlice(body));
  }

  readonly assume: Refinement = (assignment, range, operands) => {
    const { op, target } = assignment;
    let assumed: Range | undefined;
    if (assignment.op === 'load' && isInteger(assignment.place.storage)) {
      const stored = between(...RANGES[assignment.place.storage]);
      if (!this.computed.has(target) || contains(SMALL_RANGE, stored)) return stored;
      assumed = clipped(stored, SMALL_RANGE);
    } else if (!this.sliced.has(target)) return range;
    else if (op === 'rem' && operands.every((operand) => integerType(operand) !== undefined))
      assumed = between(0, Math.max(0, Math.min(operands[1].max, SMALL) - 1));
    else if (integerType(range) === 'i32') return range;
    else if (ROUNDINGS.includes(op)) assumed = SMALL_RANGE;
    else if (ARITHMETIC.includes(op) && operands.every(isWhole)) {
      const isHash =
        op === 'mul' && operands.some(({ min, max }) => min === max && Math.abs(min) > LARGEST_FACTOR);
      if (!isHash) assumed = clipped(range, SMALL_RANGE);
    }
    if (assumed !== undefined) this.guarded.add(target);
    return assumed ?? range;
  };

  /** Whether an assignment's result has been assumed to be small. */
  guards({ target }: Assignment): boolean {
    return this.guarded.has(target);
  }

  guard(build: Builder, test: Variable): void {
    build.append({ kind: 'if', test, whenTrue: [], whenFalse: [{ kind: 'exit', label: this.failure }] });
  }

  /** An integer, once it is sure to be small. */
  small(build: Builder, value: Variable): Variable {
    const lowest = value.type === 'u32' ? 0 : -SMALL;
    const moved = build.apply('u32', 'sub', build.apply('u32', 'copy', value), build.constant('u32', lowest));
    this.guard(build, build.apply('bool', 'lt', moved, build.constant('u32', SMALL - lowest)));
    return build.apply('i32', 'copy', value);
  }

  /** The result of an operation, once it is sure to be a small integer, and not -0. */
  arithmetic(build: Builder, op: Operator, operands: readonly Operand[]): Variable {
    const zero = build.constant('i32', 0);
    const fits = SUMS[op as keyof typeof SUMS];
    const types = operands.map(({ range }) => integerType(range));
    if (fits !== undefined && types.every((type) => type === 'i32')) {
      const [a, b] = operands.map((operand) => operand.as('i32'));
      this.guard(build, build.apply('bool', fits, a, b));
      const result = build.apply('i32', op, a, b);
      const [first, second] = operands.map(({ range }) => range);
      if (op === 'mul' && Math.min(first.min, second.min) < 0 && Math.max(first.min, second.min) <= 0) {
        const signs = build.apply('bool', 'le', zero, build.apply('i32', 'bitOr', a, b));
        const whenTrue = build.capture(() => this.guard(build, signs));
        build.append({ kind: 'if', test: build.apply('bool', 'eq', result, zero), whenTrue, whenFalse: [] });
      }
      return result;
    }
    if (op === 'rem' && types.every((type) => type !== undefined)) {
      const [a, b] = operands.map((operand) => operand.as('i32'));
      if (operands[0].range.min < 0) this.guard(build, build.apply('bool', 'le', zero, a));
      if (!contains(between(1, SMALL), operands[1].range)) {
        const below = build.apply('u32', 'sub', build.apply('u32', 'copy', b), build.constant('u32', 1));
        this.guard(build, build.apply('bool', 'lt', below, build.constant('u32', SMALL)));
      }
      return build.apply('i32', 'rem', a, b);
    }
    const exact = build.apply('f64', op, ...operands.map((operand) => operand.as('f64')));
    const word = build.apply('i32', 'lowWord', exact);
    const again = build.apply('f64', 'copy', word);
    this.guard(build, build.apply('bool', 'eq', again, exact));
    // -0 equals 0, but has other bits.
    this.guard(
      build,
      build.apply('bool', 'eq', build.apply('i32', 'bits', again), build.apply('i32', 'bits', exact)),
    );
    if (op === 'rem') this.guard(build, build.apply('bool', 'le', zero, word));
    return this.small(build, word);
  }

  /** A body that tries `fast`, and falls back on `general`. It is that alone if a failed try could not be undone. */
  either(fast: Body, general: Body): Body {
    const all = withLoops(fast);
    const isGuard = (statement: Statement): boolean =>
      statement.kind === 'exit' && statement.label === this.failure;
    const last = all.findLastIndex(([statement]) => isGuard(statement));
    const guardedLoops = new Set(all.flatMap(([statement, loops]) => (isGuard(statement) ? loops : [])));
    const early = all
      .filter(([, loops], place) => place < last || loops.some((loop) => guardedLoops.has(loop)))
      .map(([statement]) => statement);
    const places = new Map<string, Place>();
    for (const statement of early) {
      if (statement.kind === 'destroy' || statement.kind === 'reduce') return general;
      if (statement.kind !== 'store') continue;
      if (statement.index !== undefined) return general;
      places.set(columnKey(statement.place), statement.place);
    }
    const asksPresence = all.some(
      ([one]) => one.kind === 'assign' && one.op === 'load' && one.place.space === 'presence',
    );
    return last < 0 || (asksPresence && places.size > 0)
      ? general
      : this.trying(fast, [...places.values()], general);
  }

  private trying(fast: Body, stored: readonly Place[], general: Body): Body {
    const build = new Builder();
    const done: Label = { name: 'return' };
    // It lasts from row to row, and WebAssembly starts it at 0.
    const failures: Variable = { type: 'i32' };
    const add = (count: number): Variable =>
      build.apply('i32', 'add', failures, build.constant('i32', count));
    const attempt = (): void => {
      const before = stored.map((place) => build.load(typeOf(place.storage), place));
      build.append({ kind: 'block', label: this.failure, body: [...fast, { kind: 'exit', label: done }] });
      for (const [index, place] of stored.entries())
        build.append({ kind: 'store', place, value: before[index] });
      build.assign(failures, add(FAILURE_WEIGHT));
    };
    const body = build.capture(() => {
      build.assign(failures, build.apply('i32', 'max', add(-1), build.constant('i32', 0)));
      const test = build.apply('bool', 'lt', failures, build.constant('i32', MOST_FAILURES));
      build.append({ kind: 'if', test, whenTrue: build.capture(attempt), whenFalse: [] });
    });
    return [{ kind: 'block', label: done, body: [...body, ...general] }];
  }
}
