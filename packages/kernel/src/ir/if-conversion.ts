import { Builder } from './builder.js';
import {
  type Assignment,
  type Body,
  isInteger,
  type Program,
  type Statement,
  type Variable,
} from './program.js';
import { addsInPlace, plainSums } from './sums.js';
import { definitions, rewriteAll } from './walk.js';

/** An arm of more statements is worth a jump, even one that is often mispredicted. */
const MOST_STATEMENTS = 8;
const COSTLY: readonly string[] = ['load', 'div', 'sqrt', 'rem'];

/**
 * Takes the jump out of short branches of scalar code, such as `if (near) count++`, whose tests follow no pattern.
 * Their arms always run, and add 0 or keep what was there (the "cell-list" and "epidemic" benchmarks).
 */
export function convertIfs(program: Program): Program {
  const defined = definitions(program.body);
  const sums = plainSums(program.body);
  const build = new Builder();
  const addsToSum = (assignment: Assignment): boolean =>
    addsInPlace(assignment) && sums.has(assignment.target);
  // An engine chooses between floats by a jump.
  const converts = (statement: Statement): statement is Assignment =>
    statement.kind === 'assign' &&
    !COSTLY.includes(statement.op) &&
    (defined.has(statement.target) || addsToSum(statement) || isInteger(statement.target.type));

  const convert = (assignment: Assignment, test: Variable): void => {
    const { target, args } = assignment;
    if (defined.has(target)) build.append(assignment);
    else if (addsToSum(assignment)) {
      const addend = defined.get(args[1]);
      const counts = isInteger(target.type) && addend?.op === 'const' && addend.value === 1;
      const term = counts
        ? build.apply(target.type, 'copy', test)
        : build.apply(target.type, 'orZero', test, args[1]);
      build.append({ ...assignment, args: [target, term] });
    } else {
      const value = build.define(target.type, assignment);
      build.append({ kind: 'assign', target, op: 'select', args: [test, value, target] });
    }
  };
  const body = rewriteAll(program.body, (statement): Statement | Body => {
    if (statement.kind !== 'if' || statement.whenFalse.length > 0) return statement;
    const { test, whenTrue } = statement;
    const cost = whenTrue.filter((one) => one.kind !== 'assign' || one.op !== 'const').length;
    if (cost > MOST_STATEMENTS || !whenTrue.every(converts)) return statement;
    return build.capture(() => {
      for (const assignment of whenTrue) convert(assignment, test);
    });
  });
  return { ...program, body };
}
