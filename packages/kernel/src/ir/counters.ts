import type { Assignment, Body, Variable } from './program.js';
import { between, isWhole, type Range, union } from './range.js';
import { definitions, withLoops } from './walk.js';

/**
 * Bounds the locals that count in loops of bounded rounds, as `count++` for each neighbour does. Following the
 * program's paths cannot, and would leave them `f64`.
 */
export function counterBounds(body: Body, rangeOf: (variable: Variable) => Range): Map<Variable, Range> {
  const defined = definitions(body);
  const origin = (variable: Variable): Variable => {
    const definition = defined.get(variable);
    return definition?.op === 'copy' ? origin(definition.args[0]) : variable;
  };
  /** What an assignment adds to its target, if that is what it does. */
  const stepOf = ({ target, args }: Assignment): Range | undefined => {
    const sum = args.length === 1 ? defined.get(origin(args[0])) : undefined;
    if ((sum?.op !== 'add' && sum?.op !== 'sub') || origin(sum.args[0]) !== target) return undefined;
    const { min, max } = rangeOf(sum.args[1]);
    return sum.op === 'add' ? between(min, max) : between(-max, -min);
  };

  const counters = new Map<Variable, { starts: Range[]; fall: number; rise: number }>();
  for (const [statement, loops] of withLoops(body)) {
    if (statement.kind !== 'assign' || statement.target.machine || defined.has(statement.target)) continue;
    const counter = counters.get(statement.target) ?? { starts: [], fall: 0, rise: 0 };
    counters.set(statement.target, counter);
    const step = stepOf(statement);
    const times = loops.reduce((product, { rounds = Infinity }) => product * rounds, 1);
    if (step === undefined) counter.starts.push(rangeOf(statement.args[0]));
    else {
      counter.fall += Math.min(step.min, 0) * times;
      counter.rise += Math.max(step.max, 0) * times;
    }
  }
  const bounds = new Map<Variable, Range>();
  for (const [variable, { starts, fall, rise }] of counters) {
    if (starts.length === 0 || isWhole(rangeOf(variable))) continue;
    const { min, max, negativeZero } = starts.reduce(union);
    const bound = between(min + fall, max + rise, negativeZero);
    if (isWhole(bound)) bounds.set(variable, bound);
  }
  return bounds;
}
