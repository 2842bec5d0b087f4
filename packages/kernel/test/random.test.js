import { deepStrictEqual } from 'node:assert';
import { system } from 'colonnade';
import { kernel } from 'colonnade/kernel';
import fc from 'fast-check';
import { test } from 'vitest';
import { indexingProgram, MARKS, program, withoutMarks } from './random/grammar.js';
import { accessFor, data, sceneOf } from './random/scene.js';
import { functionFrom, lowered, minified, rowsAfter, tersed, throughOxc } from './support/compare.js';

// For a longer search: KERNEL_SEED=7 KERNEL_RUNS=5000 npx vitest run packages/kernel/test/random.test.js
const seed = Number(process.env.KERNEL_SEED ?? 1);
const numRuns = Number(process.env.KERNEL_RUNS ?? 80);
const timeout = Math.max(60_000, numRuns * 500);

const sometimes = fc.noBias(fc.constantFrom(false, false, true));

function check(rewrite, options, programs = program, isOrdered = sometimes) {
  const property = fc.property(fc.noBias(programs), isOrdered, fc.noShrink(data), (text, ordered, values) => {
    const [scene, access] = [sceneOf(values), accessFor(text, ordered)];
    const compiled = kernel('subject', { ...access, each: functionFrom(rewrite(withoutMarks(text))) });
    const plain = system('subject', { ...access, each: functionFrom(text, MARKS) });
    deepStrictEqual(rowsAfter(compiled, scene), rowsAfter(plain, scene));
  });
  fc.assert(property, options);
}

test('a random kernel gives the bits of its function, rounded to f32 just where the manual says', {
  timeout,
}, () => {
  check((text) => text, { seed, numRuns });
});

test('scalar code that guesses its indices to be small gives the same bits, right or wrong', {
  timeout,
}, () => {
  check((text) => text, { seed, numRuns }, indexingProgram, fc.constant(true));
});

// Each has a seed of its own, so that the compiler meets new programs too.
test.each([
  ['esbuild', minified, 1000],
  ['esbuild for ES2017', lowered, 2000],
  ['terser', tersed, 3000],
  ['Oxc', throughOxc, 4000],
])('a random kernel gives the same bits once it is minified by %s', { timeout }, (_, tool, shift) => {
  check(tool, { seed: seed + shift, numRuns: Math.ceil(numRuns / 4) });
});

// These need not match the plain function to the bit, so only this test has them.
const ofOne = fc.constantFrom('sqrt', 'sin', 'cos', 'tan', 'exp', 'log');
const ofTwo = fc.constantFrom('max', 'atan2', 'pow', 'hypot');

test('a random kernel gives the same bits in WebAssembly and in the interpreter', { timeout }, () => {
  const property = fc.property(
    fc.noBias(program),
    ofOne,
    ofTwo,
    sometimes,
    fc.noShrink(data),
    (text, one, two, ordered, values) => {
      const body = withoutMarks(text).replaceAll('.sqrt', `.${one}`).replaceAll('.max', `.${two}`);
      const subject = kernel('subject', { ...accessFor(text, ordered), each: functionFrom(body) });
      const scene = sceneOf(values);
      deepStrictEqual(rowsAfter(subject, { ...scene, kernels: 'interpreter' }), rowsAfter(subject, scene));
    },
  );
  fc.assert(property, { seed, numRuns: Math.ceil(numRuns / 2) });
});
