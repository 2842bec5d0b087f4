import { ARRAYS, type Storage } from '../../../core/src/schema/field.js';
import {
  type Assignment,
  indexOf,
  type Place,
  type Program,
  type Store,
  typeOf,
  type Variable,
} from '../ir/program.js';
import type { Code } from './encoding.js';
import { callHost, globalOf } from './imports.js';
import {
  get,
  getGlobal,
  I32,
  int,
  LANE,
  offsetBy,
  SELECT,
  set,
  shuffleBytes,
  simd,
  V128,
  when,
} from './instructions.js';
import { blend, halvesOf, LANES, type Locals, laneOf, type Vector } from './locals.js';

const VECTOR_BYTES = 16;

const SCALAR_LOADS: Readonly<Record<Storage, number>> = {
  i8: 0x2c,
  u8: 0x2d,
  i16: 0x2e,
  u16: 0x2f,
  i32: 0x28,
  u32: 0x28,
  f32: 0x2a,
  f64: 0x2b,
};

const SCALAR_STORES: Readonly<Record<Storage, number>> = {
  i8: 0x3a,
  u8: 0x3a,
  i16: 0x3b,
  u16: 0x3b,
  i32: 0x36,
  u32: 0x36,
  f32: 0x38,
  f64: 0x39,
};

/** The SIMD opcode that loads four rows, then any that widen them to 32 bits. */
const VECTOR_LOADS: Readonly<Record<Storage, readonly number[]>> = {
  i8: [92, 135, 167],
  u8: [92, 137, 169],
  i16: [3],
  u16: [4],
  i32: [0],
  u32: [0],
  f32: [0],
  f64: [0],
};

/** The SIMD opcode that loads one number into every lane. */
const SPLAT_LOADS: Readonly<Partial<Record<Storage, number>>> = { i32: 9, u32: 9, f32: 9, f64: 10 };

const STORE = { lane32: simd(90), lane64: simd(91), vector: simd(11) };

/** Bytes a row. */
export function widthOf(place: Place): number {
  return ARRAYS[place.storage].BYTES_PER_ELEMENT * place.length;
}

function bytesTo(place: Place, index: Code): Code {
  return [index, int(ARRAYS[place.storage].BYTES_PER_ELEMENT), I32.mul];
}

/** Needed even if the index is proved in range: a proof does not cover hoisted code or lanes that are off. */
function clamped(place: Place, index: Code): Code {
  return [index, int(0), index, int(place.length), I32.ltU, SELECT];
}

/** A vector of the numbers that `scalar` gives for each lane. */
function gather(place: Place, scalar: (lane: number) => Code): Vector {
  const type = typeOf(place.storage);
  const halves = halvesOf(type);
  const count = LANES / halves.length;
  return halves.map((half) =>
    Array.from({ length: count }, (_, lane) => [
      scalar(half * count + lane),
      lane === 0 ? LANE[type].splat : [LANE[type].replace, lane],
    ]),
  );
}

type Load = Extract<Assignment, { op: 'load' }>;

/** A column that the kernel touches, and the local that points at its current row. */
interface Column {
  readonly place: Place;
  readonly pointer: number;
}

/** Loads and stores. */
export class Memory {
  readonly columns: Column[] = [];

  /** `entry` is the local that points at the chunk's entry in the list. */
  constructor(
    private readonly locals: Locals,
    private readonly program: Pick<Program, 'resources' | 'tables'>,
    private readonly entry: number,
  ) {}

  /** The number for one lane, of the rows that start `ahead` rows past the pointers. */
  loadScalar(load: Load, ahead: number, lane = 0, mask?: number): Code {
    const { place } = load;
    const { space, owner } = place;
    if (space === 'key') return callHost('key', int(owner));
    if (space === 'presence') return [get(this.entry), I32.load, offsetBy((1 + owner) * 4)];
    if (space === 'root') return getGlobal(globalOf(this.program, place));
    const offset = space === 'column' ? this.offset(place, ahead + lane, 0) : offsetBy(place.offset);
    return [this.elementAt(load, lane, mask), SCALAR_LOADS[place.storage], offset];
  }

