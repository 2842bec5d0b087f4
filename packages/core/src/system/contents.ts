import type { Part } from '../schema/definition.js';
import { Layout } from '../schema/layout.js';
import { GOLDEN, mix, mixText } from '../schema/mix.js';

/** What one object among a system's constants holds, in a form that is the same on every thread. */
export interface Contents {
  readonly values: readonly unknown[];
  /** The names of the values, if it is a record. */
  readonly names?: readonly string[];
  /** The elements of a table, whose one value is their digest. */
  readonly elements?: number;
  /** It is a function or a definition, which no system changes. */
  readonly fixed?: true;
}

const float = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(float.buffer);

/** Adds a value that is no object to a 32-bit digest. */
export function mixValue(digest: number, value: unknown): number {
  // As text, all the bit patterns of NaN are alike.
  if (typeof value !== 'number' || Number.isNaN(value))
    return mixText(`${typeof value} ${String(value)}`, digest);
  float[0] = value;
  return mix(mix((digest + GOLDEN) ^ halves[0]) ^ halves[1]);
}

function digestOf(table: ArrayBufferView): number {
  const { buffer, byteOffset, byteLength } = table;
  // Threads can hold one shared buffer, and write to it while it is compared.
  if (typeof SharedArrayBuffer === 'function' && buffer instanceof SharedArrayBuffer) return byteLength;
  const elements =
    table instanceof DataView ? new Uint8Array(buffer, byteOffset, byteLength) : (table as Uint8Array);
  let digest = 0;
  for (let i = 0; i < elements.length; i++) digest = mixValue(digest, elements[i]);
  return digest;
}

function ofTable(table: ArrayBufferView): Contents {
  let values: readonly number[] | undefined;
  return {
    get values() {
      values ??= [digestOf(table)];
      return values;
    },
    elements: (table as Uint8Array).length ?? table.byteLength,
  };
}

function ofPart({ layout, values, named }: Part): Contents {
  // Each thread numbers a `prefabRef` in its own way, below every handle.
  const fields = values.map((value, i) =>
    layout.slots[i].kind === 'entity' && (value as number) < 0 ? -1 : value,
  );
  const names = ['layout', 'named', ...layout.slots.map(({ name }) => name)];
  return { names, values: [layout, named, ...fields], fixed: true };
}

function ofRecord(record: object, names = Object.keys(record).sort()): Contents {
  const stored = names.filter((name) => !Object.getOwnPropertyDescriptor(record, name)?.get);
  // A getter is a function. But getters alone are what a bundler makes of `import * as settings`.
  const shown = stored.length > 0 ? stored : names;
  return { names: shown, values: shown.map((name) => Reflect.get(record, name)) };
}

function ofKind(object: object): Contents {
  const { layout, values, composer } = object as Partial<Part>;
  if (object instanceof Layout) return { values: [object.describe()], fixed: true };
  if (layout instanceof Layout && Array.isArray(values)) return ofPart(object as Part);
  if (typeof object === 'function') {
    // Its source and name are left out, since a bundler may minify each thread's copy differently.
    return { values: [Reflect.get(Math, object.name) === object ? object.name : layout], fixed: true };
  }
  // The rest of a prefab is worked out on demand.
  if (composer?.perform !== undefined) return { ...ofRecord(object, ['kind', 'name', 'parts']), fixed: true };
  if (Array.isArray(object)) return { values: object };
  if (ArrayBuffer.isView(object)) return ofTable(object);
  if (object instanceof ArrayBuffer) return ofTable(new Uint8Array(object));
  if (object instanceof Map) return { values: [...object].flat() };
  if (object instanceof Set) return { values: [...object] };
  if (object instanceof Date) return { values: [object.getTime()] };
  if (object instanceof RegExp) return { values: [String(object)] };
  return ofRecord(object);
}

export function contentsOf(object: object): Contents {
  try {
    return ofKind(object);
  } catch {
    // A getter or a proxy has thrown. That is for a system to find out, if it ever reads there.
    return { values: [] };
  }
}

export function sizeOf(contents: Contents): number {
  return 1 + (contents.elements ?? contents.values.length);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** The way from an object to one of its values, as in `.beta`, `[3]` or `.get(wolf)`. */
export function stepTo(object: object, { names, values }: Contents, index: number): string | undefined {
  if (names !== undefined) return `.${names[index]}`;
  if (Array.isArray(object)) return `[${index}]`;
  if (object instanceof Map && index % 2 === 1 && !isObject(values[index - 1]))
    return `.get(${String(values[index - 1])})`;
  return undefined;
}
