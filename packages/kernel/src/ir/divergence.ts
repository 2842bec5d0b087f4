import {
  type Assignment,
  type Body,
  isAcrossRows,
  type Label,
  type Statement,
  type Variable,
} from './program.js';
import { bodiesOf, readsOf, saturate } from './walk.js';

/** Where rows that run side by side can differ. The rest needs neither vectors nor masks. */
export interface Divergence {
  /** Variables that can hold a different value for each row. */
  readonly varying: ReadonlySet<Variable>;
  /** Assignments and exits that some rows skip while others do not, and that must leave those alone. */
  readonly partial: ReadonlySet<Statement>;
  /** The labels of the partial exits. */
  readonly divergent: ReadonlySet<Label>;
}

/** The bodies around a statement, outermost first, each with the statement that it belongs to. */
type Path = readonly { readonly owner: Statement; readonly body: Body }[];

function pathsIn(body: Body, path: Path): [Statement, Path][] {
  return body.flatMap((owner): [Statement, Path][] => [
    [owner, path],
    ...bodiesOf(owner).flatMap((inner) => pathsIn(inner, [...path, { owner, body: inner }])),
  ]);
}

/** For each variable, the innermost body that holds every mention of it. A row outside that is done with it. */
function homesOf(paths: readonly [Statement, Path][]): Map<Variable, Path> {
  const homes = new Map<Variable, Path>();
  for (const [statement, path] of paths) {
    const written = statement.kind === 'assign' ? [statement.target] : [];
    for (const variable of [...written, ...readsOf(statement)]) {
      const shared = (homes.get(variable) ?? path).filter((step, depth) => step.body === path[depth]?.body);
      homes.set(variable, shared);
    }
  }
  return homes;
}

/**
 * What is loaded for all rows only to meet their own values, perhaps after some `f32` arithmetic. One instruction
 * loads it into every lane, where a scalar would take another to get there.
 */
function broadcasts(paths: readonly [Statement, Path][], varying: ReadonlySet<Variable>): Set<Variable> {
  const statements = paths.map(([statement]) => statement);
  const loaded = new Set<Variable>();
  for (const one of statements) {
    if (one.kind !== 'assign' || varying.has(one.target)) continue;
    const follows = one.target.type === 'f32' && one.op === 'mul' && one.args.some((arg) => loaded.has(arg));
    if (follows || (one.op === 'load' && one.place.space === 'heap')) loaded.add(one.target);
  }
  for (const one of statements.toReversed()) {
    const isVector =
      one.kind === 'assign' && one.op !== 'load' && (varying.has(one.target) || loaded.has(one.target));
    if (!isVector) for (const read of readsOf(one)) loaded.delete(read);
  }
  return loaded;
}

/** That of rows that run one at a time. */
export const NO_DIVERGENCE: Divergence = { varying: new Set(), partial: new Set(), divergent: new Set() };

export function analyseDivergence(body: Body): Divergence {
  const varying = new Set<Variable>();
  const partial = new Set<Statement>();
  const divergent = new Set<Label>();
  const paths = pathsIn(body, []);
  const homes = homesOf(paths);

  const splits = (path: Path): boolean =>
    path.some(({ owner }) =>
      owner.kind === 'if' ? varying.has(owner.test) : owner.kind === 'block' && divergent.has(owner.label),
    );
  const differs = (assignment: Assignment): boolean =>
    (assignment.op === 'load' && assignment.place.space === 'column') ||
    (!isAcrossRows(assignment.op) && assignment.args.some((arg) => varying.has(arg)));

  saturate([varying, partial, divergent], () => {
    for (const [statement, path] of paths) {
      if (statement.kind === 'assign') {
        if (splits(path.slice(homes.get(statement.target)?.length))) partial.add(statement);
        if (partial.has(statement) || differs(statement)) varying.add(statement.target);
      } else if (statement.kind === 'exit') {
        const depth = path.findIndex(
          ({ owner }) => owner.kind === 'block' && owner.label === statement.label,
        );
        if (!splits(path.slice(depth + 1))) continue;
        partial.add(statement);
        divergent.add(statement.label);
      }
    }
  });
  for (const variable of broadcasts(paths, varying)) varying.add(variable);
  return { varying, partial, divergent };
}
