// Serves the front page and the built apps, with the two headers that let them use threads.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serveFiles } from '../../scripts/static-server.js';

const USUAL_PORT = 8080;
const USAGE = `Usage: npm run demo -- [--port <n>]

  --port <n>  the port on 127.0.0.1; 0 takes any (default: ${USUAL_PORT}, or any if that is taken)`;

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const page = pathOf('page');
const mounts = {
  images: pathOf('../../docs/images'),
  ...Object.fromEntries(
    ['solar-system', 'models', 'attack-and-defend', 'arena'].map((app) => [
      app,
      pathOf(`../${app}/dist/page`),
    ]),
  ),
};

async function serve(port) {
  if (port === undefined)
    return serveFiles(page, { mounts, port: USUAL_PORT }).catch(() => serveFiles(page, { mounts }));
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Error(`--port must be a whole number from 0 to 65535, not "${port}".`);
  }
  return serveFiles(page, { mounts, port: Number(port) }).catch((error) => {
    throw new Error(`--port ${port} cannot be used (${error.code}). Choose another.`);
  });
}

try {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  console.log(values.help ? USAGE : `The demos are at ${(await serve(values.port)).url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`demo: ${error.message.split('\n')[0]}`);
  process.exitCode = 2;
}
