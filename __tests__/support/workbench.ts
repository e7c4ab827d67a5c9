import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { bump, readTree } from './files.js';
import { bundle } from './hub/runner.js';
import { cleanGit, git } from './repo.js';

export function writeTree(folder: string, texts: Record<string, string>) {
  for (const [path, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/**
 * Commits what is in `cwd`, with a change file that asks for `versions` by folder, and has the CLI release it. The
 * first call makes the repository, and tags each package as it stands.
 */
export function applyRelease(cwd: string, versions: Record<string, string>, variables = {}) {
  const env = { PATH: process.env.PATH, ...cleanGit, ...variables };
  const slipway = (...args) =>
    JSON.parse(
      execFileSync(process.execPath, [bundle('cli'), ...args, '--json'], { cwd, env, encoding: 'utf8', stdio: 'pipe' }),
    );
  const commit = () => {
    git(cwd, ['add', '--all']);
    git(cwd, ['commit', '--allow-empty', '--message', 'chore: prepare']);
  };

  const isNew = !existsSync(join(cwd, '.git'));
  if (isNew) {
    git(cwd, ['init', '--initial-branch', 'main']);
    writeTree(cwd, { '.git/info/exclude': 'target\n.venv\n' });
    git(cwd, ['config', 'user.name', 'Dev']);
    git(cwd, ['config', 'user.email', 'dev@example.com']);
    commit();
  }
  const packages = slipway('packages').filter(({ released }) => released);
  const baselines = packages.map(({ tag, version }) => tag.replace('{version}', version ?? '0.0.1'));
  for (const tag of isNew ? new Set(baselines) : []) git(cwd, ['tag', tag]);

  const wanted = packages.flatMap(({ id, path }) => (versions[path] ? `"${id}": { version: ${versions[path]} }` : []));
  if (wanted.length > 0) writeTree(cwd, { '.changeset/next.md': `---\n${wanted.join('\n')}\n---\n\nMove on.\n` });
  commit();
  const before = readTree(cwd);
  const { releases, warnings } = slipway('apply', '--commit', '--tag');
  const moved = Object.fromEntries(releases.flatMap((one) => one.packages).map(({ path, version }) => [path, version]));
  for (const { path } of packages.filter((one) => versions[one.path])) expect(moved[path]).toBe(versions[path]);

  const edited = Object.entries(readTree(cwd)).filter(([path, text]) => path in before && before[path] !== text);
  return { edited: Object.fromEntries(edited), warnings };
}

/** A scratch copy of a case in fixtures/ecosystems, on which to run real tools. */
export function workbench(fixture: string, env: Record<string, string> = {}) {
  const source = join('fixtures/ecosystems', fixture);
  const { versions: usual } = JSON.parse(readFileSync(join(source, 'case.json'), 'utf8'));
  const root = mkdtempSync(join(tmpdir(), 'slipway-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  const attempt = (folder: string, line: string, more = {}) => {
    const [program, ...args] = line.split(' ');
    const options = { cwd: join(root, folder), env: { ...process.env, ...env, ...more }, encoding: 'utf8' } as const;
    const { error, status, stdout, stderr } = spawnSync(program, args, options);
    if (error) throw error;
    return { status, output: stdout + stderr };
  };
  writeTree(root, readTree(join(source, 'in')));

  return {
    root,
    attempt,
    read: () => readTree(root),
    write: (texts: Record<string, string>) => writeTree(root, texts),
    remove: (path: string) => rmSync(join(root, path), { recursive: true }),
    run(folder: string, line: string, more = {}) {
      const { status, output } = attempt(folder, line, more);
      expect(status, `${line} in ${folder}:\n${output}`).toBe(0);
      return output;
    },
    /** Releases the versions given, or else those of the case. */
    release: (versions = usual) => applyRelease(root, versions, { HOME: process.env.HOME, ...env }),
    /** Moves exactly these folders, where a release would move others too or would not give such a version. */
    edit: (versions) => writeTree(root, bump(readTree(root), versions).edited),
    /** What the case's release would do, with nothing written and no command run. */
    preview: () => bump(readTree(root), usual),
  };
}
