import type { Divergence } from '../ir/divergence.js';
import type {
  Assignment,
  Block,
  Body,
  Branch,
  Exit,
  Label,
  Loop,
  Statement,
  Store,
  Variable,
} from '../ir/program.js';
import { indexOf, isAcrossRows } from '../ir/program.js';
import { addsInPlace } from '../ir/sums.js';
import { flatten } from '../ir/walk.js';
import type { Effects } from './effects.js';
import type { Code } from './encoding.js';
import {
  block,
  constant,
  get,
  I32,
  int,
  jump,
  jumpIf,
  LANE,
  loop,
  set,
  simd,
  V128,
  when,
} from './instructions.js';
import { blend, eachLane, halvesOf, type Locals, laneOf, masksFor, type Vector } from './locals.js';
import type { Memory } from './memory.js';
import { OPCODES, type Opcodes } from './opcodes.js';
import { acrossLanes, scalarOperation, vectorOperation } from './operation.js';

/** An arm that costs more is skipped when no lane takes it. A cheaper one is not worth a mispredicted jump. */
const SKIP_COST = 24;
const LIKELY_SKIP_COST = 64;
const SLOW_COST = 8;

/** Roughly the instructions that a body takes for four rows. */
export function costOf(body: Body): number {
  const cost = (statement: Statement): number => {
    if (statement.kind === 'loop') return Infinity;
    if (statement.kind === 'destroy' || (statement.kind === 'store' && statement.index)) return SLOW_COST;
    if (statement.kind !== 'assign') return 1;
    if (statement.op === 'rem') return Infinity;
    if (statement.op === 'load' && indexOf(statement) !== undefined) return SLOW_COST;
    if (statement.op === 'copy') return statement.target.type === statement.args[0].type ? 0 : 1;
    return statement.op === 'div' || statement.op === 'sqrt' ? SLOW_COST : 1;
  };
  return flatten(body).reduce((total, statement) => total + cost(statement), 0);
}

/** One WebAssembly block, loop or `if` around the code being emitted. */
interface Level {
  readonly label?: Label;
  /** The local that holds the lanes still running here, if this level has its own. */
  readonly mask?: number;
}

/** Which rows a body is being emitted for. */
export interface Position {
  /** Rows between the column pointers and the first lane. */
  readonly ahead: number;
  /** Outermost first. The innermost mask says which lanes are on; with none, all are. */
  readonly levels: readonly Level[];
}

function maskAt(at: Position): number | undefined {
  return at.levels.findLast((level) => level.mask !== undefined)?.mask;
}

function within(at: Position, ...levels: Level[]): Position {
  return { ...at, levels: [...at.levels, ...levels] };
}

function noneOn(mask: number): Code {
  return [get(mask), V128.anyTrue, I32.eqz];
}

/**
 * Emits a body for four rows at once, or for one. Control flow that they all share is a jump, and the rest is masks.
 * With one row nothing varies, so the code is all scalar.
 */
export class StatementEmitter {
  constructor(
    private readonly locals: Locals,
    private readonly memory: Memory,
    private readonly effects: Effects,
    private readonly divergence: Divergence,
    private readonly lanes: number,
    /** The variables that can be added to under a mask by masking the addend. */
    private readonly sums: ReadonlySet<Variable> = new Set(),
  ) {}

  body(body: Body, at: Position): Code {
    return body.map((statement) => this.statement(statement, at));
  }

  private statement(statement: Statement, at: Position): Code {
    switch (statement.kind) {
      case 'assign':
        return this.assign(statement, at);
      case 'store':
        return this.store(statement, at);
      case 'destroy':
        return this.effects.destroy(statement, maskAt(at));
      case 'reduce':
        return this.effects.reduce(statement, maskAt(at));
      case 'if':
        return this.branch(statement, at);
      case 'block':
        return this.block(statement, at);
      case 'loop':
        return this.loop(statement, at);
      case 'exit':
        return this.exit(statement, at);
    }
  }

  private store(store: Store, at: Position): Code {
    const { memory, locals } = this;
    const { place, value, index } = store;
    if (this.lanes === 1) return memory.storeScalar(store, locals.scalar(value), at.ahead);
    const lanes = locals.vector(value);
    if (index === undefined) return memory.store(place, lanes, at.ahead, maskAt(at));
    return eachLane(maskAt(at), (lane) =>
      memory.storeScalar(store, laneOf(value.type, lanes, lane), at.ahead, lane),
    );
  }

