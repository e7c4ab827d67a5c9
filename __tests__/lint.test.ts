// The layering is only a rule while biome.json enforces it, and a mistyped glob there would fail nothing.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PROJECT } from './support/hub/runner.js';

const PURE = ['checks', 'plan', 'notes', 'edit', 'changes', 'config', 'ecosystems'];

const importing = (module) => `export { thing } from '${module}';\n`;
const CLOCK = 'export const now: number = Date.now();\n';

/** Lints a project that has this one's rules and one source file. */
function lint(path, source) {
  const root = mkdtempSync(join(tmpdir(), 'slipway-lint-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  copyFileSync(join(PROJECT, 'biome.json'), join(root, 'biome.json'));
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), source);
  const biome = join(PROJECT, 'node_modules/@biomejs/biome/bin/biome');
  const args = [biome, 'lint', '--colors=off', '--vcs-enabled=false', path];
  return spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
}

test.each([
  ['plan', importing('../flows/run.js'), 'Imports point one way'],
  ['forge', importing('../flows/run.js'), 'Imports point one way'],
  ['flows', importing('../cli/main.js'), 'Imports point one way'],
  ['action', importing('../cli/main.js'), 'Imports point one way'],
  ['cli', importing('../action/inputs.js'), 'Imports point one way'],
  ['flows', importing('@actions/core'), 'Only src/action uses @actions/core'],
  ['git', importing('node:child_process'), 'Start programs through src/process.ts'],
  ['plan', importing('../git/git.js'), 'This layer does no I/O'],
  ['edit', importing('node:fs/promises'), 'This layer does no I/O'],
  ...PURE.map((layer) => [layer, CLOCK, 'This layer reads no clock']),
])('the linter refuses in %s/: %s', (layer, source, reason) => {
  expect(lint(`src/${layer}/sample.ts`, source)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
});

test.each([
  ['action', importing('../flows/run.js')],
  ['flows', importing('../plan/version.js')],
  ['forge', CLOCK],
])('the linter allows in %s/: %s', (layer, source) => {
  expect(lint(`src/${layer}/sample.ts`, source)).toMatchObject({ status: 0 });
});
