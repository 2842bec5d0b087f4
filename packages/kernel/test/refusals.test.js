import {
  array,
  bool,
  ColonnadeError,
  component,
  entity,
  f32,
  lookup,
  oneOf,
  optional,
  query,
  read,
  resource,
  sum,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { expect, test } from 'vitest';
import { functionFrom } from './support/compare.js';

const Position = component('Position', {
  x: f32,
  on: bool,
  trail: array(f32, 2),
  link: entity,
  mode: oneOf('a', 'b'),
});
const Velocity = component('Velocity', { x: f32, mode: oneOf('b', 'c') });
const Mass = component('Mass', { kg: f32 });
const Wind = resource('Wind', { x: f32, gusts: array(f32, 2) });
const Load = resource('Load', { kg: f32 });
const access = {
  query: { pos: write(Position), vel: read(Velocity), mass: optional(read(Mass)) },
  uses: { wind: read(Wind), total: sum(Load, 'kg') },
  constants: {
    limits: { top: 1 },
    names: new Map(),
    again: function again(x) {
      return again(x);
    },
    apply: (f) => f(f),
    outer: () => access,
    sometimes(x) {
      if (x > 0) return 1;
    },
  },
};

function refusalOf(options) {
  try {
    kernel('drift', { ...access, ...options });
  } catch (error) {
    expect(error).toBeInstanceOf(ColonnadeError);
    expect(error.code).toBe('KERNEL_UNSUPPORTED');
    expect(error.message).toContain('kernel "drift"');
    return error.message;
  }
  throw new Error('The kernel was accepted.');
}

const refusalOfBody = (body) =>
  refusalOf({
    each: functionFrom(`(row, context) => { const { pos, vel } = row, { wind } = context; ${body} }`),
  });

// biome-ignore format: a table
test.each([
  ['pos.x += SPEED', 'SPEED', 'Put it in "constants", and take it from the context'],
  ['total = pos.x', 'total', 'captured from outside'],
  ['pos.x = clamp(pos.x)', 'clamp', 'captured from outside'],
  ['pos.x = Math.max()', 'Math.max()', 'takes numbers'],
  ['pos.x = Math.max(...wind.gusts)', '...wind.gusts', 'system(…)'],
  ['pos.x = vel.x(2)', 'vel.x(2)', 'not a function'],
  ['pos.x = vel.x.toFixed()', 'vel.x.toFixed', 'no members'],
  ['pos.z = 1', 'pos.z = 1', 'It has x, on, trail'],
  ['row.speed.x', 'row.speed', 'It has pos, vel, mass, entity'],
  ['pos.x = context.delta', 'context.delta', 'wind, total, commands, random, dt, time, frame'],
  ['pos[vel.x] = 1', 'pos[vel.x]', 'Write its name'],
  ['vel.x = 1', 'vel.x = 1', 'Declare write(Velocity)'],
  ['wind.x++', 'wind.x++', 'Write resources in a system'],
  ['wind.gusts[0] = 1', 'wind.gusts[0] = 1', 'Write resources in a system'],
  ['row.entity = 1', 'row.entity = 1', 'only a local or a field'],
  ['pos.x = wind.gusts[pos.on]', 'wind.gusts[pos.on]', 'flag ? 1 : 0'],
  ['wind.gusts.at(0)', 'wind.gusts.at', 'by index'],
  ['pos.x = row.mass.kg', 'row.mass.kg', 'as in if (health)'],
  ['let k; if (pos.on) k = 1; pos.x = k', 'k', 'Give it one where it is declared'],
  ['var k; while (pos.on) k = 1; pos.x = k', 'k', 'before it has a value'],
  ['const k = 1; k = 2', 'k = 2', 'Declare it with let'],
  ['pos.x = pos.on ? 1 : false', 'pos.on ? 1 : false', 'the same kind'],
  ['pos.x = pos.on && vel.x', 'pos.on && vel.x', 'the same kind'],
  ['const v = { x: 1 }; v.y = 2', 'v.y = 2', 'Give it "y" where it is made'],
  ['const v = []; v[pos.x] = 2', 'v[pos.x] = 2', 'Start it at its length'],
  ['const v = [0]; v[1] = 2', 'v[1] = 2', 'Start it at its length'],
  ['let v = { x: 0 }; while (pos.on) { const w = { x: 1 }; pos.x = v.x; v = w }', 'v', 'keep to that kind'],
  ['pos.mode = ["a", "z"][pos.x]', 'pos.mode = ["a", "z"][pos.x]', 'cannot hold "z"'],
  ['let m = "a"; while (pos.on) { pos.mode = m; m = "z" }', 'pos.mode = m', 'cannot hold "z"'],
  [`pos.mode = \`\${pos.x}\``, `\`\${pos.x}\``, 'cannot build a text'],
  ['pos.mode = { a: "b", b: "z" }[pos.mode]', 'pos.mode = { a: "b", b: "z" }[pos.mode]', 'cannot hold "z"'],
  ['pos.x = "1"', 'pos.x = "1"', 'A text can only be compared'],
  ['pos.x = 1n', '1n', 'system(…)'],
  ['pos.x = vel', 'pos.x = vel', 'Use one of its fields'],
  ['pos.on = "x" in pos', '"x" in pos', 'no in operator'],
  ['pos.x = Math.random()', 'Math.random', 'random() from the context'],
  ['pos.x = Math.cbrt(8)', 'Math.cbrt', 'abs, floor'],
  ['const { ...rest } = pos', '...rest', 'Name each part'],
  ['for (const k in pos);', 'for (const k in pos);', 'system(…)'],
  ['for (const k of pos);', 'pos', 'only over an array'],
  ['let k = 1; while (pos.on) { pos.x = k; k = true }', 'k', 'keep to that kind'],
  ['pos.trail = wind.gusts', 'pos.trail = wind.gusts', 'in a loop'],
  ['pos.link = -1', 'pos.link = -1', 'Store entity'],
  ['let e = row.entity; if (pos.on) e -= 9; pos.link = e', 'pos.link = e', 'Store entity'],
  ['pos.mode = pos.on ? "a" : "z"', 'pos.mode = pos.on ? "a" : "z"', 'cannot hold "z"'],
  ['pos.mode = vel.mode', 'pos.mode = vel.mode', 'cannot hold "c"'],
  ['pos.mode = 1', 'pos.mode = 1', 'Store one of "a", "b"'],
  ['if (row.mass || pos.on) pos.x = row.mass.kg', 'row.mass.kg', 'can be undefined'],
  ['context.commands.spawn()', 'context.commands.spawn', 'only destroy'],
  ['pos.x = context.total.value', 'context.total.value', 'from Load'],
  ['context.limits.top = 2', 'context.limits.top = 2', 'only a local or a field'],
  ['pos.x = [1, context.limits][pos.x]', '[1, context.limits][pos.x]', 'one kind'],
  ['context.names.get(1)', 'context.names', 'arrays and records'],
  ['context.again(1)', 'again', 'no recursion'],
  ['context.apply(context.apply)', 'f(f)', 'no recursion'],
  ['context.outer()', 'access', 'as an argument'],
  ['pos.x = context.sometimes(pos.x)', 'context.sometimes(pos.x)', 'on every path'],
  ['throw 1;', 'throw 1;', 'system(…)'],
])('%s is refused with a quote and a way out', (body, quote, remedy) => {
  const message = refusalOfBody(body);
  expect(message).toContain(`\`${quote}\``);
  expect(message).toContain(remedy);
});

test('a kernel that is too long for WebAssembly is refused when it is defined', () => {
  expect(refusalOfBody('pos.x %= vel.x;'.repeat(2500))).toContain('split it into several kernels');
});

test('a kernel with six optional components is refused', () => {
  const terms = [...'abcdef'].map((name) => [name, optional(read(component(name)))]);
  expect(refusalOf({ query: Object.fromEntries(terms), each() {} })).toContain('more than 5 optional');
});

test.each([
  [{ dt: 1 }, '"dt" in the constants'],
  [{ wind: 1 }, '"wind" in the constants'],
  [[1], 'must be a record'],
])('the constants %j are refused', (constants, expected) => {
  expect(() => kernel('drift', { ...access, constants, each() {} })).toThrow(expected);
});

test('a long quote is cut to one short line', () => {
  const message = refusalOfBody(`try {\n${'pos.x++;\n'.repeat(500)}} finally {}`);
  expect(message).toMatch(/^.*`try \{ pos\.x\+\+; .{80,90}…`.*$/);
});

test.each([
  ['a chunk body', { chunk() {} }, 'Write it as each(row, context)'],
  ['a bound function', { each: (() => {}).bind(null) }, 'without bind'],
  ['a third parameter', { each: (_row, _context, _index) => {} }, '`_index`'],
  ['a written resource', { uses: { wind: write(Wind) }, each() {} }, '"wind" in its uses'],
  ['a lookup that writes', { uses: { other: lookup(write(Mass)) }, each() {} }, '"other" in its uses'],
  [
    'a second query that writes',
    { uses: { all: query({ mass: write(Mass) }) }, each() {} },
    '"all" in its uses',
  ],
])('a kernel with %s is refused', (_, options, expected) => {
  expect(refusalOf(options)).toContain(expected);
});
