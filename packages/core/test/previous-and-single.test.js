import {
  array,
  changed,
  component,
  Disabled,
  entity,
  f64,
  has,
  i32,
  lookup,
  optional,
  previous,
  read,
  single,
  string,
  system,
  u8,
  without,
  write,
} from 'colonnade';
import { describe, expect, test } from 'vitest';
import { expectError, Frozen, Health, Position, range, worldOf } from './fixtures.js';
import { WAYS } from './nearby/fixtures.js';

const Cell = component('Cell', { small: u8, value: f64, pair: array(i32, 2), left: entity });
const Player = component('Player');

/** Cells in several tables, each of which names the one before it. */
function ring(world, count) {
  const cells = range(count).map((i) => world.spawn(Cell, ...(i % 3 ? [] : [Frozen])));
  for (const [i, one] of cells.entries())
    world.set(one, Cell({ small: i, value: i / 2, pair: [i, -i], left: cells.at(i - 1) }));
  return cells;
}

describe.each(WAYS)('in %s', (_, define, options) => {
  const pass = define('pass', {
    query: { cell: write(Cell) },
    uses: { before: lookup(previous(Cell)) },
    each({ cell }, { before }) {
      const left = before.get(cell.left);
      cell.small = before.has(cell.left) ? left.small : 255;
      cell.value = left?.value ?? -1;
      cell.pair[1] = left ? left.pair[1] : 0;
    },
  });

  test('previous gives what others had when the system began, and leaves it free to split', () => {
    const world = worldOf([pass], options);
    const cells = ring(world, 50);
    for (let frame = 0; frame < 3; frame++) world.stepSync(1);
    const from = (i) => (i + 47) % 50;
    expect(
      cells.map((one) => world.get(one, Cell)).map(({ small, value, pair }) => [small, value, pair[1]]),
    ).toEqual(range(50).map((i) => [from(i), from(i) / 2, 0 - from(i)]));
    expect(world.explain()).toMatch(/"pass" is split/);
  });

  test('previous finds the disabled, and neither the dead nor those that lack the component', () => {
    const world = worldOf([pass], options);
    const cells = ring(world, 50);
    world.stepSync(1);
    world.add(cells[10], Disabled);
    world.remove(cells[20], Cell);
    world.destroy(cells[30]);
    world.spawn(Cell({ small: 77 }));
    world.spawnMany(200, [Cell]);
    world.stepSync(1);
    expect([11, 21, 31, 41].map((i) => world.get(cells[i], Cell).small)).toEqual([9, 255, 255, 39]);
  });

  test('previous sees what earlier systems of the frame have written', () => {
    const double = define('double', {
      query: { cell: write(Cell) },
      each: ({ cell }) => {
        cell.value *= 2;
      },
    });
    const world = worldOf([double, pass], options);
    const cells = ring(world, 20);
    world.stepSync(1);
    expect(cells.map((one) => world.get(one, Cell).value)).toEqual(range(20).map((i) => (i + 19) % 20));
  });

  test('single gives the first row that matches in each frame, or undefined', () => {
    const follow = define('follow', {
      query: { at: write(Position), cell: write(Cell) },
      where: [without(Player)],
      uses: { player: single({ at: read(Position), health: optional(read(Health)) }, has(Player)) },
      each({ at, cell }, { player }) {
        at.x = player ? player.at.x : -1;
        at.y = player?.health?.hp ?? -1;
        cell.left = player?.entity ?? 0;
      },
    });
    const world = worldOf([follow], options);
    const follower = world.spawn(Position, Cell);
    const sight = () => {
      world.stepSync(1);
      return [...Object.values(world.get(follower, Position)), world.get(follower, Cell).left];
    };
    expect(sight()).toEqual([-1, -1, 0]);
    const [first, second] = [3, 4].map((x) => world.spawn(Position({ x }), Player));
    expect(sight()).toEqual([3, -1, first]);
    world.add(first, Disabled);
    world.add(second, Health);
    expect(sight()).toEqual([4, 100, second]);
    world.destroy(second);
    expect(sight()).toEqual([-1, -1, 0]);
    const third = world.spawn(Position({ x: 5 }), Player);
    expect(sight()).toEqual([5, -1, third]);
    expect(world.explain()).toMatch(/"follow" is split/);
  });

  test('single is live: rows see what the first of them has just written', () => {
    const count = define('count', {
      query: { health: write(Health) },
      uses: { first: single({ health: read(Health) }) },
      each({ health }, { first }) {
        health.hp += first.health.hp;
        health.hp += first.health.hp;
      },
    });
    const world = worldOf([count], options);
    const all = range(20).map((i) => world.spawn(Health({ hp: i + 1 })));
    world.stepSync(1);
    expect(all.map((one) => world.get(one, Health).hp)).toEqual([4, ...range(19).map((i) => i + 2 + 8)]);
  });
});

test('previous keeps strings, and is taken before begin', () => {
  const Label = component('Label', { text: string });
  const swap = system('swap', {
    query: { label: write(Label) },
    uses: { before: lookup(previous(Label)), now: lookup(write(Label)) },
    begin: ({ now }) => {
      now.get(2).text = 'begun';
    },
    each: ({ label, entity }, { before }) => {
      label.text = `${before.get(3 - entity).text}!`;
    },
  });
  const world = worldOf([swap]);
  const both = ['é', '🎉'].map((text) => world.spawn(Label({ text })));
  world.stepSync(1);
  expect(both.map((one) => world.get(one, Label).text)).toEqual(['🎉!', 'é!']);
});

test.each([false, true])(
  'a write through single counts as a change of that entity, with debug: %s',
  (debug) => {
    const heal = system('heal', {
      uses: { player: single({ health: write(Health) }, has(Player)) },
      run: ({ player }) => {
        player.health.hp += 5;
      },
    });
    const world = worldOf([heal], { debug });
    const [, player] = [[], [Player], [Player]].map((tags) => world.spawn(Health, ...tags));
    const heard = [];
    world.onChange(Health, (one) => heard.push([one, world.get(one, Health).hp]));
    world.stepSync(1);
    expect(heard).toEqual([[player, 105]]);
  },
);

test('what is only read cannot be written, and single has no filter for changes', () => {
  const writes = {
    before: [lookup(previous(Health)), (before) => before.get(1)],
    first: [single({ health: read(Health) }), (first) => first.health],
  };
  for (const [use, reach] of Object.values(writes)) {
    const world = worldOf([
      system('writer', {
        uses: { use },
        run: (context) => {
          reach(context.use).hp = 1;
        },
      }),
    ]);
    const one = world.spawn(Health);
    expectError(() => world.stepSync(1), 'SYSTEM_FAILED', 'Health');
    expect(world.get(one, Health).hp).toBe(100);
  }
  expectError(() => single({}, changed(Health)), 'BAD_ARGUMENT', 'single', 'changed');
});

test('when cannot read a single, which would pass for one that matches nothing', () => {
  const uses = { player: single({}, has(Player)) };
  const world = worldOf([system('chase', { uses, when: ({ player }) => player !== undefined, run() {} })]);
  world.spawn(Player);
  expectError(() => world.stepSync(1), 'SYSTEM_FAILED', '"when" cannot read "player"');
});
