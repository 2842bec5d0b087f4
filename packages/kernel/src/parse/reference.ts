import type { Node } from 'acorn';
import type { Variable } from '../ir/program.js';
import type { Meaning, Site } from './site.js';

/** Something that a kernel can name, but that is settled while compiling. */
export type Reference = RecordReference | ArrayReference | FunctionReference | Nothing;

interface Holder {
  /** For one that a row picks from a table: builds the test that the table has no such entry. */
  readonly missing?: () => Variable;
}

/** The row, the context, a component, a resource, `Math` or a record of constants. */
export interface RecordReference extends Holder {
  readonly kind: 'record';
  read(at: Site, name: string, node: Node): Meaning;
  /** Absent if none of its members can be assigned. */
  write?(at: Site, name: string, value: Meaning, node: Node): void;
  /** For one that can be looped over: builds the loop. It may call `visit` again, to build the body anew. */
  iterate?(at: Site, visit: (item: Meaning) => void, node: Node): void;
  /** For a list whose length differs from row to row. */
  element?(at: Site, index: Variable): Meaning;
}

/** An array field, or an array among the constants. */
export interface ArrayReference extends Holder {
  readonly kind: 'array';
  readonly length: number;
  read(at: Site, index: Variable, node: Node): Meaning;
  /** Absent if none of its elements can be assigned. */
  write?(at: Site, index: Variable, value: Meaning, node: Node): void;
}

/** What is wanted of an expression: its value, only whether it is truthy, or only what it does. */
export type Want = 'value' | 'truth' | 'effect';

/** A function, whose every call is written out in place. */
export interface FunctionReference {
  readonly kind: 'function';
  readonly statics?: RecordReference;
  call(at: Site, args: readonly Meaning[], node: Node, want: Want): Meaning;
}

export interface Nothing {
  readonly kind: 'nothing';
}

export const UNDEFINED: Nothing = { kind: 'nothing' };
export const NULL: Nothing = { kind: 'nothing' };
