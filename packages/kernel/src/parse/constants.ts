import type { Node } from 'acorn';
import { functionOf } from './call.js';
import { mathFunction } from './math.js';
import { type FunctionReference, NULL, UNDEFINED, type Want } from './reference.js';
import type { Meaning, Site } from './site.js';
import { Source } from './source.js';
import { constantArray } from './tables.js';

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

type AnyFunction = (...args: never[]) => unknown;

/** The game kit marks some functions. A kernel compiles `make(...parts)` in their place, or refuses them with `remedy`. */
type KernelForm =
  { readonly make: AnyFunction; readonly parts: readonly AnyFunction[] } | { readonly remedy: string };

function constantFunction(at: Site, value: AnyFunction): FunctionReference {
  const form: KernelForm | undefined = Reflect.get(value, Symbol.for('colonnade.kernelForm'));
  if (form === undefined) {
    const source = new Source(at.unit.kernel, value);
    return functionOf(source, source.root, new Map());
  }
  if ('remedy' in form) {
    return {
      kind: 'function',
      call(site: Site, _: readonly Meaning[], node: Node): never {
        throw site.source.refuse(node, `a kernel cannot run this function. ${form.remedy}`);
      },
    };
  }
  const make = constantFunction(at, form.make);
  return {
    kind: 'function',
    call(site: Site, args: readonly Meaning[], node: Node, want: Want): Meaning {
      const parts = form.parts.map((part) => constantOf(site, part, node));
      return (make.call(site, parts, node, 'value') as FunctionReference).call(site, args, node, want);
    },
  };
}

function referenceTo(at: Site, value: unknown, node: Node): Meaning {
  if (typeof value === 'function') return mathFunction(value) ?? constantFunction(at, value as AnyFunction);
  if (isList(value)) return constantArray(Array.from(value));
  if (!isRecord(value)) {
    throw at.source.refuse(
      node,
      'a kernel cannot use this constant. Give it numbers, booleans, texts, functions, or arrays and records of these.',
    );
  }
  return {
    kind: 'record',
    read: (site, name, member) => constantOf(site, Reflect.get(value, name), member),
  };
}

/** What one of a system's `constants`, or a part of one, stands for. */
export function constantOf(at: Site, value: unknown, node: Node): Meaning {
  const { build, unit } = at;
  if (typeof value === 'number') return build.number(value);
  if (typeof value === 'boolean') return build.boolean(value);
  if (typeof value === 'string') return unit.texts.literal(build, value);
  if (value === undefined || value === null) return value === null ? NULL : UNDEFINED;
  const reference = unit.constants.get(value) ?? referenceTo(at, value, node);
  unit.constants.set(value, reference);
  return reference;
}
