import type { BodyHost, ChunkRunner, CompiledBody } from '../../../core/src/system/compiled.js';
import type { Program } from '../ir/program.js';
import type { Run } from './chunk-loop.js';
import type { HostFunctions } from './imports.js';
import { LANES } from './locals.js';
import { encodeModule, type FunctionCode } from './module.js';
import { TABLES, tableOffsets } from './tables.js';

function hostFunctions(host: BodyHost): HostFunctions {
  const lanes: number[] = [];
  const entities: number[] = [];
  let held = 0;
  return {
    key: (half) => host.randomKey(half),
    destroy(lane: number, entity: number): void {
      lanes[held] = lane;
      entities[held++] = entity;
    },
    release(): void {
      const count = held;
      // First, because the host may throw.
      held = 0;
      for (let lane = 0; lane < LANES; lane++) {
        for (let i = 0; i < count; i++) if (lanes[i] === lane) host.destroy(entities[i]);
      }
    },
  };
}

/** Compiles a program's module when this thread first needs it, and instantiates it for each world. */
export function wasmBinder(program: Program, code: FunctionCode): CompiledBody['bind'] {
  const { resources, tables, roots } = program;
  const bytes = encodeModule({ run: code }, 1 + resources.length + tables.length + roots.length);
  const offsets = tableOffsets(tables);
  let module: WebAssembly.Module | undefined;
  return (host: BodyHost): ChunkRunner => {
    module ??= new WebAssembly.Module(bytes);
    const { heap } = host;
    const addresses = [
      host.clock,
      ...resources.map((layout) => host.resourceAddress(layout)),
      ...tables.map((_, index) => host.addressOf(TABLES) + offsets[index]),
      ...roots.map((root) => root(host)),
    ];
    const imports = {
      world: { memory: heap.memory },
      host: { ...hostFunctions(host) },
      addresses: Object.fromEntries(addresses.entries()),
    };
    const run = new WebAssembly.Instance(module, imports).exports.run as Run;
    return (list: number, from: number, to: number, directory: number): void => {
      for (let next = from; next < to; ) next = run(list, next, to, directory);
    };
  };
}
