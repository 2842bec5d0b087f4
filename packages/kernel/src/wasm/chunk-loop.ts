import { entryShape } from '../../../core/src/query/list-entry.js';
import { CHUNK, CHUNK_RECORD_BYTES } from '../../../core/src/storage/chunk-record.js';
import { analyseDivergence, NO_DIVERGENCE } from '../ir/divergence.js';
import { hoist } from '../ir/hoist.js';
import { type Body, HANDLES, type Program } from '../ir/program.js';
import { plainSums } from '../ir/sums.js';
import { ScalarEffects, VectorEffects } from './effects.js';
import type { Code } from './encoding.js';
import {
  get,
  I32,
  I32X4,
  increase,
  int,
  jumpIf,
  LANE,
  loop,
  offsetBy,
  set,
  vectorConstant,
  when,
} from './instructions.js';
import { LANES, Locals } from './locals.js';
import { Memory, widthOf } from './memory.js';
import type { FunctionCode } from './module.js';
import { costOf, type Position, StatementEmitter } from './statements.js';

/**
 * Runs entries `from` to `to` of a chunk list, where `from < to`, and returns the first that it has
 * not run.
 */
export type Run = (list: number, from: number, to: number, directory: number) => number;

const PARAMETERS = 4;
const [LIST, FROM, TO, DIRECTORY] = [0, 1, 2, 3];

/** A call returns after this many rows, because V8 moves to optimised code only between calls. */
const ROWS_A_CALL = 65536;
/** The cost up to which a body is repeated, to spread the loop's own cost over more rows. */
const UNROLL_COST = 96;

function word(address: Code, index: number): Code {
  return [address, I32.load, offsetBy(index * 4)];
}

/** Runs `code` for `rows` rows at a time, while at least `least` of the `left` rows at the column pointers remain. */
function repeat(code: Code, rows: number, least: number, left: number, memory: Memory): Code {
  const more = [int(least), get(left), I32.leS];
  const advance = memory.columns.map(({ place, pointer }) => increase(pointer, rows * widthOf(place)));
  return when(more, loop(code, advance, increase(left, -rows), jumpIf(0, more)));
}

/** Runs whole vectors without a mask, then the rest with one. */
function vectorLoops(
  body: Body,
  left: number,
  locals: Locals,
  memory: Memory,
  emit: (at: Position) => Code,
): Code {
  const copies = [4, 2].find((count) => count * costOf(body) <= UNROLL_COST) ?? 1;
  const mask = locals.add('v128');
  const whole = Array.from({ length: copies }, (_, copy) => emit({ ahead: copy * LANES, levels: [] }));
  const tail = [
    set(mask, [vectorConstant(Int32Array.of(0, 1, 2, 3)), get(left), LANE.i32.splat, I32X4.lt]),
    emit({ ahead: 0, levels: [{ mask }] }),
  ];
  return [repeat(whole, copies * LANES, copies * LANES, left, memory), repeat(tail, LANES, 1, left, memory)];
}

/** A {@link Run}, which takes `lanes` rows at a time: 1 or `LANES`. */
export function emitRun(program: Program, lanes: number): FunctionCode {
  const { invariants, body } = hoist(program.body);
  const divergence = lanes === 1 ? NO_DIVERGENCE : analyseDivergence(body);
  const locals = new Locals(PARAMETERS, divergence.varying);
  const [entry, record, address, stride, left, done] = Array.from({ length: 6 }, () => locals.add('i32'));
  const memory = new Memory(locals, program, entry);
  const effects = new (lanes === 1 ? ScalarEffects : VectorEffects)(locals, program.reductions);
  const emitter = new StatementEmitter(locals, memory, effects, divergence, lanes, plainSums(program.body));
  const shape = entryShape(program.terms, program.reductions.length);

  const prologue = emitter.body(invariants, { ahead: 0, levels: [] });
  for (const { target } of invariants) locals.markInvariant(target);
  const emit = (at: Position): Code => [emitter.body(body, at), effects.afterRows()];
  const rows =
    lanes === 1
      ? repeat(emit({ ahead: 0, levels: [] }), 1, 1, left, memory)
      : vectorLoops(body, left, locals, memory, emit);
  const pointers = memory.columns.map(({ place, pointer }) => {
    const component = place.owner === HANDLES ? int(0) : word(get(entry), 1 + place.owner);
    return set(pointer, [get(address), get(stride), component, int(place.offset), I32.add, I32.mul, I32.add]);
  });

  const code = [
    prologue,
    locals.splats,
    loop(
      set(entry, [get(LIST), get(FROM), int(shape.bytes), I32.mul, I32.add]),
      set(record, [get(DIRECTORY), word(get(entry), 0), int(CHUNK_RECORD_BYTES), I32.mul, I32.add]),
      set(left, word(get(record), CHUNK.count)),
      set(address, word(get(record), CHUNK.address)),
      set(stride, word(get(record), CHUNK.stride)),
      set(done, [get(done), get(left), I32.add]),
      pointers,
      effects.beforeChunk(),
      rows,
      effects.afterChunk(get(entry), shape.partials, word(get(record), CHUNK.count)),
      increase(FROM, 1),
      jumpIf(0, [get(FROM), get(TO), I32.ltU, get(done), int(ROWS_A_CALL), I32.ltU, I32.and]),
    ),
    get(FROM),
  ];
  return { parameters: PARAMETERS, locals: locals.types, code };
}
