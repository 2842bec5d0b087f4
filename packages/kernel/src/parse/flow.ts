import { Builder } from '../ir/builder.js';
import type { Body, Label, Operation, Type, Variable } from '../ir/program.js';
import {
  allChoices,
  type Cell,
  common,
  type Facts,
  type Held,
  holdsValue,
  type Knowledge,
  merged,
  NO_TEXT,
} from './knowledge.js';
import { type Reference, UNDEFINED } from './reference.js';
import { is, isValue, type Meaning } from './site.js';

interface Value extends Held {
  readonly variable: Variable;
}

function valueIn(meaning: Meaning): Value | undefined {
  if (is('text', meaning)) return { kind: 'text', variable: meaning.id, choices: meaning.choices };
  if (!isValue(meaning)) return undefined;
  return { kind: meaning.type === 'bool' ? 'boolean' : 'number', variable: meaning, choices: [] };
}

function meaningFrom({ kind, choices }: Held, variable: Variable): Meaning {
  return kind === 'text' ? { kind, id: variable, choices } : variable;
}

/**
 * Builds control flow, and knows what each local holds. A branch whose test is known is never built, which
 * is how `undefined` stays out of the IR.
 */
export class Flow extends Builder {
  readonly facts = new Map<Variable, Facts>();
  private known: Knowledge = new Map();
  private readonly exits = new Map<Label, Knowledge>();
  private readonly locals = new Set<Variable>();

  /** With `tracksMissing`, a flag follows each missing element through merges. Few kernels need pay for it. */
  constructor(private readonly tracksMissing = false) {
    super();
  }

  get reachable(): boolean {
    return this.known !== undefined;
  }

  constantOf(value: Variable): number | undefined {
    return this.facts.get(value)?.constant;
  }

  override define(type: Type, operation: Operation): Variable {
    const target = super.define(type, operation);
    if (operation.op === 'const') this.facts.set(target, { constant: operation.value });
    return target;
  }

  boolean(value: boolean): Variable {
    return this.constant('bool', Number(value));
  }

  number(value: number): Variable {
    return this.constant('f64', value);
  }

  not(test: Variable): Variable {
    const known = this.constantOf(test);
    if (known !== undefined) return this.boolean(known === 0);
    const opposite = this.apply('bool', 'not', test);
    const proves = this.facts.get(test)?.proves;
    if (proves !== undefined) this.facts.set(opposite, { proves: [proves[1], proves[0]] });
    return opposite;
  }

  /** Gives a copy of a test, as far as its outcome is known at each point: where it has held, it is plain `true`. */
  remembered(test: Variable): () => Variable {
    const proof: Cell = { variables: {} };
    const own = this.apply('bool', 'copy', test);
    this.facts.set(own, { proves: [[], [proof]] });
    return () => (this.known?.has(proof) ? this.boolean(true) : own);
  }

  /** What a cell holds, or nothing if that is not of one kind here. */
  read(cell: Cell): Meaning | undefined {
    const content = this.known?.get(cell);
    if (content === undefined || !holdsValue(content)) return content;
    const variable = cell.variables[content.kind] as Variable;
    // A copy, because the rest of the expression may assign the cell.
    const copy = this.apply(variable.type, 'copy', variable);
    this.facts.set(copy, content);
    if (content.missing === merged && cell.missing !== undefined) {
      const missing = this.apply('bool', 'copy', cell.missing);
      this.facts.set(copy, { missing: () => missing });
    }
    return meaningFrom(content, copy);
  }

  write(cell: Cell, meaning: Meaning): void {
    const value = valueIn(meaning);
    if (value === undefined) {
      this.known &&= new Map(this.known).set(cell, meaning as Reference);
      return;
    }
    const { kind, variable, choices } = value;
    cell.variables[kind] ??= { type: variable.type };
    this.assign(cell.variables[kind], variable);
    if (this.tracksMissing) {
      cell.missing ??= { type: 'bool' };
      this.assign(cell.missing, this.facts.get(variable)?.missing?.() ?? this.boolean(false));
    }
    this.known &&= new Map(this.known).set(cell, { ...this.facts.get(variable), kind, choices });
  }

  override assign(target: Variable, value: Variable): void {
    super.assign(target, value);
    this.locals.add(target);
  }

  override exit(label: Label): void {
    super.exit(label);
    this.exits.set(label, common(this.exits.get(label), this.known));
    this.known = undefined;
  }

  block(name: Label['name'], build: (label: Label) => void): void {
    const label = { name };
    this.append({ kind: 'block', label, body: this.capture(() => build(label)) });
    this.known = common(this.known, this.exits.get(label));
  }

  /** Builds the body again, assuming less, until all that it assumed also holds for the next round. */
  loop(build: () => void, rounds?: number): void {
    let assumed: Knowledge;
    let body: Body;
    do {
      assumed = this.known;
      body = this.capture(build);
      this.known = common(assumed, this.known);
    } while (this.known !== assumed);
    this.append({ kind: 'loop', body, rounds });
    this.known = undefined;
  }

