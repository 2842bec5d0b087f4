import type { Terms } from '../../core/src/query/terms.js';
import type { Row } from '../../core/src/query/types.js';
import type { Fields } from '../../core/src/schema/definition.js';
import { digestConstants } from '../../core/src/system/constant-digests.js';
import type {
  CommonOptions,
  Constants,
  Context,
  Empty,
  QueryOptions,
  SystemOptions,
  WithState,
} from '../../core/src/system/options.js';
import { type System, systemFrom, systemSpec } from '../../core/src/system/system.js';
import type { Uses } from '../../core/src/system/uses.js';
import { compile } from './compile.js';

/** The options of a system whose body is `each`. */
export interface KernelOptions<
  Q extends Terms,
  U extends Uses,
  C extends Constants = Empty,
  S extends Fields = Empty,
> extends CommonOptions<U, C, S>,
    QueryOptions<Q> {
  /** Compiled from its source text, so it can use nothing from the scope around it. */
  readonly each: (row: Row<Q>, context: Context<U, C> & WithState<S, false>) => void;
}

// A minifier rewrites control flow and drops dead code, so nothing drawn from the body is stable.
// This names the rules of arithmetic instead, which threads must share to get the same bits.
const SIGNATURE = 'kernel 1';

/**
 * Defines a system whose `each` function is compiled to WebAssembly, SIMD or scalar. It throws
 * `KERNEL_UNSUPPORTED` if the function holds anything that cannot be compiled.
 */
export function kernel<
  Q extends Terms = Empty,
  U extends Uses = Empty,
  C extends Constants = Empty,
  S extends Fields = Empty,
>(name: string, options: KernelOptions<Q, U, C, S>): System {
  const spec = systemSpec(name, options as SystemOptions<Q, U, C, S>, false);
  const { uses, ...body } = compile(spec);
  // It has been refused if it touches an object field, so none keeps it on the main thread.
  const placement = { mainThread: options.thread === 'main', objectField: undefined };
  const constants = digestConstants(spec.constants);
  return systemFrom({ ...spec, ...placement, uses, compiled: { ...body, signature: SIGNATURE, constants } });
}
