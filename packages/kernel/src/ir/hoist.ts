import type { Assignment, Body, Statement, Variable } from './program.js';
import { definitions, mapBodies } from './walk.js';

interface Hoisted {
  /** What is the same for every row, and so can be computed before any. */
  readonly invariants: readonly Assignment[];
  readonly body: Body;
}

/** Splits off what no row affects. Kernels write no resource, so loads from those count too. */
export function hoist(body: Body): Hoisted {
  const defined = definitions(body);
  const invariants = new Map<Variable, Assignment>();
  const isInvariant = (assignment: Assignment): boolean =>
    defined.has(assignment.target) &&
    !(
      assignment.op === 'load' &&
      (assignment.place.volatile ||
        assignment.place.guarded ||
        ['column', 'presence'].includes(assignment.place.space))
    ) &&
    assignment.args.every((arg) => invariants.has(arg));
  const strip = (statements: Body): Body =>
    statements.flatMap((statement): Statement[] => {
      if (statement.kind !== 'assign' || !isInvariant(statement)) return [mapBodies(statement, strip)];
      invariants.set(statement.target, statement);
      return [];
    });
  const rest = strip(body);
  return { invariants: [...invariants.values()], body: rest };
}
