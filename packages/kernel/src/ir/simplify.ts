import { Builder } from './builder.js';
import { hoist } from './hoist.js';
import type { Assignment, Body, Program, Statement, Variable } from './program.js';
import { bodiesOf, definitions, flatten, mapBodies, mapReads, readsOf, rewriteAll } from './walk.js';

/** Reads each value where it was made, and not through its copies. */
function propagateCopies(body: Body): Body {
  const defined = definitions(body);
  const lasting = new Map<Variable, Variable>();
  /** `passing` has the copies of variables that are assigned again, for as long as they are still alike. */
  const rewrite = (statements: Body, passing: Map<Variable, Variable>): Body => {
    const forget = (statement: Statement): void => {
      if (passing.size === 0) return;
      const assigned = new Set(flatten([statement]).map((one) => one.kind === 'assign' && one.target));
      for (const [copy, source] of passing) if (assigned.has(source)) passing.delete(copy);
    };
    return statements.map((statement) => {
      // No arm may assign a branch's test.
      const read = mapReads(
        statement,
        (one) => lasting.get(one) ?? ((statement.kind !== 'if' && passing.get(one)) || one),
      );
      if (read.kind === 'loop') forget(read);
      const rewritten = mapBodies(read, (inner) => rewrite(inner, new Map(passing)));
      forget(read);
      if (read.kind === 'assign' && read.op === 'copy' && defined.has(read.target)) {
        const [source] = read.args;
        if (source.type === read.target.type)
          (defined.has(source) ? lasting : passing).set(read.target, source);
      }
      return rewritten;
    });
  };
  return rewrite(body, new Map());
}

/** Converts the constants that a choice is between, and not what it gives, as `near ? 0.5 : 0.1` among `f32`. */
function convertBeforeChoosing(body: Body): Body {
  const defined = definitions(body);
  const constants = new Set(hoist(body).invariants.map(({ target }) => target));
  const build = new Builder();
  return rewriteAll(body, (statement) => {
    if (statement.kind !== 'assign' || statement.op !== 'copy') return statement;
    const { target } = statement;
    const choice = defined.get(statement.args[0]);
    if (choice?.op !== 'select' || choice.target.type === target.type) return statement;
    const [test, ...values] = choice.args;
    if (!defined.has(test) || !values.every((value) => constants.has(value))) return statement;
    return build.capture(() =>
      build.append({
        ...choice,
        target,
        args: [test, ...values.map((value) => build.apply(target.type, 'copy', value))],
      }),
    );
  });
}

/** Drops what no effect depends on. An engine would keep every load, since one could trap. */
function dropUnused(body: Body): Body {
  const used = new Set<Variable>();
  const operands = new Map<Variable, Variable[]>();
  for (const statement of flatten(body)) {
    if (statement.kind !== 'assign') for (const read of readsOf(statement)) used.add(read);
    else operands.set(statement.target, [...(operands.get(statement.target) ?? []), ...statement.args]);
  }
  for (const variable of used) for (const operand of operands.get(variable) ?? []) used.add(operand);
  const isEmpty = (statement: Statement): boolean =>
    statement.kind === 'if' && bodiesOf(statement).every(({ length }) => length === 0);
  return rewriteAll(body, (statement) =>
    (statement.kind === 'assign' && !used.has(statement.target)) || isEmpty(statement) ? [] : statement,
  );
}

/** Makes one statement of `t = x + y; x = t`, so that an emitter can see it for what it is. */
function addInPlace(body: Body): Body {
  const reads = new Map<Variable, number>();
  for (const read of flatten(body).flatMap(readsOf)) reads.set(read, (reads.get(read) ?? 0) + 1);
  const fuses = (sum: Statement | undefined, copy: Statement): sum is Assignment =>
    sum?.kind === 'assign' &&
    (sum.op === 'add' || sum.op === 'sub') &&
    copy.kind === 'assign' &&
    copy.op === 'copy' &&
    copy.args[0] === sum.target &&
    copy.target === sum.args[0] &&
    copy.target.type === sum.target.type &&
    reads.get(sum.target) === 1;
  const rewrite = (statements: Body): Body => {
    const fused: Statement[] = [];
    for (const statement of statements) {
      const last = fused.at(-1);
      if (fuses(last, statement)) fused[fused.length - 1] = { ...last, target: last.args[0] };
      else fused.push(mapBodies(statement, rewrite));
    }
    return fused;
  };
  return rewrite(body);
}

/** Shortens a narrowed body. No result changes. */
export function simplify<P extends Pick<Program, 'body'>>(program: P): P {
  return { ...program, body: addInPlace(dropUnused(convertBeforeChoosing(propagateCopies(program.body)))) };
}
