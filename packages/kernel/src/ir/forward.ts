import { Builder } from './builder.js';
import { type Body, columnKey, type Program, type Statement, typeOf, type Variable } from './program.js';
import { bodiesOf, flatten, mapBodies } from './walk.js';

/** The variable that holds each field's present value, by `columnKey`. */
type Held = Map<string, Variable>;

function forgetStored(held: Held, statement: Statement): void {
  for (const inner of bodiesOf(statement).flatMap(flatten)) {
    if (inner.kind === 'store') held.delete(columnKey(inner.place));
  }
}

/**
 * Replaces each load of a field, in a narrowed program, that follows a load or store of it on every path.
 * Engines keep such loads, since for all they know a store to another column has changed the field.
 * The benchmark's gravity case earns it.
 */
export function forwardLoads(program: Program): Program {
  const build = new Builder();

  const forward = (statement: Statement, held: Held): void => {
    if (statement.kind === 'assign' && statement.op === 'load' && statement.place.space === 'column') {
      const value = held.get(columnKey(statement.place));
      if (value !== undefined) {
        build.assign(statement.target, value);
        return;
      }
      if (statement.args.length === 0) held.set(columnKey(statement.place), statement.target);
    } else if (statement.kind === 'store') {
      const { place, value, index } = statement;
      // A field of under 32 bits keeps only part of the value.
      const keepsAll = index === undefined && typeOf(place.storage) === place.storage;
      if (keepsAll) held.set(columnKey(place), build.apply(value.type, 'copy', value));
      else held.delete(columnKey(place));
    }
    // A loop's stores also come before its next round.
    if (statement.kind === 'loop') forgetStored(held, statement);
    build.append(mapBodies(statement, (body) => rewrite(body, new Map(held))));
    forgetStored(held, statement);
  };
  const rewrite = (body: Body, held: Held): Body =>
    build.capture(() => {
      for (const statement of body) forward(statement, held);
    });
  return { ...program, body: rewrite(program.body, new Map()) };
}
