import type { TypedArray } from '../../../core/src/schema/field.js';
import type { Body, Statement, Variable } from '../ir/program.js';
import { flatten } from '../ir/walk.js';
import type { Meaning } from './site.js';
import { Texts } from './texts.js';

/** What all the functions of one kernel share while it is compiled. */
export class Unit {
  readonly texts = new Texts();
  readonly tables: TypedArray[] = [];
  /** The meanings of the objects and functions among the constants. */
  readonly constants = new Map<unknown, Meaning>();
  /** The variables that are loaded from a column of handles or an `entity` field. */
  readonly handles = new Set<Variable>();
  /** The stores to `entity` fields, each with its error for a value that might not be a handle. */
  readonly handleStores = new Map<Statement, { readonly canMiss: boolean; refusal(): Error }>();

  constructor(readonly kernel: string) {}

  /** A kernel cannot throw, so all that can reach such a store through locals and choices is checked now. */
  checkHandleStores(body: Body): void {
    const statements = flatten(body);
    const assignments = statements.filter((statement) => statement.kind === 'assign');
    for (const store of statements.filter((statement) => statement.kind === 'store')) {
      const check = this.handleStores.get(store);
      if (check === undefined) continue;
      const reaching = new Set([store.value]);
      const isAbsence = (value: number): boolean => Number.isNaN(value) && check.canMiss;
      for (const variable of reaching) {
        for (const origin of assignments.filter(({ target }) => target === variable)) {
          if (origin.op === 'copy' || origin.op === 'select') {
            for (const arg of origin.args) if (arg.type !== 'bool') reaching.add(arg);
          } else if (
            !(origin.op === 'const'
              ? origin.value >= 0 || isAbsence(origin.value)
              : this.handles.has(variable))
          ) {
            throw check.refusal();
          }
        }
      }
    }
  }
}
