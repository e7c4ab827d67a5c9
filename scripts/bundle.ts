// Builds dist/: one bundle for the action and one for the CLI, so that a workflow never loads terminal code.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { promisify } from 'node:util';

const node = (...args: string[]) =>
  promisify(execFile)(process.execPath, args).catch(({ stdout, stderr }) => {
    console.error(stdout, stderr);
    process.exit(1);
  });

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });

// Given TypeScript, ncc either type-checks it once for each bundle or, told not to, turns the modules into CommonJS.
await node('node_modules/typescript/bin/tsc', '--noEmit', 'false', '--noCheck', '--outDir', 'build');
await Promise.all(
  ['action', 'cli'].map((name) =>
    node(
      'node_modules/@vercel/ncc/dist/ncc/cli.js',
      'build',
      `build/${name}/main.js`,
      '--out',
      `dist/${name}`,
      '--license',
      'licenses.txt',
      '--no-cache',
    ),
  ),
);
