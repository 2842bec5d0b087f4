// A kernel sees only the source of a function in its constants. These tell it more about the kit's own.

type AnyFunction = (...args: never[]) => unknown;

/** `kernel/src/parse/constants.ts` reads it. Importing that would put the parser in every bundle with a `sin`. */
function withForm<F extends AnyFunction>(original: F, form: object): F {
  return Object.defineProperty(original, Symbol.for('colonnade.kernelForm'), { value: form });
}

/** A function that calls others, and yet compiles. They are parameters of `make`, so no minifier can hide them. */
export function composed<Parts extends AnyFunction[], F extends AnyFunction>(
  parts: [...Parts],
  make: (...parts: Parts) => F,
): F {
  return withForm(make(...parts), { make, parts });
}

/** A check that throws. A kernel cannot throw, and leaves it out. */
export function skippedInKernels<F extends AnyFunction>(check: F): F {
  return withForm(check, { make: () => () => {}, parts: [] });
}

export function refusedInKernels<F extends AnyFunction>(remedy: string, original: F): F {
  return withForm(original, { remedy });
}
