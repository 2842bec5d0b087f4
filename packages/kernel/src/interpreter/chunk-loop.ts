import { entryShape } from '../../../core/src/query/list-entry.js';
import { CHUNK, CHUNK_RECORD_BYTES } from '../../../core/src/storage/chunk-record.js';
import type { BodyHost, ChunkRunner } from '../../../core/src/system/compiled.js';
import { ChunkReducer } from '../../../core/src/system/reduction.js';
import { hoist } from '../ir/hoist.js';
import type { Program } from '../ir/program.js';
import { Outbox } from './outbox.js';
import { Places } from './places.js';
import { BATCH, Registers, type Rows } from './registers.js';
import { StepBuilder } from './statements.js';

const batches: Rows[] = [];

function firstRows(count: number): Rows {
  batches[count] ??= Array.from({ length: count }, (_, row) => row);
  return batches[count];
}

/** Runs a program that `expandMath` has been through, with the bits that its WebAssembly would give. */
export function interpret(program: Program, host: BodyHost): ChunkRunner {
  const { heap } = host;
  const shape = entryShape(program.terms, program.reductions.length);
  const batch = program.ordered ? 1 : BATCH;
  const cursor = { row: 0 };
  const reducers = program.reductions.map((operation) => new ChunkReducer(operation, { cursor }));
  const destroyed = new Outbox((entity) => host.destroy(entity));
  const reduced = reducers.map(
    (reducer) =>
      new Outbox((value, row) => {
        cursor.row = row;
        reducer.add(value);
      }),
  );

  const registers = new Registers(program.body);
  const places = new Places(program, host);
  const steps = new StepBuilder(registers, places, destroyed, reduced);
  const { invariants, body } = hoist(program.body);
  const shared = [...new Set(invariants.map(({ target }) => registers.of(target)))];
  const [runInvariants, runRows] = [steps.body(invariants), steps.body(body)];

  function runChunk(entry: number, directory: number): void {
    const record = (directory + heap.u32[entry >>> 2] * CHUNK_RECORD_BYTES) >>> 2;
    const count = heap.u32[record + CHUNK.count];
    places.entry = entry >>> 2;
    places.address = heap.u32[record + CHUNK.address];
    places.stride = heap.u32[record + CHUNK.stride];
    runInvariants(firstRows(1));
    for (const register of shared) register.fill(register[0], 1, count);
    for (const reducer of reducers) reducer.reset();
    for (let first = 0; first < count; first += batch) {
      places.first = first;
      places.count = Math.min(batch, count - first);
      runRows(firstRows(places.count));
      for (const outbox of reduced) outbox.flush(first);
      destroyed.flush(first);
    }
    for (let index = 0; index < reducers.length; index++) {
      heap.f64[((entry + shape.partials) >>> 3) + index] = reducers[index].partial();
    }
  }

  return (list, from, to, directory) => {
    for (let place = from; place < to; place++) runChunk(list + place * shape.bytes, directory);
  };
}
