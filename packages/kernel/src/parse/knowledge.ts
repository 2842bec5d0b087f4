import type { Variable } from '../ir/program.js';
import type { Reference } from './reference.js';

type ValueKind = 'number' | 'boolean' | 'text';

/** A local, or a function's result. It has a variable for each kind of value that it is ever given. */
export interface Cell {
  readonly variables: Partial<Record<ValueKind, Variable>>;
  /** Whether it holds a missing element. Only a `Flow` that tracks those gives it one. */
  missing?: Variable;
}

/** All that a text can be. It is `undefined` where a row picks an entry that a table lacks. */
export type Choices = readonly (string | undefined)[];

/** The number that stands for `undefined` among texts. */
export const NO_TEXT = -1;

/** It is `a` itself if `b` adds nothing. */
export function allChoices(a: Choices, b: Choices): Choices {
  const added = b.filter((choice) => !a.includes(choice));
  return added.length === 0 ? a : [...a, ...added];
}

/** What is known of a value while compiling. */
export interface Facts {
  readonly constant?: number;
  /** For an array's element: builds the test that there is none, and that its NaN stands for `undefined`. */
  readonly missing?: () => Variable;
  /** For the handle of an entity that is sure to be alive: its slot, as a machine variable. */
  readonly slot?: Variable;
  /** For a test: what it shows to be there, if it fails and if it holds. */
  readonly proves?: readonly [readonly Cell[], readonly Cell[]];
}

/** Asks for the kernel to be built again, by a `Flow` that tracks missing elements. */
export class Untracked extends Error {}

/** The `missing` of a value that can be an element on one path, and something else on another. */
export function merged(): never {
  throw new Untracked();
}

/** A number, boolean or text in a cell. Only a text has any choices. */
export interface Held extends Facts {
  readonly kind: ValueKind;
  readonly choices: Choices;
}

type Content = Reference | Held;

/**
 * What each cell holds at one point, or `undefined` if no path gets there. A cell is left out if the paths
 * disagree on its kind: no variable of the IR can be a number for one row and something else for the next.
 */
export type Knowledge = ReadonlyMap<Cell, Content> | undefined;

export function holdsValue(content: Content): content is Held {
  return content.kind === 'number' || content.kind === 'boolean' || content.kind === 'text';
}

/** It is `a` itself if `b` takes nothing from it. */
function commonContent(a: Content, b: Content | undefined): Content | undefined {
  if (a === b) return a;
  if (b?.kind !== a.kind || !holdsValue(a) || !holdsValue(b)) return undefined;
  const constant = Object.is(a.constant, b.constant) ? a.constant : undefined;
  const choices = allChoices(a.choices, b.choices);
  const missing = a.missing === b.missing ? a.missing : merged;
  const agree = a.slot === undefined && a.proves === undefined;
  const same = Object.is(constant, a.constant) && choices === a.choices && missing === a.missing && agree;
  return same ? a : { kind: a.kind, constant, choices, missing };
}

/** What holds on both of two paths. It is `a` itself if all of that does. */
export function common(a: Knowledge, b: Knowledge): Knowledge {
  if (a === undefined || b === undefined) return a ?? b;
  const both = new Map<Cell, Content>();
  for (const [cell, content] of a) {
    const shared = commonContent(content, b.get(cell));
    if (shared !== undefined) both.set(cell, shared);
  }
  return [...a].every(([cell, content]) => both.get(cell) === content) ? a : both;
}
