import type { BodyHost } from '../../core/src/system/compiled.js';

/** A module of one empty function with a SIMD local. Testing with this keeps a faulty kernel from hiding. */
const PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11];

let allowed: boolean | undefined;

function probe(): boolean {
  try {
    new WebAssembly.Module(Uint8Array.from(PROBE));
    return true;
  } catch {
    console.warn(
      'Colonnade is interpreting kernels, because WebAssembly SIMD cannot be compiled here. Results are the same, ' +
        "but far slower. Add 'wasm-unsafe-eval' to script-src in the content security policy, or pass " +
        "kernels: 'interpreter' to createWorld to silence this.",
    );
    return false;
  }
}

/** Whether this thread compiles a world's kernels. It tries once, since a browser reports every refusal. */
export function compiles({ kernels }: Pick<BodyHost, 'kernels'>): boolean {
  if (kernels !== 'auto') return false;
  allowed ??= probe();
  return allowed;
}
