import {
  type Assignment,
  type Body,
  isMachine,
  type Label,
  type Loop,
  type Statement,
  type Variable,
} from './program.js';
import { anyNumber, between, contains, isWhole, type Range, resultRange, union, widen } from './range.js';
import { definitions } from './walk.js';

/**
 * What is known at one point of the program, or `undefined` if no row gets there. Variables that
 * share one `Range` object hold the same value, so a test of a copy also bounds its original.
 */
type Known = Map<Variable, Range> | undefined;

function merge(a: Known, b: Known, combine: (a: Range, b: Range) => Range = union): Known {
  if (a === undefined || b === undefined) return a ?? b;
  const merged = new Map<Variable, Range>();
  for (const [variable, range] of a) {
    const other = b.get(variable);
    if (other !== undefined) merged.set(variable, other === range ? range : combine(range, other));
  }
  return merged;
}

/** Gives the range of an assignment's result, given the one that follows from those of its operands. */
export type Refinement = (assignment: Assignment, range: Range, operands: readonly Range[]) => Range;

/** Follows the program's paths with ranges in place of numbers. */
class RangeAnalysis {
  readonly ranges = new Map<Variable, Range>();
  private readonly exits = new Map<Label, Known>();

  constructor(
    private readonly defined: ReadonlyMap<Variable, Assignment>,
    private readonly rounded: ReadonlySet<Variable>,
    private readonly refine: Refinement,
  ) {}

  /** It may change `known`. */
  follow(body: Body, known: Known): Known {
    return body.reduce((before, statement) => before && this.step(statement, before), known);
  }

  private step(statement: Statement, known: Map<Variable, Range>): Known {
    switch (statement.kind) {
      case 'assign': {
        const { target, args } = statement;
        if (target.machine || isMachine(statement)) return known;
        const operands = args.map((arg) => known.get(arg) ?? anyNumber());
        const unbounded = target.type === 'bool' || this.rounded.has(target);
        const range = unbounded
          ? anyNumber()
          : this.refine(statement, resultRange(statement, operands), operands);
        this.ranges.set(target, union(this.ranges.get(target) ?? range, range));
        return known.set(target, range);
      }
      case 'store':
      case 'destroy':
      case 'reduce':
        return known;
      case 'if':
        return merge(
          this.follow(statement.whenTrue, this.assume(statement.test, true, new Map(known))),
          this.follow(statement.whenFalse, this.assume(statement.test, false, new Map(known))),
        );
      case 'block':
        this.exits.delete(statement.label);
        return merge(this.follow(statement.body, known), this.exits.get(statement.label));
      case 'exit':
        this.exits.set(statement.label, merge(this.exits.get(statement.label), known));
        return undefined;
      case 'loop':
        this.settle(statement, known);
        return undefined;
    }
  }

  private settle(loop: Loop, entry: Map<Variable, Range>): void {
    // A fresh object for each variable, because two that start equal need not stay so.
    let head: Known = new Map([...entry].map(([variable, range]) => [variable, { ...range }]));
    for (let grew = true; grew; ) {
      grew = false;
      head = merge(head, this.follow(loop.body, new Map(head)), (before, after) => {
        grew ||= !contains(before, after);
        return widen(before, after);
      });
    }
  }

  /** Tightens `known` by the outcome of a test. */
  private assume(test: Variable, outcome: boolean, known: Map<Variable, Range>): Known {
    const definition = this.defined.get(test);
    if (definition?.op !== 'lt' && definition?.op !== 'le') return known;
    const [left, right] = definition.args.map((arg) => known.get(arg) ?? anyNumber());
    if (!isWhole(left) || !isWhole(right)) return known;
    const [low, high] = outcome ? [left, right] : [right, left];
    const gap = (definition.op === 'lt') === outcome ? 1 : 0;
    if (low.min + gap > high.max) return undefined;
    const lower = between(low.min, Math.min(low.max, high.max - gap), low.negativeZero);
    const higher = between(Math.max(high.min, low.min + gap), high.max, high.negativeZero);
    for (const [variable, range] of known) {
      if (range === low) known.set(variable, lower);
      else if (range === high) known.set(variable, higher);
    }
    return known;
  }
}

/** Bounds all that each variable is ever assigned. Nothing is assumed of the `rounded` ones. */
export function analyseRanges(
  body: Body,
  rounded: ReadonlySet<Variable>,
  refine: Refinement,
): (variable: Variable) => Range {
  const analysis = new RangeAnalysis(definitions(body), rounded, refine);
  analysis.follow(body, new Map());
  return (variable) => analysis.ranges.get(variable) ?? anyNumber();
}