  branch(test: Variable, buildTrue?: () => void, buildFalse?: () => void, likely?: boolean): void {
    const known = this.constantOf(test);
    if (known !== undefined) {
      (known ? buildTrue : buildFalse)?.();
      return;
    }
    const [whenTrue, whenFalse] = this.arms(test, buildTrue, buildFalse);
    this.append({ kind: 'if', test, whenTrue, whenFalse, likely });
  }

  /** The meaning of `test ? whenTrue() : whenFalse()`, or nothing if the two differ in kind. */
  choose(test: Variable, whenTrue: () => Meaning, whenFalse: () => Meaning): Meaning | undefined {
    const known = this.constantOf(test);
    if (known !== undefined) return known ? whenTrue() : whenFalse();
    const meanings: Meaning[] = [];
    const arms = this.arms(
      test,
      () => meanings.push(whenTrue()),
      () => meanings.push(whenFalse()),
    );
    const ofTexts = meanings.some((meaning) => is('text', meaning));
    const [first, second] = meanings.map((meaning): Value | undefined =>
      ofTexts && meaning === UNDEFINED
        ? { kind: 'text', variable: this.number(NO_TEXT), choices: [undefined] }
        : valueIn(meaning),
    );
    if (first !== undefined && first.kind === second?.kind) {
      const values = [first.variable, second.variable];
      const canMiss = values.some((value) => this.facts.get(value)?.missing !== undefined);
      if (canMiss && this.tracksMissing) return this.orMissing(test, arms, meanings, first.variable);
      const joined = this.join(test, arms, values);
      if (canMiss) this.facts.set(joined, { missing: merged });
      return meaningFrom({ kind: first.kind, choices: allChoices(first.choices, second.choices) }, joined);
    }
    const present = meanings.find(isValue);
    if (present !== undefined && meanings.includes(UNDEFINED))
      return this.orMissing(test, arms, meanings, present);
    this.append({ kind: 'if', test, whenTrue: arms[0], whenFalse: arms[1] });
    return meanings[0] === meanings[1] ? meanings[0] : undefined;
  }

  /** `item?.x` for older engines is `item == null ? undefined : item.x`. It reads as a missing element does. */
  private orMissing(
    test: Variable,
    arms: readonly Body[],
    meanings: readonly Meaning[],
    present: Variable,
  ): Variable {
    const { type } = present;
    const result: Variable = { type };
    const missing: Variable = { type: 'bool' };
    const [whenTrue, whenFalse] = arms.map((arm, side) => [
      ...arm,
      ...this.capture(() => {
        const value = meanings[side];
        const has = isValue(value);
        this.assign(result, has ? value : this.constant(type, type === 'bool' ? 0 : NaN));
        this.assign(missing, (has && this.facts.get(value)?.missing?.()) || this.boolean(!has));
      }),
    ]);
    this.append({ kind: 'if', test, whenTrue, whenFalse });
    this.facts.set(result, { missing: () => missing });
    return result;
  }

  private join(test: Variable, arms: readonly Body[], values: readonly Variable[]): Variable {
    const { type } = values[0];
    const [ifTrue, ifFalse] = values.map((value, side) =>
      value === test ? 1 - side : this.constantOf(value),
    );
    let result: Variable = { type };
    if (arms.flat().every((statement) => statement.kind === 'assign' && !this.locals.has(statement.target))) {
      // Neither arm has an effect, so both may run.
      for (const statement of arms.flat()) this.append(statement);
      if (type === 'bool' && ifFalse === 0) result = this.apply(type, 'and', test, values[0]);
      else if (type === 'bool' && ifTrue === 1) result = this.apply(type, 'or', test, values[1]);
      else result = this.apply(type, 'select', test, ...values);
    } else {
      const [whenTrue, whenFalse] = arms.map((arm, side) => [
        ...arm,
        ...this.capture(() => this.assign(result, values[side])),
      ]);
      this.append({ kind: 'if', test, whenTrue, whenFalse });
    }
    const proofs = (outcome: number, value: Variable): readonly Cell[] =>
      [test, value].flatMap((one) => this.facts.get(one)?.proves?.[outcome] ?? []);
    if (type === 'bool' && (ifFalse === 0 || ifTrue === 1)) {
      const proves =
        ifFalse === 0 ? ([[], proofs(1, values[0])] as const) : ([proofs(0, values[1]), []] as const);
      if (proves.flat().length > 0) this.facts.set(result, { proves });
    }
    return type === 'bool' && ifTrue !== undefined && ifTrue === ifFalse
      ? this.constant(type, ifTrue)
      : result;
  }

  private arms(test: Variable, buildTrue?: () => void, buildFalse?: () => void): [Body, Body] {
    const before = this.known;
    const given = (outcome: number): Knowledge => {
      const proofs = this.facts.get(test)?.proves?.[outcome] ?? [];
      return before && proofs.length > 0
        ? new Map([...before, ...proofs.map((cell) => [cell, UNDEFINED] as const)])
        : before;
    };
    this.known = given(1);
    const whenTrue = this.capture(() => buildTrue?.());
    const afterTrue = this.known;
    this.known = given(0);
    const whenFalse = this.capture(() => buildFalse?.());
    this.known = common(afterTrue, this.known);
    return [whenTrue, whenFalse];
  }
}