  private assign(assignment: Assignment, at: Position): Code {
    const { locals } = this;
    const { target } = assignment;
    if (!locals.varies(target)) return locals.setScalar(target, this.scalar(assignment, at));
    const mask = this.divergence.partial.has(assignment) ? maskAt(at) : undefined;
    if (mask === undefined) return locals.setVector(target, this.vector(assignment, at));
    const before = locals.vector(target);
    const { op, args } = assignment;
    if (!addsInPlace(assignment) || !this.sums.has(target))
      return locals.setVector(target, blend(get(mask), this.vector(assignment, at), before));
    // One instruction in place of a blend's three, and off the chain from round to round (the "flocking" benchmark).
    const addends = locals.vector(args[1]);
    const opcode = simd((OPCODES[target.type][op as 'add' | 'sub'] as Opcodes)[1]);
    const masks = masksFor(get(mask), addends.length);
    return locals.setVector(
      target,
      before.map((half, i) => [half, addends[i], masks[i], V128.and, opcode]),
    );
  }

  private scalar(assignment: Assignment, at: Position): Code {
    const { target, args } = assignment;
    if (assignment.op === 'const') return constant(target.type, assignment.value);
    if (assignment.op === 'load') return this.memory.loadScalar(assignment, at.ahead);
    if (isAcrossRows(assignment.op) && this.locals.varies(args[0]))
      return acrossLanes(this.locals, assignment.op, args[0], maskAt(at));
    return scalarOperation(this.locals, target.type, assignment.op, args);
  }

  private vector(assignment: Assignment, at: Position): Vector {
    const { type } = assignment.target;
    if (assignment.op === 'load') return this.memory.loadVector(assignment, at.ahead, maskAt(at));
    if (assignment.op !== 'const') return vectorOperation(this.locals, type, assignment.op, assignment.args);
    const lane = constant(type, type === 'bool' ? -assignment.value : assignment.value);
    return halvesOf(type).map(() => [lane, LANE[type].splat]);
  }

  private branch({ test, whenTrue, whenFalse, likely }: Branch, at: Position): Code {
    if (!this.locals.varies(test)) {
      const inner = within(at, {});
      return when(this.locals.scalar(test), this.body(whenTrue, inner), this.body(whenFalse, inner));
    }
    const [lanes] = this.locals.vector(test);
    return [
      this.arm(whenTrue, lanes, at, likely ? LIKELY_SKIP_COST : SKIP_COST),
      this.arm(whenFalse, [lanes, V128.not], at, SKIP_COST),
    ];
  }

  private arm(body: Body, lanes: Code, at: Position, skipCost: number): Code {
    if (body.length === 0) return [];
    const outer = maskAt(at);
    const mask = this.locals.add('v128');
    return block(
      set(mask, outer === undefined ? lanes : [get(outer), lanes, V128.and]),
      costOf(body) > skipCost ? jumpIf(0, noneOn(mask)) : [],
      this.body(body, within(at, { mask })),
    );
  }

  private block({ label, body }: Block, at: Position): Code {
    if (!this.divergence.divergent.has(label)) return block(this.body(body, within(at, { label })));
    const outer = maskAt(at);
    const mask = this.locals.add('v128');
    return block(
      set(mask, outer === undefined ? [int(-1), LANE.bool.splat] : get(outer)),
      this.body(body, within(at, { label, mask })),
    );
  }

  private loop({ body }: Loop, at: Position): Code {
    const mask = maskAt(at);
    const rounds = (leave: Code): Code => loop(leave, this.body(body, within(at, {}, {})), jump(0));
    if (mask === undefined) return block(rounds([]));
    const losesLanes = flatten(body).some(
      (one) =>
        one.kind === 'exit' &&
        this.divergence.partial.has(one) &&
        at.levels.some(({ label }) => label === one.label),
    );
    return losesLanes ? block(rounds(jumpIf(1, noneOn(mask)))) : block(jumpIf(0, noneOn(mask)), rounds([]));
  }

  private exit(exit: Exit, at: Position): Code {
    const left = at.levels.slice(at.levels.findIndex((level) => level.label === exit.label));
    if (!this.divergence.partial.has(exit)) return jump(left.length - 1);
    // The lanes that are on go off at every level that they leave. Their own mask is cleared last.
    const masks = left.flatMap((level) => level.mask ?? []);
    const leaving = get(masks[masks.length - 1]);
    return masks.map((mask) => set(mask, [get(mask), leaving, V128.andNot]));
  }
}
