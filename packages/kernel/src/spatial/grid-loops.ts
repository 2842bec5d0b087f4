import { ARRAYS, type Storage } from '../../../core/src/schema/field.js';
import { type GridLoops, MOVED, NOT_FINITE, plainLoops } from '../../../core/src/spatial/loops.js';
import type { Axis, Space } from '../../../core/src/spatial/space.js';
import type { BodyHost } from '../../../core/src/system/compiled.js';
import { slotPart } from '../entities/handles.js';
import type { Variable } from '../ir/program.js';
import { Flow } from '../parse/flow.js';
import { Machine } from '../parse/machine.js';
import { compiles } from '../permission.js';
import { encodeModule, type FunctionCode } from '../wasm/module.js';
import { emitRoutine } from '../wasm/routine.js';
import { cellOf, inBox, isBounded } from './geometry.js';

/** A machine that also reads and writes arrays. */
class ArrayMachine extends Machine {
  readonly get = (array: Variable, index: Variable, storage: Storage = 'i32'): Variable =>
    this.load(storage, this.element(array, index, ARRAYS[storage].BYTES_PER_ELEMENT));

  readonly put = (array: Variable, index: Variable, value: Variable, storage: Storage = 'i32'): void =>
    this.store(storage, this.element(array, index, ARRAYS[storage].BYTES_PER_ELEMENT), value);

  /** `array[index]++`. */
  readonly take = (array: Variable, index: Variable): Variable => {
    const value = this.get(array, index);
    this.put(array, index, this.add(value, 1));
    return value;
  };
}

/** Builds a function, and returns its result if it has one. It declares a parameter for each that the function takes. */
type Routine = (machine: ArrayMachine, ...parameters: Variable[]) => unknown;

function coordinates(space: Space, axis: Axis): Routine {
  return (machine, to, from, rows) => {
    const { as, count, get, local, ne, or, put, select, set } = machine;
    const found = local(0);
    count(0, rows, (i) => {
      const value = inBox(machine, space, axis, as(space.precision, get(from, i, axis.slot.storage)));
      const moved = select(ne(value, get(to, i, space.precision)), MOVED, 0);
      set(found, or(found, or(moved, select(isBounded(machine, value), 0, NOT_FINITE))));
      put(to, i, value, space.precision);
    });
    return found;
  };
}

function keys({ axes, precision }: Space): Routine {
  return (machine, to, x, y, z, rows, stepY, stepZ, mask) => {
    const { add, and, as, count, get, mul, put } = machine;
    count(0, rows, (i) => {
      const cells = axes.map((axis, index) =>
        cellOf(machine, axis, as('f64', get([x, y, z][index], i, precision))),
      );
      put(
        to,
        i,
        and(
          cells.reduce((key, cell, index) => add(key, mul(cell, index === 1 ? stepY : stepZ))),
          mask,
        ),
      );
    });
  };
}

/** `gather` and `scatter` for elements of one size, each under its name and that size. */
function moves(storage: Storage): [string, Routine][] {
  const gather: Routine = ({ count, get, put }, to, from, indices, rows) =>
    count(0, rows, (i) => put(to, i, get(from, get(indices, i), storage), storage));
  const scatter: Routine = ({ count, get, put }, to, from, indices, rows) =>
    count(0, rows, (i) => put(to, get(indices, i), get(from, i, storage), storage));
  return Object.entries({ gather, scatter }).map(([name, routine]) => [
    name + ARRAYS[storage].BYTES_PER_ELEMENT,
    routine,
  ]);
}

/** Those that are the same in any space. */
const ROUTINES: Readonly<Record<string, Routine>> = {
  slots(machine, to, from, rows) {
    const { count, eq, get, local, op, or, put, select, set } = machine;
    const differences = local(0);
    count(0, rows, (i) => {
      const slot = slotPart(machine, get(from, i, 'f64'));
      set(differences, or(differences, op('bitXor', slot, get(to, i))));
      put(to, i, slot);
    });
    return select(eq(differences, 0), 0, MOVED);
  },
  tally: ({ count, get, op, take }, table, words, rows, shift) =>
    count(0, rows, (i) => take(table, op('ushr', get(words, i), shift))),
  scan({ add, count, get, local, put, set }, table, rows, start) {
    const sum = local(start);
    count(0, rows, (i) => {
      const own = get(table, i);
      put(table, i, sum);
      set(sum, add(sum, own));
    });
  },
  stage({ and, count, get, op, put, sub, take }, to, rests, table, keys, rows, shift) {
    const low = sub(op('shl', 1, shift), 1);
    count(0, rows, (row) => {
      const key = get(keys, row);
      const place = take(table, op('ushr', key, shift));
      put(to, place, row);
      put(rests, place, and(key, low));
    });
  },
  rank: ({ add, count, get, put, take }, order, table, keys, rows, first) =>
    count(0, rows, (i) => put(order, take(table, get(keys, i)), add(first, i))),
  ...Object.fromEntries((['u8', 'u16', 'i32', 'f64'] as const).flatMap(moves)),
};

function compile(routine: Routine): FunctionCode {
  const build = new Flow();
  const parameters = Array.from(
    { length: routine.length - 1 },
    (): Variable => ({ type: 'i32', machine: true }),
  );
  let result: Variable | undefined;
  const body = build.capture(() => {
    result = routine(new ArrayMachine(build), ...parameters) as Variable | undefined;
  });
  return emitRoutine(parameters, body, result);
}

const modules = new Map<string, WebAssembly.Module>();

function moduleFor(space: Space): WebAssembly.Module {
  let module = modules.get(space.text);
  if (module === undefined) {
    const own = space.axes.map((axis, index) => [`coordinates${index}`, coordinates(space, axis)] as const);
    const all = [...Object.entries(ROUTINES), ...own, ['keys', keys(space)] as const];
    module = new WebAssembly.Module(
      encodeModule(Object.fromEntries(all.map(([name, routine]) => [name, compile(routine)]))),
    );
    modules.set(space.text, module);
  }
  return module;
}

/** The loops that build a kernel's grid: WebAssembly, where the kernel is. */
export function gridLoops(host: Pick<BodyHost, 'heap' | 'kernels'>, space: Space): GridLoops {
  const plain = plainLoops(host.heap, space);
  if (!compiles(host)) return plain;
  const { exports } = new WebAssembly.Instance(moduleFor(space), { world: { memory: host.heap.memory } });
  const named = (name: string): ((...args: number[]) => number) | undefined => exports[name] as never;
  const bySize = (name: 'gather' | 'scatter'): GridLoops['gather'] => {
    const sized = Array.from({ length: 9 }, (_, bytes) => named(name + bytes));
    return (to, from, indices, count, bytes) =>
      (sized[bytes] ?? plain[name])(to, from, indices, count, bytes);
  };
  const axes = space.axes.map((_, axis) => named(`coordinates${axis}`));
  return {
    ...(exports as unknown as GridLoops),
    coordinates: (axis, to, from, count) => axes[axis]?.(to, from, count) as number,
    gather: bySize('gather'),
    scatter: bySize('scatter'),
  };
}
