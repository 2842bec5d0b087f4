import type { QuerySpec } from '../../core/src/query/spec.js';
import { nearbyUse } from '../../core/src/spatial/nearby.js';
import type { SearchPlan } from '../../core/src/spatial/search-memory.js';
import type { CompiledBody } from '../../core/src/system/compiled.js';
import { reorders, type SystemSpec } from '../../core/src/system/system.js';
import { interpret } from './interpreter/chunk-loop.js';
import { forwardLoads } from './ir/forward.js';
import { convertIfs } from './ir/if-conversion.js';
import { narrow } from './ir/narrow.js';
import type { Program } from './ir/program.js';
import { withRowTotals } from './ir/row-totals.js';
import { simplify } from './ir/simplify.js';
import { Speculation } from './ir/speculation.js';
import { expandMath } from './math/index.js';
import { type Lowered, lowerKernel } from './parse/body.js';
import { unsupported } from './parse/source.js';
import { compiles } from './permission.js';
import { gridLoops } from './spatial/grid-loops.js';
import type { KernelSearch } from './spatial/neighbours.js';
import { reasonNotToSort, type SortedRows, sortRows } from './spatial/sort-rows.js';
import { SortedRun } from './spatial/sorted-run.js';
import { type BackEnd, chooseBackEnd, scalarBecause } from './wasm/back-end.js';
import { wasmBinder } from './wasm/binder.js';
import { emitRun } from './wasm/chunk-loop.js';
import { type FunctionCode, fitsOneFunction } from './wasm/module.js';
import { TABLES, tablesUse } from './wasm/tables.js';

/** A kernel's body, and the uses that it needs. */
export type Compiled = Pick<CompiledBody, 'bind' | 'explanation'> & Pick<SystemSpec, 'uses'>;

/** Takes a parsed program to one that a back end can run. */
function prepare(spec: SystemSpec, parsed: Program, speculation?: Speculation): Program {
  const narrowed = forwardLoads(narrow(parsed, speculation));
  return simplify(expandMath(reorders(spec) ? withRowTotals(narrowed) : narrowed));
}

/** Gives the runner of a program on each thread. `faster` does the same, and is for WebAssembly alone. */
function binderOf(name: string, program: Program, lanes: number, faster?: Program): CompiledBody['bind'] {
  const emit = (one: Program): FunctionCode | undefined => {
    const emitted = emitRun(lanes === 1 ? convertIfs(one) : one, lanes);
    return fitsOneFunction(emitted) ? emitted : undefined;
  };
  const code = (faster && emit(faster)) ?? emit(program);
  if (code === undefined)
    throw unsupported(
      name,
      'is too long for one WebAssembly function. Use a loop, or split it into several kernels.',
    );
  const instantiate = wasmBinder(program, code);
  return (host) => (compiles(host) ? instantiate(host) : interpret(program, host));
}

/** A search's plan for compiled code: only what is read is packed. */
function planOf({ begin, end }: SystemSpec, { plan, read }: KernelSearch, rows?: SortedRows): SearchPlan {
  const columns = plan.columns.map((column) =>
    begin || end || read.has(column) ? column : { ...column, source: 'none' as const },
  );
  return { ...plan, columns, rowColumns: rows?.packed };
}

function usesOf(
  spec: SystemSpec,
  { program, reach, searches }: Lowered,
  sorted?: [KernelSearch, SortedRows],
): Lowered['reach']['uses'] {
  const { uses } = reach;
  for (const search of searches) {
    const plan = planOf(spec, search, search === sorted?.[0] ? sorted[1] : undefined);
    uses.set(search.name, nearbyUse(search.plan, { plan, loops: (host) => gridLoops(host, plan.space) }));
  }
  return program.tables.length === 0 ? uses : uses.set(TABLES, tablesUse(program.tables));
}

/** Compiles a kernel that runs its rows in the order of the cells of one of its searches. */
function compileSorted(spec: SystemSpec, name: string): Compiled {
  const lowered = lowerKernel(spec, name);
  const search = lowered.searches.find((one) => one.name === name) as KernelSearch;
  const whole = prepare(spec, lowered.program);
  const rows = sortRows(whole, spec.query as QuerySpec);
  const { lanes, explanation } = chooseBackEnd(rows.program);
  const run = new SortedRun(rows, name, planOf(spec, search, rows), whole);
  return {
    uses: usesOf(spec, lowered, [search, rows]).set(
      '@rows',
      run.use(binderOf(spec.name, rows.program, lanes)),
    ),
    bind: (host) => run.takeBack(host),
    explanation,
  };
}

/** Compiles a system's `each` function, or says why it cannot. */
export function compile(spec: SystemSpec): Compiled {
  const lowered = lowerKernel(spec);
  const parsed = lowered.program;
  const search = lowered.searches.find(({ isAboutRows }) => isAboutRows);
  const obstacle = search && reasonNotToSort(parsed, spec.query as QuerySpec);
  if (search !== undefined && obstacle === undefined) return compileSorted(spec, search.name);
  const program = prepare(spec, parsed);
  let backEnd: BackEnd = obstacle === undefined ? chooseBackEnd(program) : scalarBecause(obstacle);
  if (backEnd.lanes > 1 && lowered.searches.some(({ isUsed }) => isUsed))
    backEnd = scalarBecause('each row searches in a place of its own');
  let faster: Program | undefined;
  if (backEnd.lanes === 1) {
    const speculation = new Speculation(parsed.body);
    const body = speculation.either(prepare(spec, parsed, speculation).body, program.body);
    if (body !== program.body) faster = { ...program, body };
  }
  const bind = binderOf(spec.name, program, backEnd.lanes, faster);
  return { uses: usesOf(spec, lowered), bind, explanation: backEnd.explanation };
}
