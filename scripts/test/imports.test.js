import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const namesIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, name]) => name);

/** The rows of the architecture page's table whose first column is `heading`: the names in each cell. */
function table(heading) {
  const blocks = read('docs/architecture.md').split(/\r?\n\r?\n/);
  const rows = blocks
    .find((block) => block.startsWith(`| ${heading} `))
    .split('\n')
    .slice(2);
  return rows.map((row) => row.split('|').slice(1).map(namesIn));
}

const packages = new Map(table('Package').map(([[name], , whole, entries]) => [name, { whole, entries }]));
const layers = table('Folder').map(([[name]]) => name);
const extensions = new Map(table('Extension').map(([[name], , needs]) => [name, needs]));

const IMPORT = /^(?:import|export) (type )?(?:[^;'=]*? from )?'([^']+)'|(?<!typeof )\bimport\('([^']+)'\)/gm;

function importsUnder(parent) {
  const sources = readdirSync(new URL(parent, root), { withFileTypes: true })
    .filter(
      (entry) => entry.isDirectory() && readdirSync(new URL(`${parent}/${entry.name}`, root)).includes('src'),
    )
    .map(({ name }) => `${parent}/${name}/src`);
  const files = sources
    .flatMap((src) => readdirSync(new URL(src, root), { recursive: true }).map((path) => `${src}/${path}`))
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.tsx?$/.test(path));
  return files.flatMap((from) =>
    [...read(from).matchAll(IMPORT)].map(([, typeOnly, plain, dynamic]) => {
      const specifier = plain ?? dynamic;
      const to = specifier.startsWith('.') ? posix.join(posix.dirname(from), specifier) : specifier;
      return { from, to, typeOnly: typeOnly !== undefined };
    }),
  );
}

const imports = importsUnder('packages');
const packageOf = (path) => path.match(/^packages\/([^/]+)\//)?.[1];
const folderOf = (path) => path.match(/^packages\/core\/src\/([^/]+)\//)?.[1];
const breaking = (all, allowed) =>
  all.filter((one) => !allowed(one)).map(({ from, to }) => `${from} imports ${to}`);

test('the architecture page lists every package, and every folder of the core', () => {
  const found = (areaOf) =>
    new Set(imports.flatMap(({ from, to }) => [areaOf(from), areaOf(to)]).filter(Boolean));
  expect(new Set(packages.keys())).toEqual(found(packageOf));
  expect(new Set([...layers, ...extensions.keys()])).toEqual(found(folderOf));
});

test('a package imports only the packages that its row names, and some only by their entry', () => {
  const allowed = ({ from, to }) => {
    const [own, other] = [packageOf(from), packageOf(to)];
    if (other === undefined || other === own) return true;
    if (to === 'packages/core/src/schema/error.js') return true;
    if (from === 'packages/game/src/collision/workspace.ts' && other === 'core') return true;
    if (own === 'game' && to === 'packages/core/src/spatial/scan.js') return true;
    const { whole, entries } = packages.get(own);
    return whole.includes(other) || (entries.includes(other) && to === `packages/${other}/src/index.js`);
  };
  expect(breaking(imports, allowed)).toEqual([]);
});

test('a folder of the core imports only the layers above it, and the extensions that its row names', () => {
  const allowed = ({ from, to, typeOnly }) => {
    const [own, other] = [folderOf(from), folderOf(to)];
    if (own === undefined || own === other || to === 'comlink') return true;
    if (from.endsWith('/system/options.ts') && to.endsWith('/world/types.js')) return typeOnly;
    if (extensions.has(own)) return layers.includes(other) || extensions.get(own).includes(other);
    return layers.slice(0, layers.indexOf(own)).includes(other);
  };
  expect(breaking(imports, allowed)).toEqual([]);
});

test('an app imports the library as users do, and nothing from another app', () => {
  const allowed = ({ from, to }) => {
    const [top, name] = to.split('/');
    return top === 'apps' ? [from.split('/')[1], 'common'].includes(name) : top !== 'packages';
  };
  expect(breaking(importsUnder('apps'), allowed)).toEqual([]);
});
