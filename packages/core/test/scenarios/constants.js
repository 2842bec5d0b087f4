// As a worker's entry, it serves the case that it is told, with the value that it is told.
import { isMainThread, workerData } from 'node:worker_threads';
import {
  component,
  entity,
  f64,
  has,
  prefab,
  prefabChild,
  prefabRef,
  read,
  resource,
  serve,
  simulation,
  system,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';

export const Person = component('Person', { beta: f64, friend: entity });

function ring(size, marked) {
  const nodes = Array.from({ length: size }, (_, i) => ({ weight: i === size - 1 ? marked : 0 }));
  for (const [i, node] of nodes.entries()) node.next = nodes[(i + 1) % size];
  return nodes[0];
}

function looped(backToRoot) {
  const root = { inner: {} };
  root.inner.back = backToRoot ? root : root.inner;
  return root;
}

class Rates {
  constructor(beta) {
    this.beta = beta;
  }
}

/** Each makes a constant that differs between 0 and 1, at a path. */
export const differing = {
  'a nested record': [(n) => ({ rates: { beta: n, gamma: 1 } }), '.rates.beta'],
  'an array': [(n) => [{ at: [5, n] }], '[0].at[1]'],
  'a longer array': [(n) => [0, 0].slice(n), ''],
  'a missing key': [(n) => (n ? { a: 1 } : { a: 1, b: undefined }), ''],
  'the sign of zero': [(n) => (n ? -0 : 0), ''],
  'NaN and null': [(n) => [n ? NaN : null], '[0]'],
  'a number and its text': [(n) => (n ? '1' : 1), ''],
  'a bigint': [(n) => ({ big: 2n ** 80n + BigInt(n) }), '.big'],
  'a Map': [(n) => new Map([['wolf', { speed: n }]]), '.get(wolf).speed'],
  "a Set's order": [(n) => new Set([n, 1 - n]), ''],
  'a Date': [(n) => ({ start: new Date(n) }), '.start'],
  'a RegExp': [(n) => (n ? /a/ : /a/i), ''],
  'an instance': [(n) => new Rates(n), '.beta'],
  'a bundled module': [(n) => Object.defineProperty({}, 'beta', { get: () => n, enumerable: true }), '.beta'],
  "a table's type": [(n) => new (n ? Int8Array : Uint8Array)(4), ''],
  'a large table': [(n) => ({ map: new Float32Array(300_000).fill(n, 77_777, 77_778) }), '.map'],
  'a large array': [(n) => Array.from({ length: 5000 }, (_, i) => [i === 4000 ? n : i]), ''],
  'a buffer': [(n) => Uint8Array.of(1, n).buffer, ''],
  'a long cycle': [(n) => ring(20_000, n), '.next'.repeat(8)],
  'where a cycle closes': [looped, '.inner.back'],
  'a function of Math': [(n) => (n ? Math.sin : Math.cos), ''],
  'a component': [(n) => component('Coin', { worth: f64 }, { worth: n }), '.layout'],
  'a resource': [(n) => read(resource('Bank', { gold: f64 }, { gold: n })), '.layout'],
  'a part': [(n) => Person({ beta: n }), '.beta'],
  'a prefab': [(n) => prefab('pair', prefabChild('twin', Person({ beta: n }))), '.parts[0].parts[0].beta'],
};

/** Constants that are alike for 0 and 1, although the threads come by them in different ways. */
function alike(n) {
  const shared = { x: 1 };
  if (n) prefabRef('one that only this thread knows');
  return {
    minified: n ? (a) => a : (value) => +value,
    renamed: n ? new Rates(1) : { beta: 1 },
    reordered: n ? { a: 1, b: 2 } : { b: 2, a: 1 },
    copied: [shared, n ? shared : { x: 1 }],
    notNumbers: new Float64Array(BigUint64Array.of(0x7ff8000000000000n + BigInt(n)).buffer),
    shared: new Int32Array(new SharedArrayBuffer(4)).fill(n),
    definitions: [Person, has(Person), prefab('pair', Person({ friend: prefabRef('b') }), prefabChild('b'))],
    unreadable: {
      get value() {
        throw new Error('not yet');
      },
    },
    cycle: ring(3, 0),
  };
}

const holding = (constants, each = () => {}, define = system) =>
  simulation({ systems: [define('copy', { query: { person: write(Person) }, constants, each })] });

const copy = ({ person }, { settings }) => {
  person.beta = settings.beta;
};

/** A system that uses parts of its settings as scratch, some only now and then. */
function scratching(settings) {
  return holding({ settings }, ({ entity, person }, { settings, frame }) => {
    const { found, memo, table } = settings;
    found.push({ entity });
    settings.last = entity;
    if (frame === 2) memo.set(entity, frame);
    if (frame === 3) table[entity] = frame;
    person.beta = settings.beta;
  });
}

export const freshSettings = (beta) => ({
  beta,
  last: 0,
  found: [],
  memo: new Map(),
  table: new Float64Array(1000),
  terrain: new Uint8Array(1000),
});

export const simulations = {
  differing: (n, name) => holding({ value: differing[name][0](n) }),
  alike: (n) => holding(alike(n)),
  scratching: (beta, _, settings = freshSettings(beta)) => scratching(settings),
  visiting: () =>
    holding(
      { nodes: Array.from({ length: 5000 }, () => ({ visits: 0 })) },
      (_, { nodes }) => void nodes[4999].visits++,
    ),
  kernel: (beta, _, settings = { beta }) => holding({ settings }, copy, kernel),
};

if (!isMainThread && workerData?.constants) {
  const [kind, ...args] = workerData.constants;
  serve(simulations[kind](...args));
}
