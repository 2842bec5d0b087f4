import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { array, component, createWorld, f32, f64, i32, noEntity, simulation, u32 } from 'colonnade';
import { castRay, findInRange, findNearest, Indexed, SpatialHit, spatialIndex } from 'colonnade/game';
import { restore } from 'colonnade/snapshot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { seeded } from './scenarios/outlines.js';

function indexed(fields) {
  const Place = component('Place', fields);
  const { systems, index } = spatialIndex('Places', { capacity: 100, position: Place, cellSize: 1 });
  const world = createWorld(simulation({ systems }));
  return { Place, systems, world, grid: world.resource(index) };
}

test.each([
  ['f64', f64, 4_500_000.2, 0.01],
  ['f64 beyond the outermost cell', f64, -1e15, 0.25],
  ['i32', i32, -20_000_001, 1],
  ['u32 beyond the outermost cell', u32, 4_000_000_001, 1],
])('positions in %s are searched as they are, unrounded', (_, type, origin, unit) => {
  const { Place, world, grid } = indexed({ x: type, y: type });
  const between = seeded(5);
  // No two share a row, so a level ray meets only one.
  const places = Array.from({ length: 60 }, (_, i) => {
    const [x, y] = [origin + Math.floor(between(0, 60)) * unit, origin + i * unit];
    return { x, y, entity: world.spawn(Place({ x, y }), Indexed({ radius: unit / 4 })) };
  });
  world.stepSync(1);
  const [found, hit] = [[], new SpatialHit()];
  for (const { x, y, entity } of places) {
    const near = places.filter((other) => Math.hypot(other.x - x, other.y - y) <= 7.3 * unit);
    const count = findInRange(grid, x, y, 7.05 * unit, 1, found);
    expect(new Set(found.slice(0, count))).toEqual(new Set(near.map((one) => one.entity)));
    expect(findNearest(grid, x, y, 0)).toBe(entity);
    expect(castRay(grid, x - 2 * unit, y, x + unit, y, 1, noEntity, hit)).toBe(entity);
    expect(hit.distance / unit).toBeCloseTo(1.75, 4);
    expect(castRay(grid, x, y - unit / 2, x, y + unit)).toBe(entity);
  }
});

test("the first release's save of an index of f64 positions opens, and is exact from the next step", () => {
  const { world, grid } = indexed({ x: f64, y: f64 });
  const file = new URL('./files/version-1.f64-index.snapshot.gz', import.meta.url);
  restore(world, gunzipSync(readFileSync(file)));
  expect([findNearest(grid, 3, 4, 0), findNearest(grid, 4_500_000, 0, 0)]).toEqual([2, 1]);
  world.stepSync(1);
  expect([findNearest(grid, 3, 4, 0), findNearest(grid, 4_500_000.2, 0, 0)]).toEqual([2, 1]);
});

test('an index says once that it ignores z, and what to use', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  indexed({ x: f32, y: f32 });
  const { systems } = indexed({ x: f32, y: f32, z: f32 });
  createWorld(simulation({ systems })).stepSync(1);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/Places .* ignores Place\.z.*nearby/)]]);
});

test('a position without the numbers x and y is refused at the definition', () => {
  for (const fields of [{ x: f32 }, { x: f32, y: array(f32, 2) }])
    expect(() => indexed(fields)).toThrow(/"position" of Places needs the number fields x and y/);
});
