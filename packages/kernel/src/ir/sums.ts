import { type Assignment, type Body, isInteger, type Variable } from './program.js';
import { definitions, flatten } from './walk.js';

/** Whether it is `x = x + y` or `x = x - y`. */
export function addsInPlace({ op, args, target }: Assignment): boolean {
  return (op === 'add' || op === 'sub') && args[0] === target;
}

/**
 * The variables of a narrowed program to which adding 0 does nothing, because they are never -0. A sum is -0 only if
 * both its terms are, so that holds for all that start as another constant and are then only added to.
 */
export function plainSums(body: Body): Set<Variable> {
  const defined = definitions(body);
  const assignments = flatten(body).filter((statement) => statement.kind === 'assign');
  const isPlainConstant = (assignment: Assignment | undefined): boolean =>
    assignment?.op === 'const'
      ? !Object.is(Math.fround(assignment.value), -0)
      : assignment?.op === 'copy' && isPlainConstant(defined.get(assignment.args[0]));
  const sums = new Set(assignments.map(({ target }) => target));
  for (const assignment of assignments) {
    const { target } = assignment;
    if (!addsInPlace(assignment) && !isInteger(target.type) && !isPlainConstant(assignment))
      sums.delete(target);
  }
  return sums;
}
