import { createWorld, simulation, system } from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { transformSync } from 'esbuild';
import { minify_sync } from 'terser';
import { minifySync } from 'vite';

/** The function that `text` spells out, with `scope` as the variables around it. */
export function functionFrom(text, scope = {}) {
  return new Function(...Object.keys(scope), `return ${text}`)(...Object.values(scope));
}

export function mentions(body, name) {
  return new RegExp(`\\b${name}\\b`).test(body);
}

/** Those of `names` that `body` mentions, as a pattern. An optional component doubles the code even if unused. */
export function patternFor(body, names) {
  return `{ ${names.filter((name) => mentions(body, name)).join(', ')} }`;
}

export function minified(text) {
  const { code } = transformSync(`each = ${text}`, { minify: true });
  return code.slice('each='.length);
}

export function tersed(text) {
  return minify_sync(`each = ${text}`, { compress: { passes: 2 } }).code.slice('each='.length);
}

/** As `vite build` does it. */
export function throughOxc(text) {
  return minifySync('each.js', `each = ${text}`).code.slice('each='.length);
}

/** Without `?.`, `??` and logical assignment. */
export function lowered(text) {
  const { code } = transformSync(`each = ${text}`, { minify: true, target: 'es2017' });
  return code.slice('each='.length);
}

/**
 * Steps a world of one system, and returns each row as `{ [component name]: fields }`.
 * A row is given as a list of parts, and a resource as a pair of itself and its fields.
 * With `observe`, it returns `{ rows, observed }`, which adds what that function finds in the world.
 */
export function rowsAfter(
  subject,
  { components, rows, resources = [], dt = 0.25, frames = 1, kernels, observe },
) {
  const world = createWorld(simulation({ systems: [subject], chunkRows: 32 }), { kernels });
  try {
    for (const [definition, fields] of resources) Object.assign(world.resource(definition), fields);
    const entities = rows.map((parts) => world.spawn(...parts));
    for (let frame = 0; frame < frames; frame++) world.stepSync(dt);
    const fieldsOf = (entity) =>
      Object.entries(components).map(([name, one]) => [name, world.get(entity, one)]);
    const after = entities.map((entity) => Object.fromEntries(fieldsOf(entity)));
    return observe === undefined ? after : { rows: after, observed: observe(world) };
  } finally {
    world.dispose();
  }
}

/** The rows that `options` leave as a kernel, on each back end and after each tool, and as a plain system. */
export function everyWay(options, scene) {
  const after = (tool) => kernel('subject', { ...options, each: functionFrom(tool(String(options.each))) });
  const subject = kernel('subject', options);
  return {
    compiled: rowsAfter(subject, scene),
    interpreted: rowsAfter(subject, { ...scene, kernels: 'interpreter' }),
    minified: rowsAfter(after(minified), scene),
    tersed: rowsAfter(after(tersed), scene),
    oxc: rowsAfter(after(throughOxc), scene),
    lowered: rowsAfter(after(lowered), scene),
    plain: rowsAfter(system('subject', options), scene),
  };
}
