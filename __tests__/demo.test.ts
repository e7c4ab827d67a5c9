import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { PROJECT } from './support/world.js';

test('the demo shows a whole cycle', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--import=tsx', 'scripts/demo.ts'], {
    cwd: PROJECT,
    env: { ...process.env, VITEST: '', NO_COLOR: '1' },
  });
  expect(stdout).toMatch(/│ @acme\/core +1\.4\.2 +2\.0\.0/);
  expect(stdout).toMatch(/╭─ packages\/core\/CHANGELOG\.md[^╰]*returns a promise/);
  expect(stdout).toMatch(/╭─ Release @acme\/core\/v2\.0\.0[^╰]*read large files as a stream/);
  expect(stdout).toContain('{"@acme/cli":"3.0.2","@acme/core":"2.0.0","engine":"0.8.1"}');
  expect(stdout.trimEnd()).toMatch(/writes: 0$/);
  expect(stdout).not.toMatch(/undefined|<!--/);
});
