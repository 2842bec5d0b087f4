import { buildApp } from '../../scripts/build-app.js';

await buildApp(import.meta.url, {
  node: { cli: 'src/cli/main.ts', models: 'src/models/index.ts', worker: 'src/cli/worker.ts' },
  page: { worker: 'src/page/worker.ts' },
  loader: { '.woff2': 'file', '.woff': 'file' },
});
