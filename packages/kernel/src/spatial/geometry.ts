// The core's `space.ts`, written out.
import { type Axis, LAST_CELL, type Space } from '../../../core/src/spatial/space.js';
import type { Variable } from '../ir/program.js';
import type { Machine } from '../parse/machine.js';

/** The core's `inBox`, of a coordinate that has the precision of the space already. */
export function inBox(
  machine: Machine,
  { precision }: Space,
  { side }: Axis,
  coordinate: Variable,
): Variable {
  const { add, all, as, build, le, local, lt, op, select, set } = machine;
  if (side === 0) return add(coordinate, 0);
  const inside = local(add(coordinate, 0));
  build.branch(all(le(0, inside), lt(inside, side)), undefined, () => {
    const rest = op('rem', as('f64', inside), side);
    const rounded = as(precision, add(rest, select(lt(rest, 0), machine.constant(side, 'f64'), 0)));
    set(inside, select(le(side, rounded), 0, rounded));
  });
  return inside;
}

/** The core's `cellOf`, of an `f64`. */
export function cellOf({ lowWord, mul, op }: Machine, { side, scale }: Axis, value: Variable): Variable {
  const scaled = mul(value, scale);
  // A box has few enough cells, as the reach grows with its side.
  const held = side === 0 ? op('lesser', op('greater', scaled, -LAST_CELL), LAST_CELL) : scaled;
  return lowWord(op('floor', held));
}

export function isBounded({ lt, op }: Machine, value: Variable): Variable {
  return lt(op('abs', value), Infinity);
}
