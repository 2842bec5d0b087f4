import type { Node } from 'acorn';
import type { Variable } from '../ir/program.js';
import { NULL } from './reference.js';
import { is, isValue, type Meaning, type Site } from './site.js';

const REMEDIES = {
  record: 'Use one of its fields',
  array: 'Use one of its elements',
  function: 'Call it',
  text: 'A text can only be compared, or stored in a oneOf field',
};

/** JavaScript's `Number(value)`. */
export function toNumber(at: Site, value: Meaning, node: Node): Variable {
  const { build } = at;
  if (isValue(value)) {
    return value.type === 'bool'
      ? build.apply('f64', 'select', value, build.number(1), build.number(0))
      : value;
  }
  if (value.kind === 'nothing') return build.number(value === NULL ? 0 : NaN);
  throw at.source.refuse(node, `a number or boolean is needed here. ${REMEDIES[value.kind]}.`);
}

/** JavaScript's `Boolean(value)`. */
export function toBoolean({ build, unit }: Site, value: Meaning): Variable {
  if (is('text', value)) return build.not(unit.texts.isAmong(build, value, ['', undefined]));
  if ((is('record', value) || is('array', value)) && value.missing) return build.not(value.missing());
  if (!isValue(value)) return build.boolean(value.kind !== 'nothing');
  if (value.type === 'bool') return value;
  const nonZero = build.apply('bool', 'ne', value, build.number(0));
  return build.apply('bool', 'and', nonZero, build.apply('bool', 'eq', value, value));
}

/** `value == null`. */
export function isNullish({ build, unit }: Site, value: Meaning): Variable {
  if (is('text', value)) return unit.texts.isAmong(build, value, [undefined]);
  if ((is('record', value) || is('array', value)) && value.missing) return value.missing();
  return (isValue(value) && build.facts.get(value)?.missing?.()) || build.boolean(is('nothing', value));
}

/** Whether some rows may have `undefined` in place of a value. */
export function canBeMissing({ build }: Site, value: Meaning): boolean {
  if (is('text', value)) return value.choices.includes(undefined);
  if (is('record', value) || is('array', value)) return value.missing !== undefined;
  return isValue(value) && build.facts.get(value)?.missing !== undefined;
}

/** `value === undefined`. */
export function isUndefined(at: Site, value: Meaning): Variable {
  return value === NULL ? at.build.boolean(false) : isNullish(at, value);
}

/** JavaScript's `typeof value`, if the value is not a missing element. */
export function typeName(value: Meaning): string {
  if (isValue(value)) return value.type === 'bool' ? 'boolean' : 'number';
  if (value.kind === 'nothing') return value === NULL ? 'object' : 'undefined';
  return { text: 'string', function: 'function', record: 'object', array: 'object' }[value.kind];
}
