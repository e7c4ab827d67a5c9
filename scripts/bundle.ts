// Builds dist/: one bundle for the action, so that a workflow never loads terminal code, and one for the CLI and library.

import { execFile } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { writeEntries } from './entries.js';
import { writeLicenses } from './licenses.js';

const node = (...args: string[]) =>
  promisify(execFile)(process.execPath, args).catch(({ stdout, stderr }) => {
    console.error(stdout, stderr);
    process.exit(1);
  });

const bundle = (entry: string, folder: string) =>
  node('node_modules/@vercel/ncc/dist/ncc/cli.js', ...['build', entry, '--out', folder, '--no-cache']);

/** One file that needs no other package's types, not even Node's. */
async function declare(entry: string, file: string) {
  const compilerOptions = { module: 'NodeNext', lib: ['ES2023'], types: [], skipLibCheck: true };
  writeFileSync('build/tsconfig.json', JSON.stringify({ compilerOptions }));
  await node(
    'node_modules/dts-bundle-generator/dist/bin/dts-bundle-generator.js',
    ...['--project', 'build/tsconfig.json', '--no-banner', '--no-check', '--export-referenced-types=false'],
    ...['--out-file', file, entry],
  );
  writeFileSync(file, readFileSync(file, 'utf8').replace(/\bBuffer\b/g, 'Uint8Array'));
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });

// Given TypeScript, ncc either type-checks it once for each bundle or, told not to, turns the modules into CommonJS.
await node('node_modules/typescript/bin/tsc', '--noEmit', 'false', '--noCheck', '--declaration', '--outDir', 'build');
writeEntries('dist');
await Promise.all([
  bundle('build/action/main.js', 'dist/action'),
  bundle('build/bundle.js', 'dist/core'),
  writeLicenses('build/action/main.js', 'dist/action/licenses.txt'),
  writeLicenses('build/bundle.js', 'dist/core/licenses.txt'),
  declare('build/library.d.ts', 'dist/library/index.d.ts'),
]);
