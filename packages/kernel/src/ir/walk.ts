import type { Assignment, Body, Loop, Statement, Variable } from './program.js';

/** The bodies directly inside a statement. */
export function bodiesOf(statement: Statement): Body[] {
  if (statement.kind === 'if') return [statement.whenTrue, statement.whenFalse];
  return statement.kind === 'block' || statement.kind === 'loop' ? [statement.body] : [];
}

/** The variables that a statement itself reads. */
export function readsOf(statement: Statement): readonly Variable[] {
  if (statement.kind === 'assign') return statement.args;
  if (statement.kind === 'store')
    return [statement.value, statement.index, statement.address].filter((one) => one !== undefined);
  if ('value' in statement) return [statement.value];
  return statement.kind === 'if' ? [statement.test] : [];
}

/** A statement with each variable that it reads itself replaced. */
export function mapReads(statement: Statement, map: (variable: Variable) => Variable): Statement {
  if (statement.kind === 'assign') return { ...statement, args: statement.args.map(map) };
  if (statement.kind === 'store') {
    const { value, index, address } = statement;
    return { ...statement, value: map(value), index: index && map(index), address: address && map(address) };
  }
  if ('value' in statement) return { ...statement, value: map(statement.value) };
  return statement.kind === 'if' ? { ...statement, test: map(statement.test) } : statement;
}

/** A body with each statement, at any depth, replaced by some others. Inner ones come first. */
export function rewriteAll(body: Body, map: (statement: Statement) => Statement | Body): Body {
  return body.flatMap((statement) => map(mapBodies(statement, (inner) => rewriteAll(inner, map))));
}

/** Every statement, with the loops around it, outermost first. */
export function withLoops(body: Body, loops: readonly Loop[] = []): [Statement, readonly Loop[]][] {
  return body.flatMap((statement): [Statement, readonly Loop[]][] => [
    [statement, loops],
    ...bodiesOf(statement).flatMap((inner) =>
      withLoops(inner, statement.kind === 'loop' ? [...loops, statement] : loops),
    ),
  ]);
}

/** Every statement, at any depth, in the order of the text. */
export function flatten(body: Body): Statement[] {
  const all: Statement[] = [];
  const visit = (statements: Body): void => {
    for (const statement of statements) {
      all.push(statement);
      bodiesOf(statement).forEach(visit);
    }
  };
  visit(body);
  return all;
}

/** A statement with each of its bodies replaced. */
export function mapBodies(statement: Statement, map: (body: Body) => Body): Statement {
  if (statement.kind === 'if') {
    return { ...statement, whenTrue: map(statement.whenTrue), whenFalse: map(statement.whenFalse) };
  }
  if (statement.kind === 'block' || statement.kind === 'loop')
    return { ...statement, body: map(statement.body) };
  return statement;
}

/** The one assignment of each variable that has only one. */
export function definitions(body: Body): Map<Variable, Assignment> {
  const found = new Map<Variable, Assignment>();
  const seen = new Set<Variable>();
  for (const statement of flatten(body)) {
    if (statement.kind !== 'assign') continue;
    if (seen.has(statement.target)) found.delete(statement.target);
    else found.set(statement.target, statement);
    seen.add(statement.target);
  }
  return found;
}

/** Repeats `step`, which only ever adds to `sets`, until it adds nothing. */
export function saturate(sets: readonly ReadonlySet<unknown>[], step: () => void): void {
  const size = (): number => sets.reduce((total, set) => total + set.size, 0);
  for (let before = -1; before !== size(); ) {
    before = size();
    step();
  }
}
