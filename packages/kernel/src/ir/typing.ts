import { counterBounds } from './counters.js';
import { singlePrecision } from './precision.js';
import {
  type Assignment,
  type Body,
  isInteger,
  isMachine,
  isOfWords,
  type Statement,
  type Type,
  type Variable,
} from './program.js';
import { clipped, integerType, isWhole, type Range, union } from './range.js';
import { analyseRanges, type Refinement } from './range-analysis.js';
import { flatten, readsOf, saturate } from './walk.js';

/** Operations on whole numbers whose low 32 bits follow from the low 32 bits of their operands. */
const MODULAR: readonly Assignment['op'][] = ['copy', 'select', 'neg', 'add', 'sub', 'mul'];

function numbersOf(statement: Statement): Variable[] {
  return readsOf(statement).filter((operand) => operand.type !== 'bool');
}

/** Chooses the cheapest type for each number of a parsed program. No integer type changes a result. */
export class Typing {
  readonly rangeOf: (variable: Variable) => Range;
  private readonly single: ReadonlySet<Variable>;
  /** Numbers of which something needs more than the low 32 bits. */
  private readonly needed = new Set<Variable>();

  /** `assume` says what guards will make sure of. */
  constructor(body: Body, assume?: Refinement) {
    const statements = flatten(body).filter((one) => one.kind !== 'assign' || !isMachine(one));
    this.single = singlePrecision(statements);
    const loose = analyseRanges(body, this.single, (_, range) => range);
    const bounds = counterBounds(body, loose);
    const bounded: Refinement = (assignment, range, operands) => {
      const { op, args, target } = assignment;
      const bound = bounds.get(target) ?? (op === 'copy' ? bounds.get(args[0]) : undefined);
      const known = bound === undefined ? range : clipped(range, bound);
      return assume?.(assignment, known, operands) ?? known;
    };
    this.rangeOf =
      bounds.size === 0 && assume === undefined ? loose : analyseRanges(body, this.single, bounded);
    saturate([this.needed], () => {
      for (const statement of statements) {
        if (!this.wraps(statement)) for (const operand of numbersOf(statement)) this.needed.add(operand);
        if (statement.kind === 'store' && statement.index) this.needed.add(statement.index);
      }
    });
  }

  variableType(variable: Variable): Type {
    if (variable.type === 'bool' || variable.machine) return variable.type;
    if (this.single.has(variable)) return 'f32';
    const range = this.rangeOf(variable);
    return integerType(range) ?? (isWhole(range) && !this.needed.has(variable) ? 'i32' : 'f64');
  }

  /** The type in which an arithmetic assignment is computed, which may be wider than its target's. */
  operationType(assignment: Assignment): Type {
    const type = this.variableType(assignment.target);
    if (!isInteger(type) || this.wraps(assignment)) return type;
    return this.commonInteger([assignment.target, ...numbersOf(assignment)]) ?? 'f64';
  }

  /** The integer type that holds all of these, if one does. */
  commonInteger(variables: readonly Variable[]): Type | undefined {
    return integerType(variables.map(this.rangeOf).reduce(union));
  }

  private wraps(statement: Statement): boolean {
    if (statement.kind === 'store') return isInteger(statement.place.storage);
    if (statement.kind !== 'assign') return false;
    return (
      isOfWords(statement.op) ||
      (MODULAR.includes(statement.op) && isInteger(this.variableType(statement.target)))
    );
  }
}
