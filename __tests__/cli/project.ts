// A developer's repository, with no forge.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { git, type Variables } from '../support/repo.js';
import { cli, json } from '../support/world.js';

type Texts = Record<string, string>;

export function folder(): string {
  const dir = mkdtempSync(join(tmpdir(), 'slipway-cli-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  return dir;
}

export class Project {
  #edits = 0;

  constructor(readonly dir: string) {}

  static create(files: Texts, tags: string[] = []): Project {
    const project = new Project(folder());
    project.git('init', '-q', '--template=', '-b', 'main');
    project.write({ '.git/config': `${project.read('.git/config')}[user]\nname = Dev\nemail = dev@example.com\n` });
    project.commit('chore: start', files);
    for (const tag of tags) project.git('tag', tag);
    return project;
  }

  git(...args: string[]): string {
    return git(this.dir, args);
  }

  get status(): string {
    return this.git('status', '--porcelain', '--untracked-files=all');
  }

  read(path: string): string | undefined {
    return existsSync(join(this.dir, path)) ? readFileSync(join(this.dir, path), 'utf8') : undefined;
  }

  write(files: Texts, mode?: number): void {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.dir, path)), { recursive: true });
      writeFileSync(join(this.dir, path), text, { mode });
    }
  }

  /** Commits `files`, or else a new source file in the folder given. */
  commit(message: string, files: Texts | string = '.'): string {
    this.write(typeof files === 'string' ? { [`${files}/file${++this.#edits}.js`]: '' } : files);
    this.git('add', '--all');
    this.git('commit', '-q', '--allow-empty', '-m', message);
    return this.git('rev-parse', 'HEAD');
  }

  attempt(args: string[], env?: Variables) {
    return cli(this.dir, args, { env });
  }

  /** Requires that the command succeeds. */
  async run(args: string[], env?: Variables) {
    const result = await this.attempt(args, env);
    expect(result.code, result.stderr).toBe(0);
    return result;
  }

  async json(args: string[], env?: Variables) {
    return JSON.parse((await this.run([...args, '--json'], env)).stdout);
  }
}

export const widget = (files: Texts = {}) =>
  Project.create({ 'package.json': json({ name: 'widget', version: '1.2.0' }), ...files }, ['v1.2.0']);

/** `web` depends on `core`, and `site` is private. */
export const monorepo = (files: Texts = {}) =>
  Project.create(
    {
      'package.json': json({ name: 'root', private: true, workspaces: ['packages/*'] }),
      'packages/core/package.json': json({ name: 'core', version: '1.0.0' }),
      'packages/site/package.json': json({ name: 'site', version: '1.0.0', private: true }),
      'packages/web/package.json': json({ name: 'web', version: '1.0.0', dependencies: { core: '~1.0.0' } }),
      ...files,
    },
    ['core/v1.0.0', 'web/v1.0.0'],
  );

export const changeFile = (bumps: string, summary = 'A change') => `---\n${bumps}\n---\n\n${summary}\n`;
