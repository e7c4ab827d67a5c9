import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { bump, readTree } from './files.js';

/** A scratch copy of a case in fixtures/ecosystems, on which to run real tools. */
export function workbench(fixture: string, env: Record<string, string> = {}) {
  const source = join('fixtures/ecosystems', fixture);
  const root = mkdtempSync(join(tmpdir(), 'slipway-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  const write = (texts: Record<string, string>) => {
    for (const [path, text] of Object.entries(texts)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
  };
  const attempt = (folder: string, line: string, more = {}) => {
    const [program, ...args] = line.split(' ');
    const options = { cwd: join(root, folder), env: { ...process.env, ...env, ...more }, encoding: 'utf8' } as const;
    const { error, status, stdout, stderr } = spawnSync(program, args, options);
    if (error) throw error;
    return { status, output: stdout + stderr };
  };
  write(readTree(join(source, 'in')));

  return {
    root,
    write,
    attempt,
    read: () => readTree(root),
    remove: (path: string) => rmSync(join(root, path), { recursive: true }),
    run(folder: string, line: string, more = {}) {
      const { status, output } = attempt(folder, line, more);
      expect(status, `${line} in ${folder}:\n${output}`).toBe(0);
      return output;
    },
    /** Moves to the versions given, or else to those of the case. */
    release(versions = JSON.parse(readFileSync(join(source, 'case.json'), 'utf8')).versions) {
      const result = bump(readTree(root), versions);
      write(result.edited);
      return result;
    },
  };
}
