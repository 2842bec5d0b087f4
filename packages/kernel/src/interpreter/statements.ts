import type { Assignment, Block, Body, Branch, Label, Loop, Statement } from '../ir/program.js';
import { loopOf } from './operations.js';
import type { Outbox } from './outbox.js';
import type { Places } from './places.js';
import type { Registers, Rows } from './registers.js';

/** Runs a statement for some rows, and returns those that go on to the next. */
type Step = (rows: Rows) => Rows;

const NO_ROWS: Rows = [];

function union(a: Rows, b: Rows): Rows {
  if (a.length === 0) return b;
  return b.length === 0 ? a : a.concat(b);
}

/** The step of a statement that no row leaves by. */
function plain(run: (rows: Rows) => void): Step {
  return (rows) => {
    run(rows);
    return rows;
  };
}

/** Turns statements into closures. A row runs only the statements on its own path. */
export class StepBuilder {
  /** The rows that have exited each open block, and wait at its end. */
  private readonly waiting = new Map<Label, Rows>();

  constructor(
    private readonly registers: Registers,
    private readonly places: Places,
    private readonly destroyed: Outbox,
    private readonly reduced: readonly Outbox[],
  ) {}

  body(body: Body): Step {
    const steps = body.filter((one) => !this.registers.isRenaming(one)).map((one) => this.statement(one));
    return (entering) => {
      let rows = entering;
      for (let i = 0; i < steps.length && rows.length > 0; i++) rows = steps[i](rows);
      return rows;
    };
  }

  private statement(statement: Statement): Step {
    const { registers, places, waiting } = this;
    switch (statement.kind) {
      case 'assign':
        return this.assign(statement);
      case 'store': {
        const value = registers.of(statement.value);
        const index = statement.index && registers.of(statement.index);
        return plain((rows) => places.store(rows, value, statement.place, index));
      }
      case 'destroy':
      case 'reduce': {
        const value = registers.of(statement.value);
        const outbox = statement.kind === 'destroy' ? this.destroyed : this.reduced[statement.reduction];
        return plain((rows) => outbox.add(rows, value));
      }
      case 'if':
        return this.branch(statement);
      case 'block':
        return this.block(statement);
      case 'loop':
        return this.loop(statement);
      case 'exit':
        return (rows) => {
          waiting.set(statement.label, union(waiting.get(statement.label) as Rows, rows));
          return NO_ROWS;
        };
    }
  }

  private assign(assignment: Assignment): Step {
    const { target, args } = assignment;
    const out = this.registers.of(target);
    const [a, b, c] = args.map((arg) => this.registers.of(arg));
    if (assignment.op === 'load' && assignment.place.space === 'heap')
      return plain((rows) => this.places.loadFromHeap(rows, out, assignment.place, a, b));
    if (assignment.op === 'load') return plain((rows) => this.places.load(rows, out, assignment.place, a));
    if (assignment.op === 'const') {
      const { value } = assignment;
      return plain((rows) => {
        for (const r of rows) out[r] = value;
      });
    }
    const loop = loopOf(assignment.op, target.type, args[0].type);
    return plain((rows) => loop(rows, out, a, b, c));
  }

  private branch({ test, whenTrue, whenFalse }: Branch): Step {
    const outcomes = this.registers.of(test);
    const [runTrue, runFalse] = [this.body(whenTrue), this.body(whenFalse)];
    return (rows) => {
      let count = 0;
      for (const r of rows) count += outcomes[r];
      if (count === rows.length) return runTrue(rows);
      if (count === 0) return runFalse(rows);
      const passed: number[] = [];
      const failed: number[] = [];
      for (const r of rows) (outcomes[r] === 0 ? failed : passed).push(r);
      const [afterTrue, afterFalse] = [runTrue(passed), runFalse(failed)];
      return afterTrue.length + afterFalse.length === rows.length ? rows : union(afterTrue, afterFalse);
    };
  }

  private block({ label, body }: Block): Step {
    const run = this.body(body);
    return (rows) => {
      this.waiting.set(label, NO_ROWS);
      return union(run(rows), this.waiting.get(label) as Rows);
    };
  }

  private loop({ body }: Loop): Step {
    const run = this.body(body);
    return (entering) => {
      for (let rows = entering; rows.length > 0; ) rows = run(rows);
      return NO_ROWS;
    };
  }
}
