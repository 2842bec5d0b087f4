import { bytesOf, type Code, list, sized, text, unsigned, VALUE_TYPES, type ValueType } from './encoding.js';
import { IMPORTS } from './imports.js';
import { END } from './instructions.js';

const MAGIC_AND_VERSION = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 } as const;
const KIND = { function: 0, memory: 2, global: 3 } as const;
const FUNCTION_TYPE = 0x60;
const IMMUTABLE = 0;
/** The limit that WebAssembly's JavaScript interface sets on a function. */
const MAX_LOCALS = 50_000;
/** Shared, and of any size up to 4 GiB, so that one module serves every world. */
const MEMORY_LIMITS = [0x03, 0, unsigned(65536)];

/** A function that takes some `i32` and gives one. */
export interface FunctionCode {
  readonly parameters: number;
  readonly locals: readonly ValueType[];
  readonly code: Code;
}

export function fitsOneFunction({ parameters, locals }: FunctionCode): boolean {
  return parameters + locals.length <= MAX_LOCALS;
}

function section(id: number, ...items: Code[]): Code {
  return [id, sized(list(items))];
}

/**
 * A module that exports these functions by name. It imports `world.memory` and, for a kernel, that many `addresses`
 * and the `host` functions.
 */
export function encodeModule(
  functions: Readonly<Record<string, FunctionCode>>,
  addresses?: number,
): Uint8Array<ArrayBuffer> {
  const imported = addresses === undefined ? {} : IMPORTS;
  const globals = Array.from({ length: addresses ?? 0 }, (_, index) => [
    [text('addresses'), text(`${index}`)],
    [KIND.global, VALUE_TYPES.i32, IMMUTABLE],
  ]);
  const hosted = Object.keys(imported).map((name, index) => [text('host'), text(name), KIND.function, index]);
  const own = Object.values(functions);
  // Each function has a type of its own, so one index names both.
  const signatures = [
    ...Object.values<(typeof IMPORTS)['key']>(imported),
    ...own.map(({ parameters }) => [Array<ValueType>(parameters).fill('i32'), ['i32']] as const),
  ];
  return Uint8Array.from(
    bytesOf([
      MAGIC_AND_VERSION,
      section(
        SECTION.type,
        ...signatures.map((sides) => [
          FUNCTION_TYPE,
          sides.map((types) => list(types.map((type) => VALUE_TYPES[type]))),
        ]),
      ),
      section(
        SECTION.import,
        [text('world'), text('memory'), KIND.memory, MEMORY_LIMITS],
        ...globals,
        ...hosted,
      ),
      section(SECTION.function, ...own.map((_, index) => hosted.length + index)),
      section(
        SECTION.export,
        ...Object.keys(functions).map((name, index) => [text(name), KIND.function, hosted.length + index]),
      ),
      section(
        SECTION.code,
        ...own.map(({ locals, code }) =>
          sized([list(locals.map((type) => [1, VALUE_TYPES[type]])), code, END]),
        ),
      ),
    ]),
  );
}
