import type { AnyNode, CallExpression, Node, UnaryExpression } from 'acorn';
import type { Variable } from '../ir/program.js';
import { assignment, update } from './assignment.js';
import { functionOf } from './call.js';
import { isNullish, isUndefined, toBoolean, toNumber, typeName } from './coercion.js';
import { literal, type Shapes } from './literal.js';
import { memberTarget } from './member.js';
import { binary, unknownOperator } from './operator.js';
import {
  type ArrayReference,
  type Nothing,
  type RecordReference,
  UNDEFINED,
  type Want,
} from './reference.js';
import { readName } from './scope.js';
import { is, isValue, type Meaning, type Site } from './site.js';
import { USE_SYSTEM } from './source.js';

/** What the rest of a chain gives once a `?.` has met nothing. */
const CUT_SHORT: Nothing = { kind: 'nothing' };

function cutsShort(object: Meaning, optional: boolean): boolean {
  return object === CUT_SHORT || (optional && is('nothing', object));
}

/** `a?.b?.c` for older engines chooses between a record or array and `undefined`. Its parts are read only where it was chosen. */
function holderIf(at: Site, node: Node, test: Variable, holder: RecordReference | ArrayReference): Meaning {
  const { build } = at;
  const chosen = build.apply('bool', 'copy', test);
  const ifChosen = (value: () => Meaning, otherwise: () => Meaning): Meaning =>
    choice(at, node, chosen, value, otherwise);
  const missing = (): Variable =>
    ifChosen(
      () => isNullish(at, holder),
      () => build.boolean(true),
    ) as Variable;
  const read = (site: Site, key: string | Variable, member: Node): Meaning =>
    ifChosen(
      () => holder.read(site, key as never, member),
      () => UNDEFINED,
    );
  return is('array', holder)
    ? { kind: 'array', length: holder.length, missing, read }
    : { kind: 'record', missing, read };
}

export function choice(
  at: Site,
  node: Node,
  test: Variable,
  whenTrue: () => Meaning,
  whenFalse: () => Meaning,
): Meaning {
  const sides: Meaning[] = [];
  const noted = (side: () => Meaning) => (): Meaning => sides[sides.push(side()) - 1];
  const value = at.build.choose(test, noted(whenTrue), noted(whenFalse));
  if (value !== undefined) return value;
  const holder = sides.find((side) => is('record', side) || is('array', side));
  if (holder !== undefined && sides.includes(UNDEFINED))
    return holderIf(at, node, holder === sides[0] ? test : at.build.not(test), holder);
  throw at.source.refuse(
    node,
    'what it gives changes kind while the kernel runs. Make both sides the same kind: numbers, booleans or texts. To choose between entities, choose their handles or fields.',
  );
}

/** Whether `left operator right` goes on to its right side. */
export function reachesRight(at: Site, operator: string, left: Meaning): Variable {
  if (operator === '??') return isNullish(at, left);
  return operator === '&&' ? toBoolean(at, left) : at.build.not(toBoolean(at, left));
}

/** What a value can be if it is truthy, so that `text || 'idle'` is known never to be empty. */
function ifTruthy(value: Meaning): Meaning {
  return is('text', value) ? { ...value, choices: value.choices.filter(Boolean) } : value;
}

export function logical(
  at: Site,
  operator: string,
  left: Meaning,
  right: () => Meaning,
  node: Node,
): Meaning {
  if (operator === '||') return choice(at, node, toBoolean(at, left), () => ifTruthy(left), right);
  return choice(at, node, reachesRight(at, operator, left), right, () => left);
}

/**
 * An operand of `operator` whose value is used only if it settles the result. In `a && b || c`, `a` only
 * chooses, so it need not be of the same kind as the others. Minifiers write `a ? b || c : c` this way.
 */
function settling(at: Site, operator: string, node: AnyNode): Meaning {
  if (node.type !== 'LogicalExpression' || node.operator === '??' || operator === '??')
    return meaningOf(at, node);
  const right = (): Meaning => settling(at, operator, node.right);
  if (node.operator === operator)
    return logical(at, operator, settling(at, operator, node.left), right, node);
  const { build } = at;
  let value: Meaning | undefined;
  const unsettled = (): Meaning => {
    const settlesOnTruth = operator === '||';
    if (value !== undefined && is('text', value))
      return at.unit.texts.literal(build, settlesOnTruth ? '' : 'true');
    if (value !== undefined && is('nothing', value) && settlesOnTruth) return value;
    return build.constant(
      value !== undefined && isValue(value) ? value.type : 'bool',
      settlesOnTruth ? 0 : 1,
    );
  };
  return choice(
    at,
    node,
    reachesRight(at, node.operator, condition(at, node.left)),
    () => (value = right()),
    unsettled,
  );
}

