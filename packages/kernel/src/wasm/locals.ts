import type { Type, Variable } from '../ir/program.js';
import type { Code, ValueType } from './encoding.js';
import { get, I32, int, LANE, set, shuffle, V128, when } from './instructions.js';

/** Rows that run side by side. */
export const LANES = 4;

/**
 * A value for each of the four rows: one `v128`, or two for `f64`. A `bool` lane is all ones or
 * all zeros.
 */
export type Vector = readonly Code[];

export function halvesOf(type: Type): number[] {
  return type === 'f64' ? [0, 1] : [0];
}

export function laneOf(type: Type, vector: Vector, lane: number): Code {
  const perHalf = LANES / vector.length;
  return [vector[Math.floor(lane / perHalf)], LANE[type].extract, lane % perHalf];
}

/** Code for each lane that is on in the local `mask`, or for all if there is none. */
export function eachLane(mask: number | undefined, code: (lane: number) => Code): Code {
  return Array.from({ length: LANES }, (_, lane) =>
    mask === undefined ? code(lane) : when(laneOf('bool', [get(mask)], lane), code(lane)),
  );
}

/** A mask, for a vector of one half or of two. */
export function masksFor(mask: Code, halves: number): Vector {
  return halves === 1 ? [mask] : [shuffle(mask, mask, [0, 0, 1, 1]), shuffle(mask, mask, [2, 2, 3, 3])];
}

/** `whenSet` in the lanes of `mask`, and `whenClear` in the others. */
export function blend(mask: Code, whenSet: Vector, whenClear: Vector): Vector {
  return masksFor(mask, whenSet.length).map((half, index) => [
    whenSet[index],
    whenClear[index],
    half,
    V128.bitselect,
  ]);
}

function valueTypeOf(type: Type): ValueType {
  return type === 'f32' || type === 'f64' ? type : 'i32';
}

/** The locals of the function, and which of them hold each variable. One that does not vary is a scalar. */
export class Locals {
  readonly types: ValueType[] = [];
  /** Fills the vector copies of invariants. It must run after they are computed, and before any row. */
  readonly splats: Code[] = [];
  private readonly homes = new Map<Variable, number[]>();
  private readonly splatted = new Map<Variable, number>();
  private readonly invariants = new Set<Variable>();

  constructor(
    private readonly parameters: number,
    private readonly varying: ReadonlySet<Variable>,
  ) {}

  add(type: ValueType): number {
    return this.parameters + this.types.push(type) - 1;
  }

  varies(variable: Variable): boolean {
    return this.varying.has(variable);
  }

  /** Notes that a variable has been computed once and for all. */
  markInvariant(variable: Variable): void {
    this.invariants.add(variable);
  }

  scalar(variable: Variable): Code {
    return get(this.homeOf(variable)[0]);
  }

  vector(variable: Variable): Vector {
    if (this.varies(variable)) return this.homeOf(variable).map(get);
    const splat = this.splat(variable);
    return halvesOf(variable.type).map(() => splat);
  }

  setScalar(variable: Variable, value: Code): Code {
    return set(this.homeOf(variable)[0], value);
  }

  setVector(variable: Variable, value: Vector): Code {
    return this.homeOf(variable).map((local, half) => set(local, value[half]));
  }

  /** Makes a parameter of the function the home of a scalar. */
  bindParameter(variable: Variable, index: number): void {
    this.homes.set(variable, [index]);
  }

  private splat(variable: Variable): Code {
    const scalar = this.scalar(variable);
    const splat = [variable.type === 'bool' ? [int(0), scalar, I32.sub] : scalar, LANE[variable.type].splat];
    if (!this.invariants.has(variable)) return splat;
    let local = this.splatted.get(variable);
    if (local === undefined) {
      local = this.add('v128');
      this.splatted.set(variable, local);
      this.splats.push(set(local, splat));
    }
    return get(local);
  }

  private homeOf(variable: Variable): number[] {
    const { type } = variable;
    let home = this.homes.get(variable);
    if (home === undefined) {
      home = this.varies(variable)
        ? halvesOf(type).map(() => this.add('v128'))
        : [this.add(valueTypeOf(type))];
      this.homes.set(variable, home);
    }
    return home;
  }
}
