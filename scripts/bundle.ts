// Builds dist/: one bundle for the action and one for the CLI, so that a workflow never loads terminal code.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');
const run = promisify(execFile);

rmSync('dist', { recursive: true, force: true });
await Promise.all(
  ['action', 'cli'].map((name) =>
    run(process.execPath, [
      ncc,
      'build',
      `src/${name}/main.ts`,
      ...['--out', `dist/${name}`, '--license', 'licenses.txt', '--transpile-only', '--no-cache'],
    ]),
  ),
);
