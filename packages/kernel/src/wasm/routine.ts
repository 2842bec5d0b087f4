import { NO_DIVERGENCE } from '../ir/divergence.js';
import type { Body, Variable } from '../ir/program.js';
import { ScalarEffects } from './effects.js';
import { int } from './instructions.js';
import { Locals } from './locals.js';
import { Memory } from './memory.js';
import type { FunctionCode } from './module.js';
import { StatementEmitter } from './statements.js';

/** A scalar function over the heap alone, whose body has its types already. Without a `result` it gives 0. */
export function emitRoutine(
  parameters: readonly Variable[],
  body: Body,
  result: Variable | undefined,
): FunctionCode {
  const locals = new Locals(parameters.length, NO_DIVERGENCE.varying);
  for (const [index, parameter] of parameters.entries()) locals.bindParameter(parameter, index);
  const memory = new Memory(locals, { resources: [], tables: [] }, 0);
  const emitter = new StatementEmitter(locals, memory, new ScalarEffects(locals, []), NO_DIVERGENCE, 1);
  const code = [emitter.body(body, { ahead: 0, levels: [] }), result ? locals.scalar(result) : int(0)];
  return { parameters: parameters.length, locals: locals.types, code };
}
