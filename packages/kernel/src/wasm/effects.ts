import { IDENTITY } from '../../../core/src/system/reduction.js';
import type { ReduceOperation } from '../../../core/src/system/uses.js';
import type { Destroy, Program, Reduce } from '../ir/program.js';
import type { Code } from './encoding.js';
import { callHost } from './imports.js';
import { constant, doubles, get, I32, int, LANE, offsetBy, set, simd, V128, when } from './instructions.js';
import { blend, eachLane, halvesOf, LANES, type Locals, laneOf } from './locals.js';
import { OPCODES, type Opcodes } from './opcodes.js';

const COMBINE = { sum: OPCODES.f64.add, minimum: OPCODES.f64.min, maximum: OPCODES.f64.max } as Record<
  ReduceOperation,
  Opcodes
>;
const F64_STORE = 0x39;

/** What a kernel does besides storing: its reductions, and `commands.destroy`. */
export interface Effects {
  reduce(statement: Reduce, mask: number | undefined): Code;
  destroy(statement: Destroy, mask: number | undefined): Code;
  /** Follows the body, for the rows that it has run. */
  afterRows(): Code;
  beforeChunk(): Code;
  /** Writes the partials, which start `offset` bytes past `entry`. The chunk has `count` rows. */
  afterChunk(entry: Code, offset: number, count: Code): Code;
}

/** For one row at a time. */
export class ScalarEffects implements Effects {
  /** Each reduction's four lanes, turned so that the first is that of the row. */
  private readonly totals: readonly {
    readonly operation: ReduceOperation;
    readonly lanes: readonly number[];
  }[];

  constructor(
    private readonly locals: Locals,
    reductions: Program['reductions'],
  ) {
    this.totals = reductions.map((operation) => ({
      operation,
      lanes: Array.from({ length: LANES }, () => locals.add('f64')),
    }));
  }

  reduce({ reduction, value }: Reduce): Code {
    const { operation, lanes } = this.totals[reduction];
    return set(lanes[0], [get(lanes[0]), this.locals.scalar(value), COMBINE[operation][0] as number]);
  }

  destroy({ value }: Destroy): Code {
    return [callHost('destroy', int(0), this.locals.scalar(value)), callHost('release')];
  }

  afterRows(): Code {
    return this.totals.map(({ lanes }) => [
      lanes.map((_, lane) => get(lanes[(lane + 1) % LANES])),
      lanes.toReversed().map((local) => set(local, [])),
    ]);
  }

  beforeChunk(): Code {
    return this.totals.map(({ operation, lanes }) =>
      lanes.map((local) => set(local, constant('f64', IDENTITY[operation]))),
    );
  }

  afterChunk(entry: Code, offset: number, count: Code): Code {
    // Half a turn pairs the same lanes as none.
    const turnBack = when([count, int(1), I32.and], this.afterRows());
    const partials = this.totals.map(({ operation, lanes: [a, b, c, d] }, index) => {
      const combine = COMBINE[operation][0] as number;
      return [
        entry,
        get(a),
        get(b),
        combine,
        get(c),
        get(d),
        combine,
        combine,
        F64_STORE,
        offsetBy(offset + index * 8),
      ];
    });
    return [turnBack, partials];
  }
}

/** For four rows at once. */
export class VectorEffects implements Effects {
  /** Each reduction's four lanes, as `ChunkReducer` has them. */
  private readonly totals: readonly {
    readonly operation: ReduceOperation;
    readonly halves: readonly number[];
  }[];
  /** Whether the host holds back any destroys. Absent until the body is seen to make one. */
  private holding: number | undefined;

  constructor(
    private readonly locals: Locals,
    reductions: Program['reductions'],
  ) {
    this.totals = reductions.map((operation) => ({
      operation,
      halves: halvesOf('f64').map(() => locals.add('v128')),
    }));
  }

  reduce({ reduction, value }: Reduce, mask: number | undefined): Code {
    const { operation, halves } = this.totals[reduction];
    const combined = this.locals
      .vector(value)
      .map((half, index) => [get(halves[index]), half, simd(COMBINE[operation][1])]);
    const after = mask === undefined ? combined : blend(get(mask), combined, halves.map(get));
    return halves.map((local, half) => set(local, after[half]));
  }

  destroy({ value }: Destroy, mask: number | undefined): Code {
    this.holding ??= this.locals.add('i32');
    const entities = this.locals.vector(value);
    const calls = [
      set(this.holding, int(1)),
      eachLane(mask, (lane) => callHost('destroy', int(lane), laneOf('f64', entities, lane))),
    ];
    return mask === undefined ? calls : when([get(mask), V128.anyTrue], calls);
  }

  afterRows(): Code {
    return this.holding === undefined
      ? []
      : when(get(this.holding), [set(this.holding, int(0)), callHost('release')]);
  }

  beforeChunk(): Code {
    return this.totals.map(({ operation, halves }) =>
      halves.map((local) => set(local, doubles(IDENTITY[operation]))),
    );
  }

  afterChunk(entry: Code, offset: number): Code {
    return this.totals.map(({ operation, halves }, index) => {
      const combine = COMBINE[operation][0] as number;
      const pairs = halves.map((local) => [
        [0, 1].map((lane) => [get(local), LANE.f64.extract, lane]),
        combine,
      ]);
      return [entry, pairs, combine, F64_STORE, offsetBy(offset + index * 8)];
    });
  }
}
