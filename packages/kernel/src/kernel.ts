import type { Terms } from '../../core/src/query/terms.js';
import type { Row } from '../../core/src/query/types.js';
import type { Fields } from '../../core/src/schema/definition.js';
import type { BodyHost, ChunkRunner } from '../../core/src/system/compiled.js';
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
import { interpret } from './interpreter/chunk-loop.js';
import { forwardLoads } from './ir/forward.js';
import { narrow } from './ir/narrow.js';
import { expandMath } from './math/index.js';
import { lowerKernel } from './parse/body.js';
import { unsupported } from './parse/source.js';
import { canCompile } from './permission.js';
import { wasmBinder } from './wasm/binder.js';
import { encodeModule } from './wasm/module.js';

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
 * Defines a system whose `each` function is compiled to WebAssembly SIMD. It throws
 * `KERNEL_UNSUPPORTED` if the function holds anything that cannot be compiled.
 */
export function kernel<
  Q extends Terms = Empty,
  U extends Uses = Empty,
  C extends Constants = Empty,
  S extends Fields = Empty,
>(name: string, options: KernelOptions<Q, U, C, S>): System {
  const spec = systemSpec(name, options as SystemOptions<Q, U, C, S>, false);
  const program = expandMath(forwardLoads(narrow(lowerKernel(spec))));
  const bytes = encodeModule(program);
  if (bytes === undefined) {
    throw unsupported(
      name,
      'is too long for one WebAssembly function. Use a loop, or split it into several kernels.',
    );
  }
  const instantiate = wasmBinder(program, bytes);
  const bind = (host: BodyHost): ChunkRunner =>
    host.kernels === 'auto' && canCompile() ? instantiate(host) : interpret(program, host);
  // It has been refused if it touches an object field, so none keeps it on the main thread.
  const placement = { mainThread: options.thread === 'main', objectField: undefined };
  const constants = digestConstants(spec.constants);
  return systemFrom({ ...spec, ...placement, compiled: { signature: SIGNATURE, constants, bind } });
}
