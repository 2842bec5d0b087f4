import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { lookup, previous, read, system, write } from 'colonnade';
import { expect, test } from 'vitest';
import { Health, range, worldOf } from './fixtures.js';

/** A world whose one system calls `body` with a lookup of `Health`. */
const worldWith = (access, body) =>
  worldOf([
    system('look', { uses: { healths: lookup(access(Health)) }, run: ({ healths }) => body(healths) }),
  ]);

test('any number of results can be held at once, and each stays with its entity', () => {
  const world = worldWith(write, (healths) => {
    const views = entities.map((entity) => healths.get(entity));
    const again = healths.get(entities[0]);
    for (const [place, view] of views.entries()) view.hp += place;
    again.hp = views[0].hp + views[9].hp;
  });
  const entities = range(20_000).map(() => world.spawn(Health({ hp: 1 })));
  world.stepSync(1);
  const hps = entities.map((entity) => world.get(entity, Health).hp);
  expect(hps).toEqual([11, ...range(20_000).slice(2), 20_000]);
});

test.each([
  ['read', read],
  ['previous', previous],
])('with %s, only the living handle of a slot finds it', (_, term) => {
  let found;
  const world = worldWith(term, (healths) => {
    found = asked.map((handle) => [healths.get(handle)?.hp, healths.has(handle)]);
  });
  const dead = range(20).map(() => {
    const entity = world.spawn(Health);
    world.destroy(entity);
    return entity;
  });
  const alive = world.spawn(Health({ hp: 7 }));
  const lacking = world.spawn();
  const freed = world.spawn(Health);
  world.destroy(freed);
  const numbers = [0, -1, 4, 2 ** 27, 2 ** 60, alive + 0.5, -alive, freed - 2 ** 29, Number.NaN, Infinity];
  const wrong = [...dead, freed, lacking, ...numbers, `${alive}`, BigInt(alive), undefined, null];
  const asked = [alive, ...wrong, alive];
  world.stepSync(1);
  expect(found).toEqual([[7, true], ...wrong.map(() => [undefined, false]), [7, true]]);
});

test('a warmed lookup that has never missed allocates nothing, though another lookup has', () => {
  const script = fileURLToPath(new URL('lookups/process.js', import.meta.url));
  // The compiler runs on this thread, so that it is done however busy the machine is.
  const output = execFileSync(process.execPath, [
    '--no-concurrent-recompilation',
    '--no-concurrent-osr',
    script,
  ]);
  const { bytesALookup, total, lookups } = JSON.parse(output);
  expect(total).toBe(lookups);
  expect(bytesALookup).toBeLessThan(1);
});
