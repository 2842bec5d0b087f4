import { type Assignment, isComparison, isOfWords, type Statement, type Variable } from './program.js';
import { readsOf, saturate } from './walk.js';

/** The storage of the field that an assignment reads, if it reads one. */
function fieldStorage(assignment: Assignment): string | undefined {
  if (assignment.op === 'fromMachine') return assignment.args[0].type;
  if (assignment.op !== 'load') return undefined;
  const { space, storage } = assignment.place;
  return space === 'clock' || space === 'table' ? undefined : storage;
}

/** The variables whose value comes, through the arithmetic of these statements, from a field of this storage. */
function derivedFrom(storage: 'f32' | 'f64', statements: readonly Statement[]): Set<Variable> {
  const derived = new Set<Variable>();
  saturate([derived], () => {
    for (const statement of statements) {
      if (statement.kind !== 'assign' || statement.target.type === 'bool' || isOfWords(statement.op))
        continue;
      if (
        fieldStorage(statement) === storage ||
        statement.args.some((arg) => statement.op !== 'load' && derived.has(arg))
      )
        derived.add(statement.target);
    }
  });
  return derived;
}

/**
 * The variables that are computed in `f32`: those that come from an `f32` field and feed nothing that
 * must be exact. This alone decides a kernel's bits, and docs/kernels.md promises it.
 */
export function singlePrecision(statements: readonly Statement[]): Set<Variable> {
  const double = derivedFrom('f64', statements);
  const exact = new Set(double);
  const exactOperands = (statement: Statement): readonly Variable[] => {
    if (statement.kind === 'store' && statement.place.storage === 'f32')
      return statement.index ? [statement.index] : [];
    if (statement.kind !== 'assign') return readsOf(statement);
    const { op, args, target } = statement;
    const needed = isComparison(op)
      ? args.some((arg) => double.has(arg))
      : op === 'load' || op === 'toMachine' || isOfWords(op) || exact.has(target);
    return needed ? args : [];
  };
  saturate([exact], () => {
    for (const operand of statements.flatMap(exactOperands)) {
      if (operand.type !== 'bool') exact.add(operand);
    }
  });
  // An exact variable ends the trail. Were its uses rounded, a test of it could disagree with what is stored.
  const inexact = statements.filter(
    (statement) => statement.kind === 'assign' && !exact.has(statement.target),
  );
  return derivedFrom('f32', inexact);
}
