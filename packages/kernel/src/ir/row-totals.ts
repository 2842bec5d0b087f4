import { IDENTITY } from '../../../core/src/system/reduction.js';
import type { Program, Statement, Variable } from './program.js';
import { rewriteAll } from './walk.js';

const COMBINE = { sum: 'add', minimum: 'min', maximum: 'max' } as const;

/** Has each row of a narrowed program total its own values, and add to each reduction once, as `ChunkReducer.byRow` does. */
export function withRowTotals(program: Program): Program {
  const { reductions } = program;
  const totals = reductions.map((): Variable => ({ type: 'f64' }));
  const starts = totals.map(
    (target, index): Statement => ({
      kind: 'assign',
      target,
      op: 'const',
      args: [],
      value: IDENTITY[reductions[index]],
    }),
  );
  const body = rewriteAll(program.body, (statement) => {
    if (statement.kind !== 'reduce') return statement;
    const target = totals[statement.reduction];
    return {
      kind: 'assign',
      target,
      op: COMBINE[reductions[statement.reduction]],
      args: [target, statement.value],
    };
  });
  const ends = totals.map((value, reduction): Statement => ({ kind: 'reduce', reduction, value }));
  return { ...program, body: [...starts, ...body, ...ends] };
}
