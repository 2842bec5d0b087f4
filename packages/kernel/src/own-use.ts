import type { CustomUse } from '../../core/src/system/custom-use.js';

/** An entry that the compiler adds to a kernel's uses, to keep something in the world's memory. It conflicts with nothing. */
export function ownUse(use: Pick<CustomUse, 'place'> & Partial<CustomUse>): CustomUse {
  return {
    use: 'custom',
    through: 'kernel',
    writes: false,
    structural: true,
    provide: () => ({ value: undefined }),
    ...use,
  };
}
