import { Builder } from './builder.js';
import {
  type Assignment,
  type Body,
  type Comparison,
  indexOf,
  isComparison,
  isInteger,
  isMachine,
  isOfWords,
  type Operator,
  type Place,
  type Program,
  type Statement,
  type Type,
  typeOf,
  type Variable,
} from './program.js';
import { indexes } from './range.js';
import { extreme, type Operand, remainder } from './shortcuts.js';
import type { Speculation } from './speculation.js';
import { Typing } from './typing.js';
import { definitions, mapBodies, mapReads } from './walk.js';

/** Up to here an `f32` holds every whole number. */
const F32_WHOLE = 2 ** 24;

/** The nearest `f32` at or above `value` for direction 1, and at or below it for -1. */
function roundToward(direction: 1 | -1, value: number): number {
  const rounded = Float32Array.of(value);
  if ((value - rounded[0]) * direction > 0) new Int32Array(rounded.buffer)[0] += direction * Math.sign(value);
  return rounded[0];
}

/** Rewrites a parsed program in the types that `Typing` chooses, with every conversion written out. */
class Narrowing {
  private readonly build = new Builder();
  private readonly narrowed = new Map<Variable, Variable>();
  private readonly typing: Typing;
  private readonly defined: ReadonlyMap<Variable, Assignment>;

  constructor(
    body: Body,
    private readonly speculation: Speculation | undefined,
  ) {
    this.typing = new Typing(body, speculation?.assume);
    this.defined = definitions(body);
  }

  readonly rewrite = (body: Body): Body =>
    this.build.capture(() => {
      for (const statement of body) this.statement(statement);
    });

  private statement(statement: Statement): void {
    const { build } = this;
    if (statement.kind === 'assign' && isMachine(statement)) {
      const mapped = mapReads(statement, (arg) => this.variable(arg)) as Assignment;
      build.append({ ...mapped, target: this.variable(statement.target) });
    } else if (statement.kind === 'assign') {
      build.assign(this.variable(statement.target), this.result(statement));
    } else if (statement.kind === 'store') {
      const { place, value, index } = statement;
      build.append({
        ...statement,
        value: this.operand(value, typeOf(place.storage)),
        index: index && this.index(place, index),
      });
    } else if (statement.kind === 'destroy' || statement.kind === 'reduce') {
      build.append({ ...statement, value: this.operand(statement.value, 'f64') });
    } else {
      const tested =
        statement.kind === 'if' ? { ...statement, test: this.variable(statement.test) } : statement;
      build.append(mapBodies(tested, this.rewrite));
    }
  }

  private variable(parsed: Variable): Variable {
    const variable = this.narrowed.get(parsed) ?? { type: this.typing.variableType(parsed) };
    this.narrowed.set(parsed, variable);
    return variable;
  }

  private operand(parsed: Variable, type: Type): Variable {
    const variable = this.variable(parsed);
    return variable.type === type || variable.type === 'bool'
      ? variable
      : this.build.apply(type, 'copy', variable);
  }

  private result(assignment: Assignment): Variable {
    const { build, typing } = this;
    if (assignment.op === 'const')
      return build.constant(typing.variableType(assignment.target), assignment.value);
    if (assignment.op === 'load') return this.load(assignment);
    if (this.speculation?.guards(assignment))
      return this.speculation.arithmetic(build, assignment.op, this.operands(assignment.args));
    if (assignment.op === 'copy' || assignment.op === 'toMachine' || assignment.op === 'fromMachine')
      return this.variable(assignment.args[0]);
    if (isComparison(assignment.op)) return this.compare(assignment.op, assignment.args);
    if (!isOfWords(assignment.op))
      return this.arithmetic(assignment.op, typing.operationType(assignment), assignment.args);
    const words = assignment.args.map((arg) => this.operand(arg, 'i32'));
    return build.apply(
      assignment.op === 'ushr' ? 'u32' : 'i32',
      assignment.op === 'imul' ? 'mul' : assignment.op,
      ...words,
    );
  }

  private operands(args: readonly Variable[]): Operand[] {
    return args.map(
      (arg): Operand => ({
        range: this.typing.rangeOf(arg),
        constant: this.constantOf(arg),
        as: (wanted) => this.operand(arg, wanted),
      }),
    );
  }

  private arithmetic(op: Operator, type: Type, args: readonly Variable[]): Variable {
    const { build } = this;
    const operands = this.operands(args);
    if (op === 'fround') return operands[0].as('f32');
    if (op === 'rem') return remainder(build, type === 'f32' ? 'f32' : 'f64', operands);
    if ((op === 'min' || op === 'max') && !isInteger(type)) return extreme(build, op, type, operands);
    if ((op === 'floor' || op === 'ceil' || op === 'trunc') && isInteger(type)) return operands[0].as(type);
    return build.apply(type, op, ...operands.map((operand) => operand.as(type)));
  }

