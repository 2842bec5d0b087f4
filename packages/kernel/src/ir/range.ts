import { INDEX_LIMIT } from '../../../core/src/schema/entity.js';
import { RANGES } from '../../../core/src/schema/field.js';
import { type Assignment, indexOf, isInteger, isOfWords, type Place } from './program.js';

/** What is known of a number: that it is a safe integer within bounds or, if they are infinite, nothing. */
export interface Range {
  readonly min: number;
  readonly max: number;
  /** It may be -0, which no integer type can hold. */
  readonly negativeZero: boolean;
}

export function between(min: number, max: number, negativeZero = false): Range {
  const safe = Number.isSafeInteger(min) && Number.isSafeInteger(max);
  return safe ? { min, max, negativeZero } : anyNumber();
}

export function anyNumber(): Range {
  return { min: -Infinity, max: Infinity, negativeZero: true };
}

export function isWhole(range: Range): boolean {
  return range.max !== Infinity;
}

export function union(a: Range, b: Range): Range {
  return between(Math.min(a.min, b.min), Math.max(a.max, b.max), a.negativeZero || b.negativeZero);
}

/** What `range` is, once it is known to lie within `bounds`. */
export function clipped(range: Range, bounds: Range): Range {
  const [min, max] = [Math.max(range.min, bounds.min), Math.min(range.max, bounds.max)];
  return min > max ? bounds : between(min, max, range.negativeZero && bounds.negativeZero);
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.min <= inner.min && inner.max <= outer.max && (outer.negativeZero || !inner.negativeZero);
}

/** The integer type that holds every number in the range, if one does. */
export function integerType(range: Range): 'i32' | 'u32' | undefined {
  return (['i32', 'u32'] as const).find((type) => contains(between(...RANGES[type]), range));
}

export function indexes(index: Range, place: Place): boolean {
  return index.min >= 0 && index.max < place.length;
}

/** A range that holds both, with any bound that moved taken to a type's limit, so that loops settle. */
export function widen(before: Range, after: Range): Range {
  const { min, max, negativeZero } = union(before, after);
  const floors = [before.min, 0, -1, RANGES.i32[0]];
  const ceilings = [before.max, RANGES.i32[1], RANGES.u32[1]];
  return between(
    floors.find((floor) => floor <= min) ?? -Infinity,
    ceilings.find((ceiling) => ceiling >= max) ?? Infinity,
    negativeZero,
  );
}

function hasZero(range: Range): boolean {
  return range.min <= 0 && range.max >= 0;
}

function product(a: Range, b: Range): Range {
  const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max];
  const negativeZero =
    a.negativeZero || b.negativeZero || (hasZero(a) && b.min < 0) || (hasZero(b) && a.min < 0);
  return between(Math.min(...corners), Math.max(...corners), negativeZero);
}

function remainder(a: Range, b: Range): Range {
  if (hasZero(b)) return anyNumber();
  const most = Math.max(-b.min, b.max) - 1;
  return between(a.min < 0 ? -most : 0, a.max > 0 ? most : 0, a.min < 0 || a.negativeZero);
}

function wordRange(op: Assignment['op'], a: Range, b: Range): Range {
  const [least, greatest] = RANGES.i32;
  const count = b.min === b.max ? b.min : 0;
  if (op === 'ushr') return between(0, -1 >>> count);
  if (op === 'shr') return between(least >> count, greatest >> count);
  const masks = op === 'bitAnd' ? [a, b].filter(({ min, max }) => min >= 0 && max <= greatest) : [];
  return masks.length > 0 ? between(0, Math.min(...masks.map(({ max }) => max))) : between(least, greatest);
}

/** The range of an assignment's result, given those of its operands. Only a copy returns an operand's own. */
export function resultRange(assignment: Assignment, operands: readonly Range[]): Range {
  const [a, b, c] = operands;
  if (assignment.op === 'const')
    return between(assignment.value, assignment.value, Object.is(assignment.value, -0));
  if (assignment.op === 'load') {
    const { place } = assignment;
    const whole =
      isInteger(place.storage) &&
      (indexOf(assignment) === undefined || indexes(operands[operands.length - 1], place));
    return whole ? between(...RANGES[place.storage]) : anyNumber();
  }
  if (assignment.op === 'fromMachine')
    return isInteger(assignment.args[0].type) ? between(0, INDEX_LIMIT) : anyNumber();
  if (assignment.op === 'copy') return a;
  if (assignment.op === 'select') return union(b, c);
  if (isOfWords(assignment.op)) return wordRange(assignment.op, a, b);
  if (!operands.every(isWhole)) return anyNumber();
  const negativeZero = operands.some((operand) => operand.negativeZero);
  switch (assignment.op) {
    case 'neg':
      return between(-a.max, -a.min, hasZero(a));
    case 'abs':
      return between(0, Math.max(-a.min, a.max));
    case 'add':
      return between(a.min + b.min, a.max + b.max, a.negativeZero && b.negativeZero);
    case 'sub':
      return between(a.min - b.max, a.max - b.min, a.negativeZero);
    case 'mul':
      return product(a, b);
    case 'floor':
    case 'ceil':
    case 'trunc':
      return { ...a };
    case 'rem':
      return remainder(a, b);
    case 'min':
      return between(Math.min(a.min, b.min), Math.min(a.max, b.max), negativeZero);
    case 'max':
      return between(Math.max(a.min, b.min), Math.max(a.max, b.max), negativeZero);
    default:
      return anyNumber();
  }
}
