import type { SystemSpec } from '../../../core/src/system/system.js';
import { Builder } from '../ir/builder.js';
import type { Body, Program } from '../ir/program.js';
import { inline } from './call.js';
import { Flow } from './flow.js';
import { Untracked } from './knowledge.js';
import { contextOf, type KernelContext, rowOf } from './parameters.js';
import { RandomStream } from './random.js';
import { Source, unsupported } from './source.js';
import { Unit } from './unit.js';

/** Each doubles the code. */
const MAX_OPTIONAL = 5;

/**
 * A copy of the body for each set of the optional terms that it asks about, under branches that all the
 * rows of a chunk take alike. In each copy a component is simply there or `undefined`.
 */
function variants(
  lower: (has: (term: number) => boolean) => Body,
  settled: ReadonlyMap<number, boolean>,
): Body {
  let open: number | undefined;
  const body = lower((term) => {
    if (!settled.has(term)) open ??= term;
    return settled.get(term) ?? true;
  });
  const owner = open;
  if (owner === undefined) return body;
  const [whenTrue, whenFalse] = [true, false].map((present) =>
    variants(lower, new Map(settled).set(owner, present)),
  );
  const build = new Builder();
  return build.capture(() => {
    const offset = build.load('f64', { space: 'presence', owner, offset: 0, storage: 'u32', length: 1 });
    const test = build.apply('bool', 'ne', offset, build.constant('f64', 0));
    build.append({ kind: 'if', test, whenTrue, whenFalse });
  });
}

/** A kernel as parsed, with what it needs to reach other entities. */
export interface Lowered extends Pick<KernelContext, 'reach' | 'searches'> {
  readonly program: Program;
}

/** Turns a system's `each` function into a program, or says why it cannot. `sortedBy` is as in a `KernelSearch`. */
export function lowerKernel(spec: SystemSpec, sortedBy?: string): Lowered {
  try {
    return lowerWith(spec, sortedBy, false);
  } catch (error) {
    if (error instanceof Untracked) return lowerWith(spec, sortedBy, true);
    throw error;
  }
}

function lowerWith(spec: SystemSpec, sortedBy: string | undefined, tracksMissing: boolean): Lowered {
  const { name } = spec;
  if (spec.kind !== 'each') {
    throw unsupported(name, `has a ${spec.kind} body. Write it as each(row, context), or use system(…).`);
  }
  const terms = spec.query?.terms ?? [];
  if (terms.filter((term) => term.optional).length > MAX_OPTIONAL) {
    throw unsupported(
      name,
      `has more than ${MAX_OPTIONAL} optional components. Split it into several kernels.`,
    );
  }
  const random = new RandomStream();
  const { context, resources, reductions, reach, searches } = contextOf(spec, random, sortedBy);
  const source = new Source(name, spec.body);
  const extra = source.root.params[2];
  if (extra !== undefined && extra.type !== 'AssignmentPattern') {
    throw source.refuse(extra, 'nothing is passed for this parameter. Remove it.');
  }
  const unit = new Unit(name);
  const rows = variants((has) => {
    const build = new Flow(tracksMissing);
    const outer = { unit, build, source, scope: new Map(), calls: [] };
    return build.capture(() => inline(outer, source.root, [rowOf(terms, has), context], 'effect'));
  }, new Map());
  unit.checkHandleStores(rows);
  const build = new Builder();
  const body = [...build.capture(() => random.start(build)), ...rows];
  const { roots, ordered } = reach;
  const program = { body, terms: terms.length, resources, tables: unit.tables, reductions, roots, ordered };
  return { program, reach, searches };
}
