import type { Node } from 'acorn';
import type { Comparison, Operator, Variable } from '../ir/program.js';
import { canBeMissing, isNullish, isUndefined, toNumber, typeName } from './coercion.js';
import { NULL, UNDEFINED } from './reference.js';
import { is, type Meaning, type Site } from './site.js';
import { USE_SYSTEM } from './source.js';
import { knownText } from './texts.js';

const ARITHMETIC: Readonly<Partial<Record<string, Operator>>> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'rem',
  '**': 'pow',
  '&': 'bitAnd',
  '|': 'bitOr',
  '^': 'bitXor',
  '<<': 'shl',
  '>>': 'shr',
  '>>>': 'ushr',
};

const ORDERINGS: Readonly<Partial<Record<string, Comparison>>> = {
  '<': 'lt',
  '<=': 'le',
  '>': 'lt',
  '>=': 'le',
};

export function unknownOperator(at: Site, operator: string, node: Node): Error {
  return at.source.refuse(node, `a kernel has no ${operator} operator. ${USE_SYSTEM}`);
}

function equals(at: Site, strict: boolean, left: Meaning, right: Meaning, node: Node): Variable {
  const { build } = at;
  if (is('nothing', left) || is('nothing', right)) {
    const [nothing, other] = is('nothing', left) ? [left, right] : [right, left];
    if (!strict) return isNullish(at, other);
    return nothing === NULL ? build.boolean(other === NULL) : isUndefined(at, other);
  }
  if (is('text', left) && is('text', right)) {
    const [a, b] = [knownText(left), knownText(right)];
    const known = a !== undefined && b !== undefined;
    return known ? build.boolean(a === b) : build.apply('bool', 'eq', left.id, right.id);
  }
  const sides = [left, right];
  let equal =
    strict && typeName(left) !== typeName(right)
      ? build.boolean(false)
      : build.apply('bool', 'eq', toNumber(at, left, node), toNumber(at, right, node));
  // What is missing equals only what is missing. A number's NaN already equals nothing else, but a boolean's false would.
  for (const side of sides) {
    if (typeName(side) === 'boolean' && canBeMissing(at, side))
      equal = build.apply('bool', 'and', equal, build.not(isNullish(at, side)));
  }
  if (!sides.every((side) => canBeMissing(at, side))) return equal;
  return build.apply(
    'bool',
    'or',
    equal,
    build.apply('bool', 'and', isNullish(at, left), isNullish(at, right)),
  );
}

function order(at: Site, op: Comparison, operands: readonly Meaning[], node: Node): Variable {
  // Minifiers write `typeof x !== 'undefined'` as `typeof x < 'u'`.
  for (const side of [0, 1]) {
    const [text, other] = [operands[side], operands[1 - side]];
    const bound = is('text', other) ? knownText(other) : undefined;
    if (!is('text', text) || bound === undefined) continue;
    const passes = (choice: string | undefined): boolean =>
      choice === bound ? op === 'le' : choice !== undefined && choice < bound === (side === 0);
    return at.unit.texts.isAmong(at.build, text, text.choices.filter(passes));
  }
  // `health?.hp > 0` must be known to fail where there is no health, as it may guard a use of that.
  if (operands.includes(UNDEFINED)) return at.build.boolean(false);
  return at.build.apply('bool', op, ...operands.map((operand) => toNumber(at, operand, node)));
}

/** The value of `left operator right`, for an operator that always evaluates both sides. */
export function binary(at: Site, operator: string, left: Meaning, right: Meaning, node: Node): Variable {
  const { build } = at;
  if (['==', '===', '!=', '!=='].includes(operator)) {
    const equal = equals(at, operator.length === 3, left, right, node);
    return operator.startsWith('!') ? build.not(equal) : equal;
  }
  const ordering = ORDERINGS[operator];
  if (ordering !== undefined)
    return order(at, ordering, operator.startsWith('>') ? [right, left] : [left, right], node);
  const op = ARITHMETIC[operator];
  if (op === undefined) throw unknownOperator(at, operator, node);
  const [a, b] = [left, right].map((operand) => toNumber(at, operand, node));
  return op === 'pow' && build.constantOf(b) === 2
    ? build.apply('f64', 'mul', a, a)
    : build.apply('f64', op, a, b);
}