function unary(at: Site, node: UnaryExpression): Meaning {
  const { build } = at;
  const operand = (): Variable => toNumber(at, meaningOf(at, node.argument), node);
  switch (node.operator) {
    case '!':
      return build.not(condition(at, node.argument));
    case '+':
      return operand();
    case '-':
      return build.apply('f64', 'neg', operand());
    case '~':
      return build.apply('f64', 'bitXor', operand(), build.number(-1));
    case 'typeof': {
      const value = meaningOf(at, node.argument);
      const named = (name: string) => (): Meaning => at.unit.texts.literal(build, name);
      return choice(at, node, isUndefined(at, value), named('undefined'), named(typeName(value)));
    }
    case 'void':
      perform(at, node.argument);
      return UNDEFINED;
    default:
      throw unknownOperator(at, node.operator, node);
  }
}

function call(at: Site, node: CallExpression, want: Want): Meaning {
  const callee = meaningOf(at, node.callee);
  if (cutsShort(callee, node.optional)) return CUT_SHORT;
  if (!is('function', callee)) {
    throw at.source.refuse(node, 'what it calls is not a function. Check it for a missing operator.');
  }
  const args = node.arguments.map((arg) => meaningOf(at, arg));
  return callee.call(at, args, node, want);
}

/** Runs all of a comma expression but its last part, which it returns. */
function lastOf(at: Site, expressions: readonly AnyNode[]): AnyNode {
  for (const expression of expressions.slice(0, -1)) perform(at, expression);
  return expressions[expressions.length - 1];
}

export function meaningOf(at: Site, node: AnyNode, want: Want = 'value', shapes?: Shapes): Meaning {
  switch (node.type) {
    case 'Literal':
    case 'TemplateLiteral':
    case 'ArrayExpression':
    case 'ObjectExpression':
      return literal(at, node, shapes);
    case 'Identifier':
      return readName(at, node);
    case 'MemberExpression': {
      const object = meaningOf(at, node.object);
      return cutsShort(object, node.optional) ? CUT_SHORT : memberTarget(at, object, node).read();
    }
    case 'ChainExpression': {
      const end = meaningOf(at, node.expression, want);
      return end === CUT_SHORT ? UNDEFINED : end;
    }
    case 'UnaryExpression':
      return unary(at, node);
    case 'BinaryExpression':
      return binary(at, node.operator, meaningOf(at, node.left), meaningOf(at, node.right), node);
    case 'LogicalExpression': {
      const left = settling(at, node.operator, node.left);
      return logical(at, node.operator, left, () => meaningOf(at, node.right), node);
    }
    case 'ConditionalExpression': {
      const shared = shapes ?? new Map();
      const arm = (side: AnyNode) => (): Meaning => meaningOf(at, side, 'value', shared);
      return choice(at, node, condition(at, node.test), arm(node.consequent), arm(node.alternate));
    }
    case 'AssignmentExpression':
      return assignment(at, node, want);
    case 'UpdateExpression':
      return update(at, node);
    case 'SequenceExpression':
      return meaningOf(at, lastOf(at, node.expressions), 'value', shapes);
    case 'CallExpression':
      return call(at, node, want);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return functionOf(at.source, node, at.scope);
    default:
      throw at.source.refuse(node, `a kernel has no expression of this kind. ${USE_SYSTEM}`);
  }
}

/** Whether an expression is truthy. Its parts need not agree in kind, as in `health && flag`. */
export function condition(at: Site, node: AnyNode): Variable {
  if (node.type === 'Literal') return at.build.boolean(Boolean(node.value));
  if (node.type === 'SequenceExpression') return condition(at, lastOf(at, node.expressions));
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    return toBoolean(
      at,
      logical(at, node.operator, condition(at, node.left), () => condition(at, node.right), node),
    );
  }
  if (node.type === 'ConditionalExpression') {
    const whenTrue = (): Variable => condition(at, node.consequent);
    return toBoolean(
      at,
      choice(at, node, condition(at, node.test), whenTrue, () => condition(at, node.alternate)),
    );
  }
  return toBoolean(at, meaningOf(at, node, 'truth'));
}

/** Runs an expression for its effects alone. Minifiers write `if` statements this way. */
export function perform(at: Site, node: AnyNode): void {
  if (node.type === 'SequenceExpression') {
    perform(at, lastOf(at, node.expressions));
  } else if (node.type === 'ConditionalExpression') {
    const whenTrue = (): void => perform(at, node.consequent);
    at.build.branch(condition(at, node.test), whenTrue, () => perform(at, node.alternate));
  } else if (node.type === 'LogicalExpression') {
    const left = node.operator === '??' ? meaningOf(at, node.left) : condition(at, node.left);
    at.build.branch(reachesRight(at, node.operator, left), () => perform(at, node.right));
  } else {
    meaningOf(at, node, 'effect');
  }
}
