import { fileURLToPath } from 'node:url';
import { component, createWorld, f64, simulation, write } from 'colonnade';
import * as game from 'colonnade/game';
import { kernel } from 'colonnade/kernel';
import { build } from 'esbuild';
import { minify_sync } from 'terser';
import { minifySync } from 'vite';
import { expect, test } from 'vitest';
import * as scenario from './scenarios/in-kernels.js';
import { seeded } from './scenarios/outlines.js';

const between = seeded(11);
const ordinary = Array.from({ length: 200 }, () => [between(-20, 20), between(-20, 20)]);
const special = [0, -0, 1, Math.PI, -1e-300, 99_999_999.5, 1e22, Infinity, NaN];
// A system refuses an axis that is NaN.
const pairs = [...ordinary, ...special.flatMap((x) => special.slice(0, -1).map((y) => [x, y]))];

const [expected] = scenario.compute(pairs, 'f64');

/** The scenario and the kit's source, bundled and minified together. */
async function minified(minify) {
  const outside = {
    name: 'core and kernel',
    setup(builder) {
      builder.onResolve({ filter: /^colonnade\/game$/ }, () => ({
        path: fileURLToPath(new URL('../src/index.ts', import.meta.url)),
      }));
      builder.onResolve({ filter: /^colonnade(\/kernel)?$|(core|kernel)\/src\/index\.js$/ }, ({ path }) => ({
        path: new URL(`../../../dist/${path.includes('kernel') ? 'kernel' : 'core'}.js`, import.meta.url)
          .href,
        external: true,
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('./scenarios/in-kernels.js', import.meta.url))],
    bundle: true,
    format: 'esm',
    plugins: [outside],
    minify: minify === undefined,
    write: false,
  });
  const code = minify?.(outputFiles[0].text).code ?? outputFiles[0].text;
  expect(code).not.toContain('shiftedSine');
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

test.each([
  ['as published', () => scenario],
  ['after esbuild', () => minified()],
  ['after terser', () => minified((code) => minify_sync(code, { module: true, compress: { passes: 2 } }))],
  ['after Vite', () => minified((code) => minifySync('bundle.js', code, { module: true }))],
])("in f64, the kit's functions give a kernel the bits that they give a system, %s", async (_, load) => {
  expect((await load()).compute(pairs, 'f64')).toEqual([expected, expected, expected]);
});

test("in f32, they stay within rounding of a system's results", () => {
  const [exact, compiled, interpreted] = scenario.compute(ordinary, 'f32');
  expect(interpreted).toEqual(compiled);
  const errors = exact.flatMap(({ out }, row) =>
    out.map((value, i) => Math.abs(compiled[row].out[i] - value) / Math.max(1, Math.abs(value))),
  );
  expect(Math.max(...errors)).toBeLessThan(2e-6);
});

const Item = component('Item', { x: f64 });
const calling = (call) =>
  kernel('call', {
    query: { item: write(Item) },
    constants: { call },
    each({ item }, { call }) {
      item.x = call(0, 0, 0, 1).qx;
    },
  });

test('in a kernel, which cannot throw, an axis without a direction gives NaN', () => {
  const world = createWorld(simulation({ systems: [calling(game.axisAngle)] }));
  const item = world.spawn(Item);
  world.stepSync(1);
  expect(world.get(item, Item).x).toBeNaN();
});

const SEARCHES = ['castRay', 'findInRange', 'findNearest', 'findOverlap', 'isLit'];
const others = Object.entries(game).filter(
  ([name, value]) => /^[a-z]/.test(name) && typeof value === 'function' && !(name in scenario.kit),
);

test.each(others)('%s is refused in a kernel, with what to use in its place', (name, call) => {
  expect(() => calling(call)).toThrow(SEARCHES.includes(name) ? 'nearby(' : 'system(…)');
  expect(() => calling(call)).not.toThrow('in "constants"');
});