  /** A `u32` that is past the end just if the parsed index names no element. */
  private index(place: Place, parsed: Variable): Variable {
    const { build } = this;
    const index = this.operand(parsed, 'u32');
    if (isInteger(this.variable(parsed).type)) return index;
    const whole = build.apply('bool', 'eq', build.apply('f64', 'copy', index), this.operand(parsed, 'f64'));
    return build.apply('u32', 'select', whole, index, build.constant('u32', place.length));
  }

  private load(load: Assignment & { op: 'load' }): Variable {
    const value = this.element(load);
    return this.speculation?.guards(load) ? this.speculation.small(this.build, value) : value;
  }

  private element(load: Assignment & { op: 'load' }): Variable {
    const { build, speculation } = this;
    const { place } = load;
    const stored = typeOf(place.storage);
    const address = place.space === 'heap' ? [this.variable(load.args[0])] : [];
    const parsedIndex = indexOf(load);
    if (parsedIndex === undefined) return build.load(stored, place, ...address);
    const index = this.index(place, parsedIndex);
    const isWithin = indexes(this.typing.rangeOf(parsedIndex), place);
    const valid = build.apply('bool', 'lt', index, build.constant('u32', place.length));
    if (speculation !== undefined && !isWithin) speculation.guard(build, valid);
    const element = build.load(
      stored,
      speculation && !isWithin ? { ...place, guarded: true } : place,
      ...address,
      index,
    );
    if (isWithin || speculation !== undefined) return element;
    const type = stored === 'f32' ? 'f32' : 'f64';
    return build.apply(type, 'select', valid, build.apply(type, 'copy', element), build.constant(type, NaN));
  }

  /** A comparison never rounds an operand in a way that could change its outcome. */
  private compare(op: Comparison, args: readonly Variable[]): Variable {
    const { build } = this;
    for (const [side, arg] of op === 'ne' ? [] : args.entries()) {
      // What may be missing is NaN if it is, and fails. What is there can then be compared in its own type.
      const [test, present] = this.presence(arg) ?? [];
      if (test !== undefined)
        return build.apply(
          'bool',
          'and',
          this.variable(test),
          this.compare(op, args.with(side, present as Variable)),
        );
    }
    const singles = args.map((arg) => this.variable(arg).type === 'f32');
    const bound = this.constantOf(args[singles[0] ? 1 : 0]);
    if (singles.includes(true) && bound !== undefined && (op === 'lt' || op === 'le')) {
      // No f32 lies between the constant and its neighbour, so the neighbour can stand in for it.
      const neighbour = build.constant('f32', roundToward((op === 'lt') === singles[0] ? 1 : -1, bound));
      return build.apply(
        'bool',
        op,
        ...args.map((arg, side) => (singles[side] ? this.variable(arg) : neighbour)),
      );
    }
    const single = args.every((arg, side) => singles[side] || this.fitsSingle(arg));
    const type = this.typing.commonInteger(args) ?? (single ? 'f32' : 'f64');
    return build.apply('bool', op, ...args.map((arg) => this.operand(arg, type)));
  }

  /** The test and the value of a number that is `test ? value : NaN`. */
  private presence(parsed: Variable): readonly Variable[] | undefined {
    const definition = this.defined.get(parsed);
    if (definition?.op === 'copy') return this.presence(definition.args[0]);
    if (definition?.op !== 'select' || !Number.isNaN(this.constantOf(definition.args[2]))) return undefined;
    return definition.args.every((arg) => this.defined.has(arg)) ? definition.args : undefined;
  }

  private fitsSingle(parsed: Variable): boolean {
    const { min, max } = this.typing.rangeOf(parsed);
    return min >= -F32_WHOLE && max <= F32_WHOLE;
  }

  private constantOf(parsed: Variable): number | undefined {
    const definition = this.defined.get(parsed);
    if (definition?.op === 'const') return definition.value;
    if (definition?.op !== 'copy' && definition?.op !== 'neg') return undefined;
    const value = this.constantOf(definition.args[0]);
    return value !== undefined && definition.op === 'neg' ? -value : value;
  }
}

/** With a `speculation`, the program is right only for the rows that pass its guards. */
export function narrow(program: Program, speculation?: Speculation): Program {
  return { ...program, body: new Narrowing(program.body, speculation).rewrite(program.body) };
}