  /** A number for each of four rows. Lanes outside `mask` get any. */
  loadVector(load: Load, ahead: number, mask: number | undefined): Vector {
    const { place, args } = load;
    const type = typeOf(place.storage);
    if (place.space === 'column' && args.length === 0) return this.loadColumn(place, ahead);
    if (place.space === 'column' || args.some((arg) => this.locals.varies(arg)))
      return gather(place, (lane) => this.loadScalar(load, ahead, lane, mask));
    const splat = SPLAT_LOADS[place.storage];
    if (splat === undefined || place.space !== 'heap')
      return halvesOf(type).map(() => [this.loadScalar(load, ahead), LANE[type].splat]);
    const lanes = this.locals.add('v128');
    const loaded = set(lanes, [this.elementAt(load, 0), simd(splat), offsetBy(place.offset)]);
    return halvesOf(type).map((half) => [half === 0 ? loaded : [], get(lanes)]);
  }

  /** Stores one lane's `value`, unless its index names no element. */
  storeScalar({ place, index, address }: Store, value: Code, ahead: number, lane = 0): Code {
    const opcode = SCALAR_STORES[place.storage];
    if (address !== undefined) return [this.locals.scalar(address), value, opcode, offsetBy(place.offset)];
    const store = [value, opcode, this.offset(place, ahead + lane, 0)];
    if (index === undefined) return [this.pointerTo(place), store];
    const at = this.valueAt(index, lane);
    return when(
      [at, int(place.length), I32.ltU],
      [this.pointerTo(place), bytesTo(place, at), I32.add, store],
    );
  }

  /** Lanes outside `mask` get back what they held. That is safe because no other task has this column. */
  store(place: Place, value: Vector, ahead: number, mask: number | undefined): Code {
    const merged = mask === undefined ? value : blend(get(mask), value, this.loadColumn(place, ahead));
    const width = widthOf(place);
    return merged.map((lanes, half) => {
      const offset = this.offset(place, ahead, half);
      if (width >= 4) return [this.pointerTo(place), lanes, STORE.vector, offset];
      // Keeping only the low bytes of each lane wraps as a typed array does.
      const low = Array.from(
        { length: VECTOR_BYTES },
        (_, i) => (Math.floor(i / width) % LANES) * 4 + (i % width),
      );
      const packed = shuffleBytes(lanes, [int(0), LANE.i32.splat], low);
      return [this.pointerTo(place), packed, width === 1 ? STORE.lane32 : STORE.lane64, offset, 0];
    });
  }

  /** The address of what one lane loads, but for the place's offset or that of the row. */
  private elementAt(load: Load, lane: number, mask?: number): Code {
    const { place, args } = load;
    const index = indexOf(load) && this.valueAt(indexOf(load) as Variable, lane);
    const element =
      index === undefined ? [] : [bytesTo(place, place.guarded ? index : clamped(place, index)), I32.add];
    if (place.space === 'column') return [this.pointerTo(place), element];
    return [
      place.space === 'heap' ? this.addressAt(args[0], lane, mask) : getGlobal(globalOf(this.program, place)),
      element,
    ];
  }

  private loadColumn(place: Place, ahead: number): Vector {
    const [load, ...widen] = VECTOR_LOADS[place.storage].map(simd);
    return halvesOf(typeOf(place.storage)).map((half) => [
      this.pointerTo(place),
      load,
      this.offset(place, ahead, half),
      widen,
    ]);
  }

  private valueAt(integer: Variable, lane: number): Code {
    return this.locals.varies(integer)
      ? laneOf('u32', this.locals.vector(integer), lane)
      : this.locals.scalar(integer);
  }

  /** A lane that is off can hold anything, so it gets address 0. */
  private addressAt(address: Variable, lane: number, mask: number | undefined): Code {
    if (mask === undefined || !this.locals.varies(address)) return this.valueAt(address, lane);
    return laneOf('u32', [[this.locals.vector(address), get(mask), V128.and]], lane);
  }

  private offset(place: Place, ahead: number, half: number): Code {
    return offsetBy(ahead * widthOf(place) + half * VECTOR_BYTES);
  }

  private pointerTo(place: Place): Code {
    let column = this.columns.find(
      (known) => known.place.owner === place.owner && known.place.offset === place.offset,
    );
    if (column === undefined) {
      column = { place, pointer: this.locals.add('i32') };
      this.columns.push(column);
    }
    return get(column.pointer);
  }
}
