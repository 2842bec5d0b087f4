import { analyseDivergence } from '../ir/divergence.js';
import { hoist } from '../ir/hoist.js';
import type { Program, Statement, Variable } from '../ir/program.js';
import { flatten, readsOf, withLoops } from '../ir/walk.js';
import { LANES } from './locals.js';

/** How many rows run at a time, and what `explain` says of that. */
export interface BackEnd {
  readonly lanes: number;
  readonly explanation: string;
}

// In instructions. The "stencil", "adjacency", "cell-list" and "lookups" benchmarks set them.
/** Four loads or stores, with each address taken out of its lane, and each value put into one. */
const GATHER_COST = 24;
/** What a scalar instruction costs: a processor has more units for them, and those on indices get cheaper. */
const SCALAR_COST = 0.7;
/** What a statement in a loop counts for. */
const ROUNDS = 8;
/** Rows that go their own ways in a loop leave lanes idle. */
const IDLE_LANES = 2;

export function scalarBecause(reason: string): BackEnd {
  return { lanes: 1, explanation: `is compiled to scalar code, because ${reason}` };
}

/** Chooses between SIMD and scalar code for a narrowed program. Both give the same bits. */
export function chooseBackEnd(program: Program): BackEnd {
  if (program.ordered) return scalarBecause('a row can read what those before it have written');
  const { body } = hoist(program.body);
  const { varying } = analyseDivergence(body);
  const varies = (variable: Variable): boolean => varying.has(variable);
  const gathers = (statement: Statement): boolean =>
    statement.kind === 'store'
      ? statement.index !== undefined
      : statement.kind === 'assign' &&
        statement.op === 'load' &&
        statement.args.some((arg) => varies(arg) || statement.place.space === 'column');
  let [vector, scalar, gathered] = [0, 0, false];
  for (const [statement, loops] of withLoops(body)) {
    if (statement.kind === 'block' || statement.kind === 'loop' || statement.kind === 'exit') continue;
    const isWide = readsOf(statement).some((read) => read.type === 'f64' && varies(read));
    const weight = ROUNDS ** loops.length;
    const isIdle = loops.length > 0 && flatten(loops[loops.length - 1].body).some(gathers);
    vector += weight * (gathers(statement) ? GATHER_COST : isWide ? 2 : 1) * (isIdle ? IDLE_LANES : 1);
    scalar += weight * LANES * SCALAR_COST;
    gathered ||= gathers(statement);
  }
  if (gathered && scalar < vector) return scalarBecause('each row reads from places of its own');
  return { lanes: LANES, explanation: 'is compiled to SIMD, four rows at a time' };
}
